"""Small parts of results, with the fields that they have in the command line's JSON."""

import importlib
import json
from dataclasses import dataclass
from typing import Any

from .._messages import with_keywords


@dataclass(frozen=True)
class Codelength:
    """In bits per step: total = inter + intra + eta × metadata."""

    total: float
    inter: float
    intra: float
    metadata: float


@dataclass(frozen=True)
class Attribute:
    """An attribute's own metadata term, before its weight, and its AMI with the modules."""

    name: str
    weight: float
    metadata: float
    ami: float


@dataclass(frozen=True)
class Level:
    """One depth of a hierarchy: how many modules it has, and their AMI with the first attribute."""

    modules: int
    ami: float | None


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


def library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        package = name.partition(".")[0]
        raise ModuleNotFoundError(f"This needs {package}. Run: pip install {package}") from error
