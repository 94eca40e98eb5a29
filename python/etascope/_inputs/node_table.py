"""A pandas table of nodes, joined to the links."""

from collections.abc import Hashable, Sequence
from typing import Any

from .. import _core
from .cells import Table, counts_rows, find_column, has_row_numbers
from .links import Links
from .matching import match, note_lacking
from .texts import node_ids

NODE_TABLE = "The table of nodes"


def add_node_table(links: Links, frame: Any, id_column: Hashable | None) -> None:
    """Beside a table of links it also decides the order of the nodes, and may add some."""
    table = Table.of(NODE_TABLE, frame)
    if id_column is None:
        id_at = _id_column(frame, table, links.nodes)
    else:
        id_at = find_column(frame, "id_column", id_column)
    frame, ids = _distinct_rows(frame, id_at, links.notes)
    found = match(ids, links.nodes, links.notes, NODE_TABLE)
    if links.nodes and all(at is None for at in found):
        raise ValueError(
            f"the table of nodes names none of the nodes, such as {links.nodes[0]!r}. "
            f"Its ids are {ids[:3]} and so on. id_column= chooses another column"
        )
    note_lacking(found, links.nodes, links.notes, NODE_TABLE)
    rows = {
        id if at is None else links.nodes[at]: row
        for row, (id, at) in enumerate(zip(ids, found, strict=True))
    }
    if links.may_gain_nodes:
        links.reorder([*rows, *(node for node in links.nodes if node not in rows)])
    elif others := found.count(None):
        links.notes.append(f"Left out the rows of nodes that the network lacks: {others}.")
    for at, (name, column) in enumerate(frame.items()):
        if at != id_at:
            cells = column.tolist()
            links.attributes[str(name)] = [
                cells[rows[node]] if node in rows else None for node in links.nodes
            ]


def _id_column(frame: Any, table: Table, nodes: Sequence[Hashable]) -> int | None:
    """The column that a file would have its ids in, or None if the index names more nodes."""
    if frame.dropna(how="all").empty:
        return None
    at, is_named = _core.id_column(table, node_ids(nodes))

    def matches(ids: Any) -> int:
        found = match(list(dict.fromkeys(ids.tolist())), nodes, [], "")
        return len(found) - found.count(None)

    column, index = table.columns[at], frame.index
    in_column, in_index = matches(column), matches(index) if index.is_unique else 0
    if is_named:
        # Row numbers are likely to match some nodes by chance.
        is_chance = has_row_numbers(index) and in_index < min(len(index), len(nodes))
        return at if in_column or is_chance or not in_index else None
    if in_index and not column.is_unique:
        return None
    return at if in_column > in_index or (in_column == in_index and counts_rows(index)) else None


def _distinct_rows(frame: Any, id_at: int | None, notes: list[str]) -> tuple[Any, list[Hashable]]:
    """The rows and their ids. As in a file, a row may be repeated, but not contradicted."""
    ids = frame.index if id_at is None else frame.set_index(frame.columns[id_at]).index
    if ids.to_frame().isna().any(axis=None):
        raise ValueError("the table of nodes has a row without an id")
    if ids.is_unique:
        return frame, ids.tolist()
    with_ids = frame.reset_index(drop=True).astype(str).assign(**{"\0id": ids.factorize()[0]})
    is_new = ~with_ids.duplicated().to_numpy()
    frame, ids = frame[is_new], ids[is_new]
    if not ids.is_unique:
        twice = ids[ids.duplicated()].tolist()[0]
        raise ValueError(f"the table of nodes has {twice!r} twice, with different labels")
    notes.append(f"Merged the rows that repeat another in the table of nodes: {(~is_new).sum()}.")
    return frame, ids.tolist()
