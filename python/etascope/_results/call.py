"""The record of the call that gave a result, which `etascope.repeat` makes again."""

import copy
from typing import Any, TypeVar

from .. import _core
from .._options import Options

Result = TypeVar("Result", bound="Repeatable")

#: The options that each function does not take.
_NOT_OF = {
    "partition": ("within",),
    "score": ("within", "modules", "effort", "seed"),
    "sweep": ("within", "margins", "guess", "eta"),
    "suggest": ("within", "margins", "guess", "eta"),
    "stability": ("within", "margins", "guess"),
    "shuffle_test": ("margins", "guess", "eta", "multilevel"),
    "rewiring_test": ("within", "margins", "guess", "eta"),
}


def call_of(function: str, options: Options, **own: Any) -> dict[str, Any]:
    """`own` are the function's keywords that are no options."""
    keywords = {key: it for key, it in options.keywords().items() if key not in _NOT_OF[function]}
    needs = list(options.inputs)
    if function == "score" and "partition_column" not in own:
        needs.append("partition")
    version = _core.version()
    return {
        "function": function,
        "keywords": keywords | own,
        "at": None,
        "needs": needs,
        "version": version,
    }


class Repeatable:
    # Not a field, so that `dataclasses.asdict` of a result stays as the command line's JSON.
    _call: dict[str, Any] | None = None

    @property
    def call(self) -> dict[str, Any]:
        """All that `etascope.repeat` needs beside the data: the function and all its keywords."""
        if self._call is None:
            raise ValueError("an earlier Etascope saved this result, and did not record the call")
        return copy.deepcopy(self._call)

    def _from(self: Result, call: dict[str, Any] | None) -> Result:
        object.__setattr__(self, "_call", call)
        return self
