import math

import etascope
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

PATH = nx.path_graph(3)
LINKS = pd.DataFrame({"source": [1, 2], "target": [2, 3]})


def weighted(weight):
    return nx.Graph([("a", "b", {"weight": weight})])


@pytest.mark.parametrize(
    ("graph", "keywords", "error", "cause"),
    [
        (None, {}, TypeError, "graph must be a networkx"),
        ([(1, 2), (2, 3)], {}, TypeError, "graph must be a networkx"),
        ([], {}, TypeError, "graph must be a networkx"),
        ("no such file.csv", {}, ValueError, "cannot read no such file.csv"),
        (nx.Graph(), {}, ValueError, "at least one link"),
        (nx.empty_graph(3), {}, ValueError, "at least one link"),
        (weighted(0), {}, ValueError, "no link of positive weight"),
        (weighted(-1), {}, ValueError, 'from "a" to "b": expected a weight'),
        (weighted(math.nan), {"threshold": 0}, ValueError, "found NaN"),
        (weighted(math.inf), {}, ValueError, "found inf"),
        (weighted(10**400), {}, ValueError, "too large"),
        (weighted("heavy"), {}, TypeError, "one is 'heavy'"),
        (np.ones((3, 2)), {}, ValueError, "square"),
        (np.ones(3), {}, ValueError, "square"),
        (np.ones((0, 0)), {}, ValueError, "at least one link"),
        (np.ones((2, 2), complex), {}, TypeError, "real numbers"),
        (scipy.sparse.coo_array((2**40, 2**40)), {}, ValueError, "rows"),
        (np.ones((2, 2)), {"labels": [1]}, ValueError, "must have 2 values"),
        (np.ones((2, 2)), {"labels": "ab"}, TypeError, "labels must be a list"),
        (LINKS[["source"]], {}, ValueError, "two ends"),
        (LINKS[:0], {}, ValueError, "at least one link"),
        (LINKS, {"weight": "n"}, ValueError, "weight must be one of"),
        (LINKS, {"nodes": pd.DataFrame({"id": ["a", "b"]})}, ValueError, "none of the nodes"),
        (LINKS, {"nodes": pd.DataFrame({"id": [1, 1], "a": [1, 2]})}, ValueError, "has 1 twice"),
        (LINKS, {"nodes": [1, 2]}, TypeError, "nodes must be a pandas table"),
        (PATH, {"attributes": ["club"]}, ValueError, "attribute must be left out"),
        (PATH, {"attributes": [["a", "b", "a"]]}, TypeError, "must be a name"),
        (PATH, {"labels": [1, 2, 1], "attributes": {"label": -1}}, ValueError, "weight must be"),
        (PATH, {"eta": -1}, ValueError, "eta must be a number that is at least 0"),
        (PATH, {"eta": math.nan}, ValueError, "eta must be"),
        (PATH, {"eta": "high"}, TypeError, "eta must be a number, but is 'high'"),
        (PATH, {"flow": "up"}, ValueError, 'flow must be one of "undirected"'),
        (PATH, {"tau": 1}, ValueError, "tau must be"),
        (PATH, {"markov_time": 0}, ValueError, "markov_time must be"),
        (PATH, {"markov_time": 2, "modules": 2}, ValueError, "either modules or markov_time"),
        (PATH, {"seed": -1}, ValueError, "seed must be from 0"),
        (PATH, {"threads": 1.5}, TypeError, "whole number"),
        (PATH, {"seed": math.inf}, TypeError, "whole number"),
        (PATH, {"missing": "drop"}, ValueError, "missing must be 'label' or 'unknown'"),
        (PATH, {"labels": [None] * 3, "missing": "unknown"}, ValueError, "known"),
        (PATH, {"labels": [1, "two", 3], "numbers": "label"}, ValueError, '"two"'),
        (PATH, {"labels": [1, 2, 3], "numbers": {"label": 0}}, ValueError, "precision.* above 0"),
        (PATH, {"labels": [1, 2, 3], "numbers": {"label": "fine"}}, TypeError, "precision of"),
        (PATH, {"labels": [1, 2, 3], "numbers": "age"}, ValueError, "numbers must.*age"),
        (PATH, {"labels": [1, 2, 3], "numbers": True}, TypeError, "numbers must be a list"),
        (PATH, {"labels": [1, 2, 3], "hide": 1}, ValueError, "hide must be"),
        (PATH, {"labels": [1, 2, 3], "hide": math.nan}, ValueError, "hide must be"),
        (PATH, {"threshold": -1}, ValueError, "threshold"),
        (PATH, {"layout": "links"}, ValueError, "layout= is not for"),
        (PATH, {"multilevel": "no"}, TypeError, "True or False"),
        (PATH, {"markov": 2}, TypeError, "Did you mean 'markov_time'"),
    ],
)
def test_partition_names_the_cause(graph, keywords, error, cause):
    with pytest.raises(error, match=cause):
        etascope.partition(graph, **keywords)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: etascope.score(PATH), TypeError, "needs either"),
        (lambda: etascope.score(PATH, [1, 2]), ValueError, "must have 3 values"),
        (lambda: etascope.score(PATH, [{0, 1}]), ValueError, 'no module for 1 node, such as "2"'),
        (lambda: etascope.score(PATH, [{0, 1}, {1, 2}]), ValueError, "in two communities"),
        (lambda: etascope.score(PATH, [{0, 1, 2, 3}]), ValueError, "3, which is not a node"),
        (lambda: etascope.score(PATH, partition_column=[]), ValueError, "partition_column"),
        (lambda: etascope.sweep(PATH).at(-1), ValueError, "eta must be"),
        (lambda: etascope.sweep(PATH, eta=1), TypeError, "unexpected keyword argument 'eta'"),
        (lambda: etascope.shuffle_test(PATH), ValueError, "no attribute to compare"),
        (lambda: etascope.shuffle_test(PATH, shuffles=10_000), ValueError, "from 1 to 9999"),
        (lambda: etascope.suggest(PATH), ValueError, "attribute"),
        (lambda: etascope.suggest(PATH, labels=[1, 2, 1]), ValueError, "at least 5 are needed"),
        (lambda: etascope.stability(PATH, resamples=0), ValueError, "resamples must be"),
        (lambda: etascope.shuffle_test(PATH, labels=[1, 2, 1], within="x"), ValueError, '"x"'),
        (lambda: etascope.partition(PATH).plot(ax=[1]), TypeError, "ax must be one Axes"),
        (lambda: etascope.partition(PATH).plot(attribute="x"), ValueError, '"x"'),
        (lambda: etascope.partition(PATH).plot(positions={0: (0, 1)}), ValueError, "a y for 1"),
        (lambda: etascope.rewiring_test(PATH, rewirings=0), ValueError, "rewirings must be"),
        (lambda: etascope.partition(PATH).write("a.doc"), ValueError, 'one of "json", "csv"'),
    ],
)
def test_the_others_name_the_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_advice_names_keywords_and_not_flags(tmp_path):
    (tmp_path / "links.csv").write_text("source,target,weight\na,b,-1\n")
    with pytest.raises(ValueError, match="add threshold=0"):
        etascope.partition(tmp_path / "links.csv")
    assert "eta=, or lower markov_time=" in etascope.partition(PATH).notes[-1]
