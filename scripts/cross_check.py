"""Checks Etascope's readers and writers against networkx, igraph, pandas and openpyxl.

Files that they write must score as the clean CSV of the same network does, and they must read
Etascope's exports back whole.

    pip install networkx igraph pandas openpyxl
    cargo build --release
    python scripts/cross_check.py target/release/etascope
"""

import csv
import json
import math
import random
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path

import igraph
import networkx as nx
import openpyxl
import pandas as pd

Case = tuple[str, list[Path]]
AWKWARD = ["Zoë", "José", "O'Neil", "R&D", "<b>", "東京"]


def sample(directed: bool, weighted: bool) -> nx.Graph:
    """A seeded network with a self-loop, awkward ids and two attributes."""
    draw = random.Random(7)
    names = AWKWARD + [f"v{number}" for number in range(18)]
    graph = nx.DiGraph() if directed else nx.Graph()
    for index, name in enumerate(names):
        graph.add_node(name, club=draw.choice(["chess", "théâtre"]), team=f"t{index // 8}")
    pairs = [(a, b) for i, a in enumerate(names) for b in names[:i] if draw.random() < 0.25]
    for pair in [*pairs, ("v3", "v3")]:
        weight = {"weight": draw.choice([0.5, 1.0, 2.25, 7.0])} if weighted else {}
        graph.add_edge(*draw.sample(pair, 2), **weight)
    return graph


