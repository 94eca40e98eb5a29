"""Small parts of results, with the fields that they have in the command line's JSON."""

import importlib
import json
import math
from dataclasses import astuple, dataclass, replace
from typing import Any

from .._messages import with_keywords


@dataclass(frozen=True)
class Codelength:
    """In bits per step: total = inter + intra + eta × metadata. `metadata` is label mixing."""

    total: float
    inter: float
    intra: float
    metadata: float


@dataclass(frozen=True)
class Attribute:
    """One attribute's label mixing (`metadata`), before its weight, and its AMI with the modules.

    Numbers have no AMI, so there it is NaN. They have `explained`, the share of their variance that
    lies between modules, and the `precision` that was used.
    """

    name: str
    weight: float
    metadata: float
    ami: float
    explained: float | None = None
    precision: float | None = None

    def __eq__(self, other: object) -> bool:
        """NaN is not equal to itself, but two equal results must be equal."""
        return isinstance(other, Attribute) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[object, ...]:
        return astuple(replace(self, ami=math.inf) if math.isnan(self.ami) else self)

    @classmethod
    def _of(cls, record: dict[str, Any]) -> "Attribute":
        record = record | {"ami": math.nan if record["ami"] is None else record["ami"]}
        return cls(**record)


@dataclass(frozen=True)
class Guess:
    """For a node whose label is unknown: the label of most flow in its module, or the mean number.

    `share` is that label's share of the flow of the module's known nodes. It is None for numbers,
    and where the guess comes from the whole network because the module has no known node.
    """

    value: str | float
    share: float | None


@dataclass(frozen=True)
class HiddenScore:
    """Of the `nodes` whose label `hide` made unknown, the share guessed correctly in three ways.

    The guess is that of the node's module, the most common label, or a vote of its neighbours.
    For numbers, each is the share of the squared error that is saved beside guessing the mean.
    """

    nodes: int
    modules: float
    commonest: float
    neighbours: float


@dataclass(frozen=True)
class SteadyRange:
    """A range of eta in which at most 5% of the flow is in another module than at `eta`."""

    eta_from: float
    eta_to: float
    eta: float
    modules: int


@dataclass(frozen=True)
class Level:
    """One depth of a hierarchy: how many modules it has, and their AMI with the first attribute."""

    modules: int
    ami: float | None
    #: In place of the AMI, if that attribute is taken as numbers.
    explained: float | None = None


@dataclass(frozen=True)
class Spread:
    """The 5th, 50th and 95th percentile."""

    low: float
    median: float
    high: float


def parse_report(text: str) -> Any:
    report = json.loads(text)
    report["notes"] = [with_keywords(note) for note in report["notes"]]
    if report["settings"]["eta"] is not None:
        report["settings"]["eta"] = float(report["settings"]["eta"])
    return report


def levels_of(record: dict[str, Any]) -> list[Level] | None:
    return [Level(**level) for level in record["levels"]] if "levels" in record else None


def hidden_of(record: dict[str, Any]) -> HiddenScore | None:
    return HiddenScore(**record["hidden"]) if record.get("hidden") else None


def range_of(record: dict[str, Any]) -> dict[str, Any]:
    """The two ends of a range of eta. In JSON the last range has no end."""
    eta_to = math.inf if record.get("eta_to") is None else record["eta_to"]
    return {"eta_from": float(record["eta_from"]), "eta_to": eta_to}


def library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        package = name.partition(".")[0]
        raise ModuleNotFoundError(f"This needs {package}. Run: pip install {package}") from error
