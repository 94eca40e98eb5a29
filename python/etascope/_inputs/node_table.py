"""A pandas table of nodes, joined to the links."""

from array import array
from collections.abc import Hashable
from typing import Any

from .links import Links, index_bytes
from .tables import check_columns, find_column, named_column


def add_node_table(links: Links, table: Any, id_column: Hashable | None, leads: bool) -> None:
    """If the table `leads`, it decides the order of the nodes, and may add some."""
    check_columns(table, "the table of nodes")
    if id_column is None:
        id_column = _id_column(table, set(links.nodes))
    else:
        named_column(table, "id_column", id_column)
    ids = table.index if id_column is None else table[id_column]
    if not ids.is_unique:
        raise ValueError(f"the table of nodes has {ids[ids.duplicated()].tolist()[0]!r} twice")
    if table.index.to_frame().isna().any(axis=None) if id_column is None else ids.hasnans:
        raise ValueError("the table of nodes has a row without an id")
    rows = {node: row for row, node in enumerate(ids.tolist())}
    lacking = [node for node in links.nodes if node not in rows]
    if lacking and len(lacking) == len(links.nodes):
        raise ValueError(
            f"the table of nodes names none of the nodes, such as {lacking[0]!r}. "
            f"Its ids are {list(rows)[:3]} and so on. id_column= chooses another column"
        )
    if lacking:
        links.notes.append(
            f"The table of nodes lacks {len(lacking)} of the nodes, such as {lacking[0]!r}. "
            'They are labelled "missing".'
        )
    if leads:
        _reorder(links, [*rows, *lacking])
    elif others := len(rows) + len(lacking) - len(links.nodes):
        links.notes.append(f"Left out the rows of nodes that the network lacks: {others}.")
    for name in table.columns:
        if name != id_column:
            cells = table[name].tolist()
            links.attributes[str(name)] = [
                cells[rows[node]] if node in rows else None for node in links.nodes
            ]


def _id_column(table: Any, nodes: set[Hashable]) -> Hashable | None:
    """None stands for the index."""
    if (named := find_column(table, ["id"])) is not None:
        return named

    def matches(column: Hashable | None) -> int:
        ids = table.index if column is None else table[column]
        return len(nodes.intersection(ids.tolist())) if ids.is_unique else 0

    usual = [find_column(table, ["node", "name"]), *table.columns[:1]]
    columns = [column for column in usual if column is not None]
    # An index that merely counts the rows comes last.
    is_counting = table.index.name is None and table.index.tolist() == list(range(len(table)))
    return max([*columns, None] if is_counting else [None, *columns], key=matches)


def _reorder(links: Links, nodes: list[Hashable]) -> None:
    index = {node: at for at, node in enumerate(nodes)}
    moved = [index[node] for node in links.nodes]
    links.sources = index_bytes(moved[node] for node in array("I", links.sources))
    links.targets = index_bytes(moved[node] for node in array("I", links.targets))
    links.nodes = nodes