def clean_files(graph: nx.Graph, folder: Path) -> list[Path]:
    weighted = nx.is_weighted(graph)
    links = [["source", "target"] + ["weight"] * weighted]
    links += [[a, b, *data.values()] for a, b, data in graph.edges(data=True)]
    nodes = [["id", "club", "team"]] + [[n, *data.values()] for n, data in graph.nodes(data=True)]
    for name, rows in (("links.csv", links), ("nodes.csv", nodes)):
        with open(folder / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    return [folder / "links.csv", folder / "nodes.csv"]


def written(
    folder: Path, writers: dict[str, Callable[[str], object]], *beside: Path
) -> Iterator[Case]:
    for name, write in writers.items():
        write(str(folder / name))
        yield name, [folder / name, *beside]


def by_networkx(graph: nx.Graph, folder: Path, nodes: Path) -> Iterator[Case]:
    def node_link(key: str) -> Callable[[str], object]:
        return lambda path: Path(path).write_text(json.dumps(nx.node_link_data(graph, edges=key)))

    yield from written(
        folder,
        {
            "networkx.graphml": lambda path: nx.write_graphml(graph, path),
            "networkx.graphml.gz": lambda path: nx.write_graphml(graph, path),
            "networkx.gexf": lambda path: nx.write_gexf(graph, path),
            "networkx.gml": lambda path: nx.write_gml(graph, path),
            "networkx.net": lambda path: nx.write_pajek(graph, path),
            "networkx-links.json": node_link("links"),
            "networkx-edges.json": node_link("edges"),
            "networkx.cyjs": lambda path: Path(path).write_text(
                json.dumps(nx.cytoscape_data(graph))
            ),
        },
    )
    yield from written(
        folder,
        {
            "networkx.edgelist": lambda path: nx.write_edgelist(graph, path),
            "networkx-comma.edgelist": lambda path: nx.write_edgelist(graph, path, delimiter=","),
            "networkx-weighted.edgelist": lambda path: nx.write_weighted_edgelist(graph, path),
        },
        nodes,
    )


def by_igraph(graph: nx.Graph, folder: Path, nodes: Path) -> Iterator[Case]:
    copy = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
    yield from written(
        folder,
        {
            "igraph.graphml": copy.write_graphml,
            "igraph.graphmlz": copy.write_graphmlz,
            "igraph.gml": copy.write_gml,
        },
    )
    copy.vs["id"] = copy.vs["name"]
    yield from written(
        folder,
        {
            "igraph.net": copy.write_pajek,
        },
        nodes,
    )


def by_pandas(graph: nx.Graph, folder: Path, links: Path, nodes: Path) -> Iterator[Case]:
    link_frame, node_frame = pd.read_csv(links), pd.read_csv(nodes)
    matrix = nx.to_pandas_adjacency(graph)

    def workbook(path: str) -> None:
        with pd.ExcelWriter(path) as writer:
            node_frame.to_excel(writer, sheet_name="People")
            link_frame.to_excel(writer, sheet_name="Ties")

    yield from written(folder, {"pandas.xlsx": workbook})
    yield from written(
        folder,
        {
            "pandas.csv": link_frame.to_csv,
            "pandas.csv.zip": link_frame.to_csv,
            "pandas.csv.gz": link_frame.to_csv,
            "pandas-european.csv": lambda path: link_frame.to_csv(path, sep=";", decimal=","),
            "pandas-utf16.tsv": lambda path: link_frame.to_csv(path, sep="\t", encoding="utf-16"),
            "pandas-bare.csv": lambda path: link_frame.to_csv(path, header=False, index=False),
            "pandas-records.json": lambda path: link_frame.to_json(path, orient="records"),
            "pandas-matrix.csv": matrix.to_csv,
            "pandas-matrix.xlsx": matrix.to_excel,
        },
        nodes,
    )
    yield from written(
        folder,
        {
            "pandas-nodes.csv": node_frame.to_csv,
            "pandas-indexed-nodes.csv": node_frame.set_index("id").rename_axis(None).to_csv,
        },
        links,
    )


def by_openpyxl(folder: Path, links: Path, nodes: Path) -> Iterator[Case]:
    book = openpyxl.Workbook()
    for path in (links, nodes):
        sheet, frame = book.create_sheet(), pd.read_csv(path)
        sheet["B1"] = "Survey of 2020"
        for row in [[], list(frame.columns), *frame.values.tolist()]:
            sheet.append([None, *row])
    yield from written(folder, {"openpyxl.xlsx": book.save})


def run(program: str, *arguments: object) -> str:
    done = subprocess.run([program, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if done.returncode:
        raise ValueError(done.stderr.strip())
    return done.stdout


def check_reading(program: str, files: list[Path], clean: list[Path], flow: str) -> None:
    def score(files: list[Path]) -> dict:
        options = ["--attribute", "club", "--partition-column", "team", "--flow", flow]
        return json.loads(run(program, "score", *files, *options, "--format", "json"))

    found, expected = score(files), score(clean)
    if found["nodes"] != expected["nodes"]:
        raise ValueError("other nodes or modules")
    if not math.isclose(
        found["codelength"]["total"], expected["codelength"]["total"], abs_tol=1e-9
    ):
        raise ValueError(f"{found['codelength']}, not {expected['codelength']}")


def read_by_igraph(path: Path) -> nx.Graph:
    graph = igraph.Graph.Read_GraphML(str(path))
    # igraph leaves "&#38;" for an ampersand in an XML attribute, whoever wrote the file.
    graph.vs["id"] = [id.replace("&#38;", "&") for id in graph.vs["id"]]
    return graph.to_networkx(vertex_attr_hashable="id")


def check_export(
    program: str,
    graph: nx.Graph,
    command: list[object],
    path: Path,
    read: Callable[[Path], nx.Graph],
) -> None:
    def links(graph: nx.Graph) -> dict:
        ends = tuple if graph.is_directed() else frozenset
        return {ends((a, b)): weight for a, b, weight in graph.edges(data="weight", default=1)}

    run(program, *command, "--format", path.suffix[1:], "--output", path)
    back = read(path)
    modules = json.loads(run(program, *command, "--format", "json"))["nodes"]
    expected = {n["id"]: {**graph.nodes[n["id"]], "module": n["module"]} for n in modules}
    found = {
        n: {key: data[key] for key in ("club", "team", "module")}
        for n, data in back.nodes(data=True)
    }
    flow = sum(flow for _, flow in back.nodes(data="flow"))
    if found != expected or links(back) != links(graph) or not math.isclose(flow, 1):
        raise ValueError("not the same network")


def checks(program: str, graph: nx.Graph, folder: Path) -> Iterator[tuple[str, Callable[[], None]]]:
    flow = "directed" if graph.is_directed() else "undirected"
    clean = links, nodes = clean_files(graph, folder)
    for name, files in [
        *by_networkx(graph, folder, nodes),
        *by_igraph(graph, folder, nodes),
        *by_pandas(graph, folder, links, nodes),
        *by_openpyxl(folder, links, nodes),
    ]:
        yield f"reading {name}", lambda files=files: check_reading(program, files, clean, flow)
    command = ["partition", *clean, "--attribute", "club", "--flow", flow, "--effort", "quick"]
    for name, read in {
        "to-networkx.graphml": nx.read_graphml,
        "to-networkx.gexf": nx.read_gexf,
        "to-igraph.graphml": read_by_igraph,
    }.items():
        yield (
            f"writing {name}",
            lambda name=name, read=read: check_export(program, graph, command, folder / name, read),
        )


def main(program: str) -> int:
    warnings.simplefilter("ignore")
    count, failed = 0, 0
    for directed in (False, True):
        for weighted in (False, True):
            with tempfile.TemporaryDirectory() as folder:
                for name, check in checks(program, sample(directed, weighted), Path(folder)):
                    count += 1
                    try:
                        check()
                    except ValueError as error:
                        failed += 1
                        print(f"{name} ({directed=}, {weighted=}): {error}")
    print(f"{count - failed} of {count} checks passed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
