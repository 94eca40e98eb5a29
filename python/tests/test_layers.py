"""Several networks together, and timed contacts."""

import json
import pickle
from dataclasses import asdict
from datetime import timedelta

import etascope
import igraph
import networkx as nx
import pandas as pd
import pytest

BRIDGE = ("in", "both")


@pytest.fixture
def layers():
    work, choir = nx.complete_graph([3, 2, 1, BRIDGE]), nx.complete_graph([BRIDGE, "a", "b", "c"])
    nx.set_edge_attributes(work, 3, "weight")
    nx.set_node_attributes(work, "staff", "role")
    nx.set_node_attributes(choir, dict.fromkeys("abc", "guest"), "role")
    work.add_node("alone", role="guest")
    return {"work": work, "choir": choir}


@pytest.fixture
def contacts(layers):
    times = {"work": "2026-03-02 09:10", "choir": "2026-03-02 18:40"}
    rows = [(str(a), str(b), times[name]) for name, it in layers.items() for a, b in it.edges]
    return pd.DataFrame(rows, columns=["source", "target", "time"]).astype({"time": "M8[ns]"})


def test_states_and_shares_have_the_users_nodes_and_keys(layers):
    best = etascope.partition(layers, "role", eta=0.1)
    assert best.nodes == [3, 2, 1, BRIDGE, "alone", "a", "b", "c"]
    assert best.membership == [1, 1, 1, 1, None, 2, 2, 2]
    own = [(it.id, it.layer, it.module) for it in best.states[2:5]]
    assert own == [(1, "work", 1), (BRIDGE, "choir", 2), (BRIDGE, "work", 1)]
    assert best.shares[3:6] == [pytest.approx({1: 0.75, 2: 0.25}), {}, pytest.approx({2: 1})]
    assert best.flows[3] == pytest.approx(0.25)
    assert best.to_pandas().shares.tolist() == best.shares
    assert pickle.loads(pickle.dumps(best)) == best

    listed = etascope.partition(list(layers.values()), "role", eta=0.1)
    assert [it.layer for it in listed.states[3:5]] == [0, 1]
    assert listed.codelength.total == pytest.approx(best.codelength.total, abs=1e-12)
    assert etascope.partition(layers, network="choir").states is None


def test_igraph_matrices_and_files_give_the_same(command, tmp_path):
    graphs = [nx.relaxed_caveman_graph(4, 5, 0.2, seed=seed) for seed in range(3)]
    for at, graph in enumerate(graphs):
        graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        nx.to_pandas_edgelist(graph).to_csv(tmp_path / f"{at}.csv", index=False)
    options = ["--layers", "2,0,1", "--relax-rate", 0.05, "--relax-limit", 1]
    expected = command("partition", tmp_path, *options)
    for given in (
        graphs,
        [igraph.Graph(20, list(graph.edges)) for graph in graphs],
        [nx.to_scipy_sparse_array(graph, range(20)) for graph in graphs],
    ):
        found = etascope.partition(given, layers=[2, 0, 1], relax_rate=0.05, relax_limit=1)
        assert asdict(found.codelength) == expected["codelength"]
        assert [it.module for it in found.states] == [it["module"] for it in expected["states"]]


@pytest.mark.parametrize("multilevel", [False, True])
def test_score_takes_states_in_every_form(layers, tmp_path, multilevel):
    best = etascope.partition(layers, multilevel=multilevel)
    best.write(tmp_path / "states.csv", "states")
    best.write(tmp_path / "all.gexf")
    by_pair = {(it.id, it.layer): it.module for it in best.states}
    files = [tmp_path / "states.csv", tmp_path / "all.gexf"]
    for given in (best, best.states, pd.DataFrame(best.states), by_pair, *files):
        scored = etascope.score(layers, given, multilevel=multilevel)
        assert (scored.codelength, scored.states) == (best.codelength, best.states)
    assert etascope.score(layers, best.membership).shares[3] == pytest.approx({1: 1})
    del by_pair[1, "work"]
    with pytest.raises(ValueError, match="no module for 1 state"):
        etascope.score(layers, by_pair)
    with pytest.raises(ValueError, match="with layers"):
        best.write(tmp_path / "best.clu")


def test_every_function_takes_layers_and_repeats(layers):
    path = etascope.sweep(layers, "role", relax_rate=0.1)
    best = path.at(0)
    assert best.states == etascope.partition(layers, "role", eta=0, relax_rate=0.1).states
    assert path.memberships().segment_0.fillna(0).tolist() == [1, 1, 1, 1, 0, 2, 2, 2]
    for result in (
        path,
        best,
        best.stability(resamples=2),
        etascope.stability(layers, resamples=2, relax_limit=0),
        etascope.suggest(layers, "role"),
        etascope.shuffle_test(layers, "role", shuffles=3),
        etascope.rewiring_test(layers, rewirings=3),
    ):
        assert result.settings["layers"] == ["all"]
        again = etascope.repeat(json.loads(json.dumps(result.call)), layers)
        assert (again.settings, repr(again)) == (result.settings, repr(result))
    assert len(best.plot().collections[0].get_segments()) == 12
    assert best.to_igraph().graph.ecount() == 12


def test_explore_opens_with_the_layers(layers):
    widget = etascope.explore(layers, "role", relax_rate=0.1)
    assert widget.partition == etascope.partition(layers, "role", eta=0, relax_rate=0.1)


def test_a_table_and_its_file_are_cut_into_slices(contacts, tmp_path):
    contacts.to_csv(tmp_path / "contacts.csv", index=False)
    expected = etascope.partition(tmp_path / "contacts.csv", slice="1h")
    assert {it.layer for it in expected.states} == {"2026-03-02 09:00", "2026-03-02 18:00"}
    for span in ("1h", 3600, timedelta(hours=1)):
        found = etascope.partition(contacts, slice=span)
        assert set(found.states) == set(expected.states)
        assert etascope.repeat(found, contacts) == found
    assert found.to_igraph().graph.ecount() == 12


def test_bad_input_names_its_cause(layers, contacts):
    for graph, keywords, words in [
        (layers, {"layers": ["work", "lunch"]}, 'but is "lunch"'),
        (layers, {"relax_rate": 2}, "from 0 to 1"),
        (layers, {"flow": "teleport"}, "a jump belongs to no layer"),
        (layers, {"slice": "1h"}, "without times"),
        (contacts[["source", "target"]], {"slice": "1h"}, "a column of times"),
        (contacts, {"slice": "soon"}, "such as 3600"),
        ({1: layers["work"], "1": layers["choir"]}, {}, "a name of its own"),
    ]:
        with pytest.raises(ValueError, match=words):
            etascope.partition(graph, **keywords)
