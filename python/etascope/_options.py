"""The options of a run, in the form that the core takes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ._checks import Check, as_text, flag, optional, real, text, whole, wrong_type

Choice = tuple[str, float, int | None]


@dataclass(frozen=True)
class Options:
    """The defaults are those of the command line."""

    #: Each one's name, weight and bins. Where it has none of its own, it takes `bins`.
    attributes: tuple[Choice, ...] = ()
    bins: int | None = None
    network: str | None = None
    flow: str = "undirected"
    tau: float = 0.15
    repeats: str | None = None
    eta: float = 1.0
    markov_time: float = 1.0
    modules: int | None = None
    multilevel: bool = False
    margins: bool = False
    effort: str = "normal"
    seed: int = 1
    threads: int | None = None
    layout: tuple[str, ...] = ()
    threshold: float | None = None
    project: str | None = None
    source_column: str | None = None
    target_column: str | None = None
    weight_column: str | None = None
    id_column: str | None = None
    header: bool | None = None

    @classmethod
    def of(cls, keywords: Mapping[str, Any]) -> "Options":
        """Checks the keywords that are options, and passes over the others."""
        if keywords.get("modules") is not None and "markov_time" in keywords:
            raise ValueError("modules finds a markov_time, so give only one of the two")
        given = keywords.keys() & _CHECKS.keys()
        return cls(**{name: _CHECKS[name](name, keywords[name]) for name in given})


def _attributes(name: str, value: Any) -> tuple[Choice, ...]:
    if isinstance(value, Mapping):
        return tuple(
            (str(key), real(f"the weight of {key!r}", it), None) for key, it in value.items()
        )
    if not isinstance(value, Iterable | None):
        raise wrong_type(name, "a list of names, or a dict of names and weights", value)
    names = [] if value is None else [value] if isinstance(value, str) else list(value)
    for each in names:
        if isinstance(each, Iterable) and not isinstance(each, str | tuple):
            raise wrong_type(f"each of {name}", "a name", each)
    return tuple((str(each), 1.0, None) for each in names)


def _layouts(name: str, value: Any) -> tuple[str, ...]:
    if isinstance(value, Mapping):
        return tuple(f"{file}={text(name, layout)}" for file, layout in value.items())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return tuple(text(name, each) for each in value)
    return () if value is None else (text(name, value),)


_CHECKS: dict[str, Check[Any]] = {
    "attributes": _attributes,
    "bins": optional(whole(2)),
    "network": optional(text),
    "flow": text,
    "tau": real,
    "repeats": optional(text),
    "eta": real,
    "markov_time": real,
    "modules": optional(whole(1)),
    "multilevel": flag,
    "margins": flag,
    "effort": text,
    "seed": whole(0, 2**64 - 1),
    "threads": optional(whole(1)),
    "layout": _layouts,
    "threshold": optional(real),
    "project": optional(as_text),
    "source_column": optional(as_text),
    "target_column": optional(as_text),
    "id_column": optional(as_text),
    "header": optional(flag),
}
