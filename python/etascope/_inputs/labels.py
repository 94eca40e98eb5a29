"""The keyword `labels`, and other values that users give for each node."""

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from typing import Any

from .._checks import wrong_type
from .._messages import warn
from .cells import counts_rows, has_row_numbers
from .links import is_instance
from .matching import match, note_lacking


def label_columns(
    labels: Any, nodes: Sequence[Hashable], notes: list[str]
) -> dict[str, Sequence[Any]]:
    if is_instance(labels, "pandas", "DataFrame") or _is_columns(labels):
        columns = {
            str(name): by_node(f"labels[{name!r}]", it, nodes, notes) for name, it in labels.items()
        }
        if len(columns) < len(labels.keys()):
            raise ValueError(f"labels must name each attribute once, but has {list(labels.keys())}")
        return dict(columns)
    name = getattr(labels, "name", None)
    return {"label" if name is None else str(name): by_node("labels", labels, nodes, notes)}


def _is_columns(labels: Any) -> bool:
    return isinstance(labels, Mapping) and not any(
        isinstance(value, str | tuple)
        or not isinstance(value, Iterable)
        or getattr(value, "ndim", 1) == 0
        for value in labels.values()
    )


def by_node(name: str, values: Any, nodes: Sequence[Hashable], notes: list[str]) -> list[Any]:
    """A value for each node, from a list in their order or from a dict or Series by node."""
    if is_instance(values, "pandas", "Series"):
        if _is_in_order(values.index, nodes):
            warn(
                f"The index of {name} does not name every node, so its values are taken in the "
                "nodes' order. To match by order without this warning, pass a list. "
                "To match by index, pass a dict."
            )
            return list(values.tolist())
        if not values.index.is_unique:
            twice = values.index[values.index.duplicated()].tolist()[0]
            raise ValueError(f"the index of {name} has {twice!r} twice")
        values = values.to_dict()
    if isinstance(values, Mapping):
        return _by_key(name, values, nodes, notes)
    if isinstance(values, str | bytes | Set) or not isinstance(values, Iterable):
        raise wrong_type(name, "a list with a value for each node, or a dict by node", values)
    if getattr(values, "ndim", 1) != 1:
        raise ValueError(f"{name} must have one dimension")
    cells = list(values.tolist() if hasattr(values, "tolist") else values)
    if len(cells) != len(nodes):
        raise ValueError(
            f"{name} must have {len(nodes)} values, one for each node, but has {len(cells)}"
        )
    return cells


def _is_in_order(index: Any, nodes: Sequence[Hashable]) -> bool:
    """Whether a Series can only be meant as a list, because its index or the nodes are no names."""
    if len(index) != len(nodes):
        return False
    found = match(index.unique().tolist(), nodes, [], "")
    matched = len(found) - found.count(None)
    if matched == len(nodes):
        return False
    return counts_rows(index) or (
        matched == 0 and (has_row_numbers(index) or isinstance(nodes, range))
    )


def _by_key(
    name: str, values: Mapping[Any, Any], nodes: Sequence[Hashable], notes: list[str]
) -> list[Any]:
    found = match(list(values), nodes, notes, name)
    if nodes and all(at is None for at in found):
        raise ValueError(f"{name} names none of the nodes, such as {nodes[0]!r}")
    note_lacking(found, nodes, notes, name)
    by_index = dict(zip(found, values.values(), strict=True))
    return [by_index.get(at) for at in range(len(nodes))]
