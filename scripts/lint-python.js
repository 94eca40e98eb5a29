// Runs ruff on all Python, and mypy on the package.
import { run, stop } from "./setup/programs.js";
import { findPython, NO_PYTHON, testEnvironment } from "./setup/python.js";

const python = testEnvironment(findPython() ?? stop(`${NO_PYTHON}.`));
run(python, ["-m", "ruff", "check"]);
run(python, ["-m", "ruff", "format", "--check"]);
run(python, ["-m", "mypy"]);
