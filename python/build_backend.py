"""maturin's build backend, which first builds the page that the wheel holds for `explore`."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

import maturin
from maturin import (  # noqa: F401
    build_sdist,
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

ROOT = Path(__file__).parent.parent


def build_wheel(*args: Any, **keywords: Any) -> Any:
    build_page()
    return maturin.build_wheel(*args, **keywords)


def build_editable(*args: Any, **keywords: Any) -> Any:
    build_page()
    return maturin.build_editable(*args, **keywords)


def build_page() -> None:
    npm, node = shutil.which("npm"), shutil.which("node")
    if not (npm and node):
        raise SystemExit(
            "etascope: Building the page for notebooks needs Node and npm, which are not on the "
            "PATH. Install Node from https://nodejs.org, or install a wheel of Etascope."
        )
    scripts = ["scripts/build/notebook.js", "scripts/licences/wheel.js"]
    for command in ([npm, "run", "build"], *([node, script] for script in scripts)):
        if subprocess.run(command, cwd=ROOT, check=False).returncode != 0:
            raise SystemExit("etascope: The page could not be built. The cause is above.")
