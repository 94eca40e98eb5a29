import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import pandas as pd
import pytest

SOURCE = Path(__file__).parent

collect_ignore = ["build_backend.py"]
# The examples in docstrings plot too, and none may open a window.
os.environ["MPLBACKEND"] = "agg"


@pytest.fixture
def karate():
    return nx.karate_club_graph()


@pytest.fixture(scope="session")
def command():
    """Runs the `etascope` command, and gives what it prints, as JSON unless a format is named."""

    def run(*words, format="json"):
        line = [sys.executable, "-m", "etascope", *map(str, words), "--format", format]
        done = subprocess.run(line, capture_output=True, cwd=SOURCE, check=False)
        assert done.returncode == 0, done.stderr.decode()
        return json.loads(done.stdout) if format == "json" else done.stdout

    return run


@pytest.fixture(scope="session")
def school(tmp_path_factory):
    """Weighted, directed links among nested groups, as two tables and as a folder of them."""
    graph = nx.relaxed_caveman_graph(12, 5, 0.12, seed=3)
    links = pd.DataFrame(
        [(a, b, 1 + (a * b) % 3) for a, b in graph.edges]
        + [(b, a, 0.5) for a, b in graph.edges if (a + b) % 2],
        columns=["source", "target", "weight"],
    )
    nodes = pd.DataFrame({"id": range(61)})
    nodes["grade"] = (nodes.id // 20).map("year {}".format)
    nodes["form"] = nodes.id // 5
    nodes["sex"] = ["fm"[node % 3 == 0] for node in nodes.id]
    nodes["height"] = 140 + nodes.id * 7 % 41
    folder = tmp_path_factory.mktemp("school")
    links.to_csv(folder / "links.csv", index=False)
    nodes.to_csv(folder / "nodes.csv", index=False)
    return SimpleNamespace(links=links, nodes=nodes, folder=folder)
