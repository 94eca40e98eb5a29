"""The options of a run, in the form that the core takes."""

import json
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from ._checks import Check, as_text, finite, flag, one_of, optional, real, text, whole, wrong_type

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
    roles: tuple[str, ...] = ()
    header_line: tuple[str, ...] = ()
    body_line: tuple[str, ...] = ()
    threshold: float | None = None
    project: str | None = None
    source_column: str | None = None
    target_column: str | None = None
    weight_column: str | None = None
    id_column: str | None = None
    header: bool | None = None
    #: The name and value of each of `_EXTENSIONS` that was given. The core has their defaults.
    extensions: tuple[tuple[str, Any], ...] = ()
    #: The keyword `weight`. It becomes `weight_column` only for files and tables.
    weight: Hashable | None = "weight"
    #: The keywords that gave data beside the network.
    inputs: tuple[str, ...] = ()
    guess: bool = False
    within: tuple[str, ...] = ()
    slice: str | None = None

    @classmethod
    def of(cls, keywords: Mapping[str, Any]) -> "Options":
        """Checks the keywords that are options, and passes over the others."""
        if keywords.get("modules") is not None and "markov_time" in keywords:
            raise ValueError(
                "give either modules or markov_time, since modules chooses the Markov time for you"
            )
        given = keywords.keys() & _CHECKS.keys()
        inputs = tuple(name for name in ("nodes", "labels") if keywords.get(name) is not None)
        checked = {name: _CHECKS[name](name, keywords[name]) for name in given}
        return cls(inputs=inputs, extensions=extensions_in(keywords), **checked)

    @property
    def extensions_json(self) -> str:
        return json.dumps(dict(self.extensions))

    @property
    def has_layers(self) -> bool:
        """Whether layers are chosen, by name or by a slice."""
        by_slice = self.slice is not None and self.network is None
        return by_slice or bool(dict(self.extensions).get("layers"))

    def keywords(self) -> dict[str, Any]:
        """The keywords from which `of` makes these options again, but for those of no effect."""
        keywords = {name: getattr(self, name) for name in _CHECKS if name != "threads"}
        keywords["attributes"] = [
            {"name": name, "weight": weight, "bins": bins} for name, weight, bins in self.attributes
        ]
        for name in ("layout", "roles", "header_line", "body_line", "within"):
            keywords[name] = list(keywords[name]) or None
        if self.modules is not None:
            del keywords["markov_time"]
        return keywords | dict(self.extensions)


def extensions_in(given: Mapping[str, Any]) -> tuple[tuple[str, Any], ...]:
    return tuple(
        (name, check(name, given[name])) for name, check in _EXTENSIONS.items() if name in given
    )


def _attributes(name: str, value: Any) -> tuple[Choice, ...]:
    if isinstance(value, Mapping):
        return tuple(
            (str(key), real(f"the weight of {key!r}", it), None) for key, it in value.items()
        )
    names = _listed(name, value, "a list of names, or a dict of names and weights")
    return tuple(_attribute(name, each) for each in names)


def _listed(keyword: str, value: Any, expected: str) -> list[Any]:
    """One name stands for a list of one."""
    if not isinstance(value, Iterable | None):
        raise wrong_type(keyword, expected, value)
    return [] if value is None else [value] if isinstance(value, str) else list(value)


def _name(keyword: str, value: Any) -> str:
    if isinstance(value, Iterable) and not isinstance(value, str | tuple):
        raise wrong_type(f"each of {keyword}", "a name", value)
    return str(value)


def _names(keyword: str, value: Any) -> tuple[str, ...]:
    return tuple(_name(keyword, each) for each in _listed(keyword, value, "a list of names"))


def _attribute(keyword: str, value: Any) -> Choice:
    """From a name, or from a dict as `settings` has one for each attribute."""
    if isinstance(value, Mapping) and {"name"} <= value.keys() <= {"name", "weight", "bins"}:
        name = str(value["name"])
        weight = real(f"the weight of {name!r}", value.get("weight", 1))
        return name, weight, _CHECKS["bins"]("bins", value.get("bins"))
    return _name(keyword, value), 1.0, None


def _numbers(keyword: str, value: Any) -> list[dict[str, Any]]:
    """As `settings` has them: a dict with the name and the precision of each attribute."""

    def record(name: Any, precision: Any = None) -> dict[str, Any]:
        precision = optional(finite)(f"the precision of {name!r}", precision)
        return {"name": _name(keyword, name), "precision": precision}

    def is_record(each: Any) -> bool:
        return isinstance(each, Mapping) and {"name"} <= each.keys() <= {"name", "precision"}

    if isinstance(value, Mapping):
        return [record(*pair) for pair in value.items()]
    names = _listed(keyword, value, "a list of names, or a dict of names and precisions")
    return [record(**each) if is_record(each) else record(each) for each in names]


def _weight(name: str, value: Any) -> Hashable | None:
    if callable(value) or isinstance(value, bool) or not isinstance(value, Hashable):
        raise wrong_type(name, "the name of the links' weights, or None", value)
    return value


def _assignments(check: Check[str]) -> Check[tuple[str, ...]]:
    """One value, a list, or a dict by file or column, as the command line's KEY=VALUE."""

    def assignments(name: str, value: Any) -> tuple[str, ...]:
        if isinstance(value, Mapping):
            return tuple(f"{key}={check(name, each)}" for key, each in value.items())
        if isinstance(value, Iterable) and not isinstance(value, str):
            return tuple(check(name, each) for each in value)
        return () if value is None else (check(name, value),)

    return assignments


def _layers(name: str, value: Any) -> list[str]:
    """The keys of a dict of graphs, and the places in a list, may be numbers."""
    return [as_text(name, each) for each in _listed(name, value, '"all", or a list of names')]


def _span(name: str, value: Any) -> str:
    """
    >>> [_span("slice", each) for each in ("1h", 3600.0, timedelta(hours=1))]
    ['1h', '3600', '3600']
    """
    if isinstance(value, str):
        return value
    seconds = value.total_seconds() if isinstance(value, timedelta) else value
    return as_text(name, finite(name, seconds))


def _line(name: str, value: Any) -> str:
    return value if isinstance(value, str) else str(whole(0)(name, value))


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
    "guess": flag,
    "within": _names,
    "effort": text,
    "seed": whole(0, 2**64 - 1),
    "threads": optional(whole(1)),
    "layout": _assignments(text),
    "roles": _assignments(text),
    "header_line": _assignments(_line),
    "body_line": _assignments(_line),
    "threshold": optional(real),
    "project": optional(as_text),
    "slice": optional(_span),
    "source_column": optional(as_text),
    "target_column": optional(as_text),
    "id_column": optional(as_text),
    "header": optional(flag),
    "weight": _weight,
}

#: A check for each field of the core's `Extensions`. They cross to the core together, as JSON.
_EXTENSIONS: dict[str, Check[Any]] = {
    "missing": one_of("label", "unknown"),
    "numbers": _numbers,
    "hide": finite,
    "hide_seed": whole(0, 2**64 - 1),
    "layers": _layers,
    "relax_rate": finite,
    "relax_limit": optional(whole(0)),
}
