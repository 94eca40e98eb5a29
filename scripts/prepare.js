// All that the page needs before Vite runs: npm packages, a wasm toolchain and the wasm files.
import { installPackages } from "./setup/packages.js";
import { buildWasm } from "./setup/wasm.js";

installPackages();
buildWasm();
