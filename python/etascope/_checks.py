"""Checks of an option's type. The core checks what its value may be."""

import math
import numbers
import operator
from collections.abc import Callable
from typing import Any, TypeVar

T = TypeVar("T")
Check = Callable[[str, Any], T]


def wrong_type(name: str, expected: str, value: object) -> TypeError:
    found = repr(value) if isinstance(value, str | numbers.Number | None) else type(value).__name__
    return TypeError(f"{name} must be {expected}, but is {found}")


def real(name: str, value: Any) -> float:
    if isinstance(value, str) and value == "inf":
        return math.inf
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise wrong_type(name, "a number", value)
    try:
        return float(value)
    except OverflowError:
        raise ValueError(f"{name} is too large") from None


def whole(least: int, most: int = 2**32 - 1) -> Check[int]:
    def check(name: str, value: Any) -> int:
        if isinstance(value, bool) or not isinstance(value, numbers.Integral):
            raise wrong_type(name, "a whole number", value)
        number = operator.index(value)
        if not least <= number <= most:
            raise ValueError(f"{name} must be from {least} to {most}, but is {number}")
        return number

    return check


def flag(name: str, value: Any) -> bool:
    if not isinstance(value, numbers.Integral) and type(value).__name__ not in ("bool", "bool_"):
        raise wrong_type(name, "True or False", value)
    return bool(value)


def text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise wrong_type(name, "a string", value)
    return value


def as_text(name: str, value: Any) -> str:
    """For the names of columns and for labels, which may be numbers in Python."""
    return str(value)


def optional(check: Check[T]) -> Check[T | None]:
    return lambda name, value: None if value is None else check(name, value)
