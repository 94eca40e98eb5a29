"""Prints the milliseconds of igraph's Leiden on modularity, for groups.js: leiden.py LINKS.

The graph is built before the clock starts. Leiden makes its default two iterations.
"""

import csv
import random
import sys
import time

import igraph

with open(sys.argv[1], newline="", encoding="utf-8") as text:
    _header, *links = csv.reader(text)
graph = igraph.Graph.TupleList(links)
random.seed(1)
start = time.perf_counter()
graph.community_leiden(objective_function="modularity")
print(1000 * (time.perf_counter() - start))
