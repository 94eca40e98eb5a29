"""The keyword `labels`, and other values that users give for each node."""

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from typing import Any

from .._checks import wrong_type
from .links import is_instance


def label_columns(labels: Any, nodes: Sequence[Hashable]) -> dict[str, Sequence[Any]]:
    if is_instance(labels, "pandas", "DataFrame") or _is_columns(labels):
        return {str(name): by_node(f"labels[{name!r}]", it, nodes) for name, it in labels.items()}
    name = getattr(labels, "name", None)
    return {"label" if name is None else str(name): by_node("labels", labels, nodes)}


def _is_columns(labels: Any) -> bool:
    return isinstance(labels, Mapping) and not any(
        isinstance(value, str | tuple) or not isinstance(value, Iterable)
        for value in labels.values()
    )


def by_node(name: str, values: Any, nodes: Sequence[Hashable]) -> list[Any]:
    """A value for each node, from a list in their order or from a dict or Series by node."""
    if is_instance(values, "pandas", "Series"):
        index = set(values.index)
        is_by_node = values.index.is_unique and index.issuperset(nodes)
        is_by_node |= len(values) != len(nodes) and index.issubset(nodes)
        values = values.to_dict() if is_by_node else values.tolist()
    if isinstance(values, Mapping):
        if nodes and not any(node in values for node in nodes):
            raise ValueError(f"{name} names none of the nodes, such as {nodes[0]!r}")
        return [values.get(node) for node in nodes]
    if isinstance(values, str | bytes | Set) or not isinstance(values, Iterable):
        raise wrong_type(name, "a list with a value for each node, or a dict by node", values)
    if getattr(values, "ndim", 1) != 1:
        raise ValueError(f"{name} must have one dimension")
    cells = list(values.tolist() if hasattr(values, "tolist") else values)
    if len(cells) != len(nodes):
        raise ValueError(f"{name} must have {len(nodes)} values, one a node, but has {len(cells)}")
    return cells
