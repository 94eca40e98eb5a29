"""A pandas table of links, or an adjacency matrix with the nodes above and beside it."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from .links import Links, index_bytes, weight_bytes
from .matrices import from_matrix


def find_column(table: Any, names: Iterable[str]) -> Hashable | None:
    """The first of these lower-case names that the table has in any case."""
    columns = {str(column).lower(): column for column in reversed(table.columns)}
    return next((columns[name] for name in names if name in columns), None)


def named_column(table: Any, keyword: str, name: Hashable) -> Hashable:
    if not (isinstance(name, Hashable) and name in table.columns):
        raise ValueError(f"{keyword} must be one of {list(table.columns)}, but is {name!r}")
    return name


def check_columns(table: Any, subject: str) -> None:
    if not table.columns.is_unique:
        repeated = table.columns[table.columns.duplicated()][0]
        raise ValueError(f"{subject} has the column {repeated!r} twice")


def is_adjacency(table: Any) -> bool:
    if table.shape[0] != table.shape[1] or set(table.index) != set(table.columns):
        return False
    # Two or three links without names for their columns are square too.
    return len(table) > 3 or list(table.columns) != list(range(len(table)))


def from_table(table: Any, weight: Hashable | None, keywords: Mapping[str, Any]) -> Links:
    check_columns(table, "the table of links")
    if keywords.get("source_column") is None and is_adjacency(table):
        return from_matrix(table[table.index].to_numpy(), weight is not None, table.index.tolist())
    if weight == "weight":
        weight = weight if weight in table.columns else find_column(table, ["weight"])
    elif weight is not None:
        named_column(table, "weight", weight)
    notes: list[str] = []
    source, target = _ends(table, weight, keywords, notes)
    whole = table.dropna(subset=[source, target])
    if len(whole) < len(table):
        notes.append(f"Left out the rows that lack an end: {len(table) - len(whole)}.")
    index: dict[Hashable, int] = {}
    pairs = zip(whole[source].tolist(), whole[target].tolist(), strict=True)
    ends = [index.setdefault(node, len(index)) for pair in pairs for node in pair]
    weights = None
    if weight is not None:
        column = whole[weight]
        if column.hasnans:
            notes.append(f"Gave weight 1 to the links that have none: {column.isna().sum()}.")
        cells = column.astype(object).where(column.notna(), None).tolist()
        weights = weight_bytes(cells, weight, notes)
    sources, targets = index_bytes(ends[::2]), index_bytes(ends[1::2])
    return Links("The table of links", list(index), sources, targets, weights, notes=notes)


def _ends(
    table: Any, weight: Hashable | None, keywords: Mapping[str, Any], notes: list[str]
) -> tuple[Hashable, Hashable]:
    def chosen(keyword: str, usual: list[str]) -> Hashable | None:
        name = keywords.get(keyword)
        return find_column(table, usual) if name is None else named_column(table, keyword, name)

    ends = [chosen("source_column", ["source", "from"]), chosen("target_column", ["target", "to"])]
    others = [name for name in table.columns if name not in (*ends, weight)]
    if ends.count(None) > len(others):
        raise ValueError(f"a table of links needs two ends, but has only {list(table.columns)}")
    source, target = (others.pop(0) if end is None else end for end in ends)
    if source == target:
        raise ValueError(f"the source and the target are both the column {source!r}")
    if None in ends:
        notes.append(
            f"Took the links to run from the column {source!r} to {target!r}. "
            "source_column= and target_column= choose others."
        )
    return source, target
