import math
import random

import etascope
import networkx as nx
import pytest
from etascope._results import layout
from matplotlib.figure import Figure

TRIANGLES = nx.barbell_graph(3, 0)
IN_A_ROW = {node: (node, 0) for node in range(40)}


def new_axes():
    return Figure().subplots()


def drawn(axes):
    """By each node's x: its marker, its colour, and whether it is hollow."""
    found = {}
    for dots in axes.collections[1:]:
        marker = dots.get_paths()[0].vertices.tobytes()
        is_hollow = (dots.get_facecolor() == 1).all()
        colours = dots.get_edgecolor() if is_hollow else dots.get_facecolor()
        for (x, _), colour in zip(dots.get_offsets(), colours, strict=True):
            found[x] = (marker, tuple(colour), is_hollow)
    return [found[x] for x in sorted(found)]


def groups(values):
    """Which places hold equal values, as numbers in the order of first appearance."""
    numbers = {}
    return [numbers.setdefault(value, len(numbers)) for value in values]


def legend(axes):
    return [text.get_text() for text in axes.get_legend().get_texts()]


def test_colour_is_the_module_and_shape_is_the_label():
    graph = nx.Graph()
    graph.add_nodes_from([5, 3, 6, 0, 1, 2, 4])
    graph.add_edges_from(TRIANGLES.edges)
    labels = dict(enumerate(["a", "b", None, "a", "b", "b", "a"]))
    best, axes = etascope.partition(graph, labels=labels, missing="unknown", eta=0), new_axes()
    assert best.plot(axes, positions={node: (node, 0) for node in graph}) is axes
    markers, colours, hollow = zip(*drawn(axes), strict=True)
    assert groups(colours) == [0, 0, 0, 1, 1, 1, 2]
    assert groups(markers) == groups(labels.values())
    assert hollow == (False, False, True, False, False, False, False)
    ends = {frozenset(line[:, 0]) for line in axes.collections[0].get_segments()}
    assert ends == set(map(frozenset, TRIANGLES.edges))
    assert legend(axes) == ["module", "1", "2", "no module", "label", "a", "b", "unknown"]


def test_missing_as_a_label_has_the_shape_of_a_label():
    axes = etascope.partition(TRIANGLES, labels=[1, 1, 1, 2, 2, None]).plot(new_axes())
    assert legend(axes)[-1] == "missing"
    assert not any(is_hollow for *_, is_hollow in drawn(axes))


def test_hidden_labels_are_unknown(karate):
    best = etascope.partition(karate, "club", hide=0.3, guess=True, effort="quick")
    shown = drawn(best.plot(new_axes(), positions=IN_A_ROW))
    assert [node for node in karate if shown[node][2]] == list(best.guesses)


def test_numbers_show_their_quartile():
    ages = [*range(20, 36), None]
    best = etascope.partition(nx.path_graph(17), labels={"age": ages}, numbers="age")
    assert legend(best.plot(new_axes()))[-6:] == [
        *("age", "20 to 23", "24 to 27", "28 to 31", "32 to 35", "unknown")
    ]


def test_another_attribute_and_more_labels_than_shapes():
    graph = nx.path_graph(12)
    nx.set_node_attributes(graph, dict(enumerate("abcdefghijjj")), "team")
    axes = etascope.partition(graph).plot(new_axes(), attribute="team")
    assert legend(axes)[-10:] == ["team", *"abcdefgj", "2 other labels"]


def test_texts_stay_text():
    labels = {"$^$": ["$_$"] * 3 + ["_b"] * 3}
    axes = etascope.partition(TRIANGLES, labels=labels).plot(new_axes())
    assert "_b" in legend(axes)
    # A formula like these would fail to draw.
    axes.figure.draw_without_rendering()
    etascope.sweep(TRIANGLES, labels=labels).plot(new_axes()).figure.draw_without_rendering()


@pytest.mark.parametrize("has_igraph", [True, False])
def test_the_layout_is_always_the_same_and_keeps_links_short(has_igraph, monkeypatch):
    monkeypatch.setattr(layout, "find_spec", lambda name: has_igraph)
    links, state = list(nx.disjoint_union(TRIANGLES, TRIANGLES).edges), random.getstate()
    points = layout.force_layout(14, links)
    assert points == layout.force_layout(14, links)
    assert random.getstate() == state
    assert len(set(points)) == 14
    assert math.dist(points[0], points[1]) < math.dist(points[0], points[5])


def test_each_term_of_a_path_has_its_own_axis(karate):
    path, left = etascope.sweep(karate, "club", effort="quick"), new_axes()
    assert path.plot(left) is left
    _, right = left.figure.axes
    (structure,), (metadata,) = left.lines, right.lines
    assert list(metadata.get_xdata()[1:-1]) == path.breakpoints
    assert list(structure.get_ydata()[:-1]) == [each.inter + each.intra for each in path]
    assert list(metadata.get_ydata()[:-1]) == [each.metadata for each in path]
    for axes, line in ((left, structure), (right, metadata)):
        low, high = axes.get_ylim()
        assert max(line.get_ydata()) - min(line.get_ydata()) > 0.7 * (high - low)
    assert "club" in right.get_ylabel()


def test_two_paths_share_both_axes_until_they_are_cleared():
    left = new_axes()
    for name in ("team", "side"):
        path = etascope.sweep(TRIANGLES, labels={name: list("aabbbb")})
        path.plot(left)
    assert [len(axes.lines) for axes in left.figure.axes] == [2, 2]
    assert legend(left)[2:] == ["label mixing (team)", "label mixing (side)"]
    left.clear()
    path.plot(left)
    assert [len(axes.lines) for axes in left.figure.axes] == [1, 1]
