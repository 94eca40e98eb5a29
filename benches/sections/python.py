"""Times one call for python.js: python.py KIND LINKS NODES ATTRIBUTE. Prints JSON.

The input is built before the clock starts, and the clock stops at each node's module.
"""

import csv
import json
import sys
import time
from collections.abc import Callable
from typing import Any

TRIALS = 10


def rows(file: str) -> list[dict[str, str]]:
    with open(file, newline="", encoding="utf-8") as text:
        return list(csv.DictReader(text))


def of_matrix(links: str, nodes: str, attribute: str) -> Callable[[], Any]:
    import etascope
    import numpy as np
    import pandas as pd
    from scipy.sparse import coo_array

    table, ends = pd.read_csv(nodes, index_col=0), pd.read_csv(links)
    sources, targets = (table.index.get_indexer(ends[end]) for end in ends.columns)
    half = coo_array((np.ones(len(ends)), (sources, targets)), shape=(len(table), len(table)))
    matrix, labels = (half + half.T).tocsr(), table[attribute].to_numpy()
    return lambda: etascope.partition(matrix, labels=labels, threads=1, progress=False).membership


def networkx_graph(links: str, nodes: str, attribute: str) -> Any:
    import networkx as nx

    graph = nx.Graph()
    graph.add_nodes_from((row["id"], {attribute: row[attribute]}) for row in rows(nodes))
    graph.add_edges_from(tuple(row.values()) for row in rows(links))
    graph.remove_nodes_from(list(nx.isolates(graph)))
    return graph


def of_networkx(links: str, nodes: str, attribute: str) -> Callable[[], Any]:
    import etascope

    graph = networkx_graph(links, nodes, attribute)

    def call() -> Any:
        best = etascope.partition(graph, [attribute], threads=1, progress=False)
        return zip(best.nodes, best.membership, strict=True)

    return call


def of_infomap(links: str, nodes: str, attribute: str, trials: int) -> Callable[[], Any]:
    import infomap

    graph = networkx_graph(links, nodes, attribute)

    def call() -> Any:
        flags = f"--two-level --silent --meta-data-rate 1 -N {trials} --seed 123 --num-threads 1"
        search, numbers = infomap.Infomap(flags), {}
        node_of = search.add_networkx_graph(graph)
        for number, node in node_of.items():
            label = graph.nodes[node][attribute]
            search.set_meta_data(number, numbers.setdefault(label, len(numbers)))
        return [(node_of[number], module) for number, module in search.run().modules().items()]

    return call


CALLS: dict[str, Callable[..., Callable[[], Any]]] = {
    "matrix": of_matrix,
    "networkx": of_networkx,
    "infomap-once": lambda *files: of_infomap(*files, trials=1),
    "infomap": lambda *files: of_infomap(*files, trials=TRIALS),
}

if __name__ == "__main__":
    call = CALLS[sys.argv[1]](*sys.argv[2:])
    start = time.perf_counter()
    modules = list(call())
    print(json.dumps({"milliseconds": 1000 * (time.perf_counter() - start), "modules": modules}))
