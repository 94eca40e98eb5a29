"""Asks the core what a pandas table holds, with its index and without."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Any

from .. import _core
from .._keywords import Progress
from .._messages import warn
from .._options import Options
from .._progress import working
from .cells import Table, distinct, find_column, has_row_numbers
from .texts import label


@dataclass
class Guess:
    table: Table
    #: With the columns as the core names them in this table.
    options: Options
    layout: str
    roles: list[str]
    #: Why a file would stop and ask.
    doubt: str | None
    notes: list[str] = field(default_factory=list)

    @property
    def is_matrix(self) -> bool:
        return self.layout in ("matrix", "two-mode-matrix")

    @property
    def has_a_link_a_row(self) -> bool:
        return self.layout in ("links", "contacts", "layers", "two-mode-links")

    def columns(self, *roles: str) -> list[int]:
        return [at for at, role in enumerate(self.roles) if role in roles]


@dataclass
class Guesser:
    frame: Any
    #: A table of nodes, which helps to tell the links' ends.
    nodes: Table | None
    options: Options
    progress: Progress

    def best(self) -> Guess:
        frame, table = self.frame, Table.of("The table", self.frame)
        if frame.shape[1] < 2 or self._names_a_level():
            return self._guess(table.with_index(frame))
        guess = self._guess(table)
        if not has_row_numbers(frame.index) or _numbers_may_name_rows(frame, guess):
            with_index = self._guess(table.with_index(frame))
            guess = with_index if _index_has_nodes(frame, with_index, guess) else guess
        return guess if guess.doubt is None or guess.is_matrix else self._as_links(guess)

    def _names_a_level(self) -> bool:
        chosen = {self.options.source_column, self.options.target_column} - {None}
        return bool(chosen.difference(self.frame.columns).intersection(self.frame.index.names))

    def _as_links(self, doubted: Guess) -> Guess:
        """Where a file would stop and ask, programs rely on getting a link for each row."""
        guess = doubted
        if not doubted.has_a_link_a_row:
            guess = self._ask(doubted.table, replace(doubted.options, layout=("links",)))
        ends = [guess.columns(role) for role in ("source", "target")]
        if not all(ends) or self.options.layout:
            return doubted
        source, target = (_column_choice(guess.table, at) for at, *_ in ends)
        options = replace(guess.options, source_column=source, target_column=target)
        guess = self._ask(guess.table, replace(options, layout=(guess.layout,)))
        if guess.doubt:
            guess = self._ask(guess.table, replace(guess.options, weight_column="none"))
        taken = ", ".join(
            f"{self.frame.columns[at]!r} as the {guess.roles[at]}"
            for at in guess.columns("source", "target", "weight")
        )
        guess.notes.append(
            f"The table is unclear: {doubted.doubt}. Took {taken}. "
            "source_column=, target_column=, weight= and layout= "
            "let you choose other columns or another layout."
        )
        warn(guess.notes[-1])
        return guess

    def _guess(self, table: Table) -> Guess:
        given, levels = self.options, len(table.cells) - self.frame.shape[1]

        def choice(keyword: str, name: Hashable | None) -> str | None:
            if name is None:
                return None
            if any(name == level.name for level in table.columns[:levels]):
                return str(name)
            return _column_choice(table, levels + find_column(self.frame, keyword, name))

        source = choice("source_column", given.source_column)
        target = choice("target_column", given.target_column)
        if source is not None and source == target:
            name = given.source_column
            raise ValueError(f"the source and the target are both the column {name!r}")
        named = choice("weight", None if given.weight == "weight" else given.weight)
        weight = "none" if given.weight is None else named
        options = replace(given, source_column=source, target_column=target, weight_column=weight)
        return self._ask(table, options)

    def _ask(self, table: Table, options: Options) -> Guess:
        with working("Reading", self.progress) as on_progress:
            guessed = _core.guess_table(options, on_progress, table, self.nodes)
        return Guess(table, options, *guessed)


def _index_has_nodes(frame: Any, with_index: Guess, without: Guess) -> bool:
    """An index may as well name the links, and is then no part of the network."""
    index, are_links = frame.index, without.has_a_link_a_row and without.doubt is None
    if with_index.is_matrix:
        is_square = len(index) == frame.shape[1]
        if without.table.header is None:
            return is_square and (len(index) > 3 or not are_links)
        return with_index.layout == "matrix" or has_row_numbers(index) or not are_links
    if has_row_numbers(index) or with_index.doubt is not None:
        return False
    if not with_index.has_a_link_a_row:
        return not are_links or _shared_nodes(with_index) > _shared_nodes(without)
    levels = with_index.table.columns[: -frame.shape[1]]
    ends = [levels[at] for at in with_index.columns("source", "target") if at < len(levels)]
    if not ends or any(end.name is None for end in ends):
        return False
    others = set(range(len(levels), len(with_index.roles))) - set(with_index.columns("weight"))
    # Links have a name each, while a node is usually an end of several.
    if not all(end.is_unique for end in ends) or len(others) < 2:
        return True
    # Numbers of links match numbers of nodes by chance.
    are_numbers = all(end.dtype.kind in "iu" for end in ends)
    return not are_numbers and _shared_nodes(with_index) > _shared_nodes(without)


def _shared_nodes(guess: Guess) -> int:
    """How many nodes are both where links start and where they end."""
    starts, ends = (
        {node for at in guess.columns(*roles) for node in distinct(guess.table.columns[at])[0]}
        for roles in (("source", "id"), ("target",))
    )
    return len(starts & ends)


def _numbers_may_name_rows(frame: Any, without_index: Guess) -> bool:
    """Whether an index of plain numbers may name the rows of a matrix."""
    names = list(map(label, frame.columns))
    if len(names) == len(frame) and set(names) == set(map(label, frame.index)):
        # Two or three links in columns without names are such a square too.
        return len(names) > 3 or without_index.table.header is not None
    has_names = without_index.is_matrix and without_index.columns("id")
    return not has_names and names != list(map(str, range(len(names))))


def _column_choice(table: Table, at: int) -> str:
    return (table.header and table.header[at]) or str(at + 1)
