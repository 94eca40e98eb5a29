"""A network in a pandas table. The core reads it as it would the same table in a file.

Here is only what a file does not have: cells that are objects, and must come back as such.
"""

import contextlib
from collections.abc import Container, Hashable
from typing import Any

from .. import _core
from .._keywords import Progress
from .._messages import warn
from .._options import Options
from .._progress import working
from .cells import Table, cells_of, distinct, has_row_numbers, text_cells
from .links import Links, Network, weight_bytes
from .node_table import NODE_TABLE
from .table_guess import Guess, Guesser
from .texts import cell_ids, is_absent, label


def from_table(frame: Any, node_frame: Any, options: Options, progress: Progress) -> Links:
    if frame.shape[1] + (not has_row_numbers(frame.index)) * frame.index.nlevels < 2:
        raise ValueError(f"a table of links needs two ends, but has only {list(frame.columns)}")
    if not len(frame):
        raise ValueError("a table of links needs at least one link, but has no rows")
    has_nodes = node_frame is not None and node_frame.notna().any(axis=None)
    node_table = Table.of(NODE_TABLE, node_frame) if has_nodes else None
    guess = Guesser(frame, node_table, options, progress).best()
    if guess.layout != "links" and not options.layout:
        guess.notes.append(f'Read the table in the layout "{guess.layout}".')
    node_of = _name_nodes(guess)
    if guess.has_a_link_a_row:
        _settle_weights(guess)
        _warn_of_a_link_in_the_header(guess, node_of)
    elif guess.is_matrix and options.weight is None and options.threshold is None:
        _drop_signs(guess)
    with working("Reading", progress) as on_progress:
        read = _core.read_table(guess.options, on_progress, guess.table, node_table)
    ids, networks, attributes, notes = read
    links = Links(
        guess.table.subject,
        [node_of.get(id, id) for id in ids],
        [Network(*each) for each in networks],
        may_gain_nodes=not guess.is_matrix,
        attributes=dict(attributes),
        notes=[*guess.notes, *notes],
    )
    if guess.layout == "matrix":
        # The core has them in the order of the columns, and users expect that of the rows.
        place = {node: at for at, node in enumerate(node_of.values())}
        links.reorder(sorted(links.nodes, key=lambda node: place.get(node, len(place))))
    return links


def _name_nodes(guess: Guess) -> dict[str, Hashable]:
    """Gives each node in the table a text of its own, and returns the node of each text."""
    table = guess.table
    found = {at: distinct(table.columns[at]) for at in guess.columns("source", "target", "id")}
    nodes = dict.fromkeys(node for values, _ in found.values() for node in values)
    if not (guess.is_matrix or guess.has_a_link_a_row):
        # A cell may list several names, which the core takes apart.
        return {label(node): node for node in reversed(nodes)}
    if guess.is_matrix and table.header is None:
        # The core counts from 1 where pandas counts from 0.
        return {str(at + 1): at for at in range(len(table.cells)) if guess.layout == "matrix"}
    entries = guess.columns("weight") if guess.is_matrix else []
    above = {at: _as_in_rows(table.columns[at].name, nodes) for at in entries}
    nodes |= dict.fromkeys(above.values())
    texts = dict(zip(nodes, cell_ids(list(nodes)), strict=True))
    for at, values in found.items():
        table.cells[at] = text_cells(values, texts.__getitem__)
    if table.header is not None:
        for at, node in above.items():
            table.header[at] = texts[node]
    if twins := [node for node in nodes if not isinstance(node, str) and label(node) in nodes]:
        pair = f"{twins[0]!r} and {label(twins[0])!r}"
        guess.notes.append(f"Some nodes differ only in type, such as {pair}. They were kept apart.")
    return {text: node for node, text in texts.items()}


def _as_in_rows(name: Hashable, rows: Container[Hashable]) -> Hashable:
    """read_csv makes numbers of the names beside a matrix, but leaves those above it as text."""
    if isinstance(name, str) and name not in rows:
        for number in (int, float):
            with contextlib.suppress(ValueError):
                return number(name) if number(name) in rows else name
    return name


def _settle_weights(guess: Guess) -> None:
    """Python has numbers that no file has, such as True. As in a graph, no weight means 1."""
    for at in guess.columns("weight"):
        column = guess.table.columns[at]
        if lacking := column.isna().sum():
            guess.notes.append(f"Gave weight 1 to the links that have none: {lacking}.")
        if column.dtype.kind in "biuf":
            guess.table.cells[at] = column.to_numpy(dtype="float64", na_value=1).tobytes()
            continue
        cells = [1 if is_absent(cell) else cell for cell in column.tolist()]
        if any(isinstance(cell, str | dict) for cell in cells):
            guess.table.cells[at] = cells_of(type(column)(cells, dtype=object))
        else:
            guess.table.cells[at] = weight_bytes(cells, column.name, []) or b""


def _drop_signs(guess: Guess) -> None:
    """As in a numpy matrix, `weight=None` makes a link of a negative entry too."""
    for at in guess.columns("weight"):
        if (column := guess.table.columns[at]).dtype.kind in "if":
            guess.table.cells[at] = cells_of(abs(column))


def _warn_of_a_link_in_the_header(guess: Guess, ids: Container[str]) -> None:
    """read_csv takes the first line for a header even if the file has none."""
    header = guess.table.header
    names = [header[at] for at in guess.columns("source", "target")] if header else []
    if len(names) == 2 and all(name in ids for name in names) and names != ["0", "1"]:
        warn(
            f"The columns {names[0]!r} and {names[1]!r} are named like nodes. If that is the first "
            "link of a file without a header, read the file with header=None, or pass its path."
        )
