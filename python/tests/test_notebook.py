from pathlib import Path

import nbclient
import nbformat

TUTORIAL = Path(__file__).parents[1] / "tutorial.ipynb"


def test_the_tutorial_runs_and_is_kept_without_outputs(tmp_path, monkeypatch):
    notebook = nbformat.read(TUTORIAL, as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    # A kernel that the user has installed under the same name would be another Python.
    for name in ("JUPYTER_DATA_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(name, str(tmp_path / name))
    monkeypatch.delenv("MPLBACKEND")
    nbclient.execute(notebook, cwd=str(tmp_path), store_widget_state=False)
    shown = [
        output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])
    ]
    assert any("application/vnd.jupyter.widget-view+json" in data for data in shown)
    assert any("image/png" in data for data in shown)
    assert (tmp_path / "karate.html").exists()
