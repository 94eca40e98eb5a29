"""The keywords that several functions share. docs/python.md says what each does."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from datetime import timedelta
from typing import Any, Literal, TypeAlias, TypedDict

Attributes: TypeAlias = str | Iterable[Hashable | Mapping[str, Any]] | Mapping[Any, float] | None
Names: TypeAlias = str | Iterable[Hashable] | None
Numbers: TypeAlias = (
    str | Iterable[Hashable | Mapping[str, Any]] | Mapping[Any, float | None] | None
)
Progress: TypeAlias = bool | Callable[[float], object]
Lines: TypeAlias = int | str | Iterable[str] | Mapping[Any, int] | None
Effort: TypeAlias = Literal["quick", "normal", "thorough"]


class InputKeywords(TypedDict, total=False):
    nodes: Any
    labels: Any
    weight: Hashable | None
    source_column: Hashable
    target_column: Hashable
    id_column: Hashable
    header: bool | None
    layout: str | Iterable[str] | Mapping[Any, str] | None
    roles: str | Iterable[str] | Mapping[Any, str] | None
    header_line: Lines
    body_line: Lines
    threshold: float | None
    project: Hashable | None
    slice: str | float | timedelta | None


class ModelKeywords(InputKeywords, total=False):
    bins: int | None
    numbers: Numbers
    missing: Literal["label", "unknown"]
    hide: float
    hide_seed: int
    network: str | None
    layers: Names
    relax_rate: float
    relax_limit: int | None
    flow: Literal["undirected", "teleport", "directed"]
    tau: float
    repeats: Literal["once", "sum"] | None
    markov_time: float
    progress: Progress


class SearchKeywords(ModelKeywords, total=False):
    modules: int | None
    effort: Effort
    seed: int
    threads: int | None


def check_keywords(function: str, given: Iterable[str], known: Iterable[str]) -> None:
    from difflib import get_close_matches

    known, given = sorted(known), set(given)
    if given >= {"version", "layouts"}:
        raise TypeError(
            f"{function}() does not take a result's settings, because they do not hold every "
            "option of its run. To repeat the run, call etascope.repeat(result, graph)"
        )
    for keyword in given.difference(known):
        near = get_close_matches(keyword, [*known, "attributes", "eta"], n=1)
        advice = f". Did you mean {near[0]!r}?" if near and near[0] != keyword else ""
        raise TypeError(f"{function}() got an unexpected keyword argument {keyword!r}{advice}")
