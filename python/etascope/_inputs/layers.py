"""Several graphs or matrices, as the layers of one network."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

from .links import Links
from .texts import is_absent, label


def from_layers(layers: Mapping[Hashable, Links]) -> Links:
    """The nodes are those of all layers, in the order in which they are met."""
    names = [label(key) for key in layers]
    if len(set(names)) < len(names) or not all(name.strip() for name in names):
        raise ValueError(f"each layer needs a name of its own, but the names are {list(layers)}")
    if len({each.is_matrix for each in layers.values()}) > 1:
        raise TypeError("the layers must all be graphs, or all be matrices")
    nodes = list(dict.fromkeys(node for each in layers.values() for node in each.nodes))
    index = {node: at for at, node in enumerate(nodes)}
    joined = Links("The layers", nodes, [])
    for name, each in zip(names, layers.values(), strict=True):
        each.renumber_links([index[node] for node in each.nodes])
        joined.networks.append(replace(each.networks[0], name=name))
        joined.is_matrix = each.is_matrix
        joined.is_multigraph |= each.is_multigraph
        joined.notes += [note for note in each.notes if note not in joined.notes]
    _join_attributes(layers, index, joined)
    return joined


def _join_attributes(
    layers: Mapping[Hashable, Links], index: Mapping[Hashable, int], joined: Links
) -> None:
    """A node has one label in all layers: that of the first layer which gives it one."""
    columns: dict[str, list[Any]] = {}
    differing: dict[str, None] = {}
    for each in layers.values():
        for name, values in each.attributes.items():
            if name not in columns:
                columns[name] = [None] * len(index)
            for node, value in zip(each.nodes, values, strict=True):
                earlier = columns[name][index[node]]
                if is_absent(earlier):
                    columns[name][index[node]] = value
                elif not is_absent(value) and label(value) != label(earlier):
                    differing[name] = None
    joined.attributes.update(columns)
    joined.notes += [
        f"Some nodes have several labels in {name!r}. "
        "Each such node keeps the label from its first layer."
        for name in differing
    ]
