"""`repeat`, which makes a result's call again."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar, overload

from ._checks import wrong_type
from ._functions import partition, rewiring_test, score, shuffle_test, stability, suggest, sweep
from ._results.call import Repeatable

Result = TypeVar("Result", bound=Repeatable)

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    each.__name__: each
    for each in (partition, score, sweep, suggest, stability, shuffle_test, rewiring_test)
}


@overload
def repeat(result: Result, graph: Any, **keywords: Any) -> Result: ...
@overload
def repeat(result: Mapping[str, Any], graph: Any, **keywords: Any) -> Any: ...
def repeat(result: Any, graph: Any, **keywords: Any) -> Any:
    """Repeats the run that gave a result: the same function, with the same options.

    >>> import networkx as nx
    >>> graph = nx.karate_club_graph()
    >>> best = sweep(graph, "club", weight=None).at(0.7)
    >>> repeat(best, graph) == best
    True

    Args:
        result: Any result, or its `call`, which can be kept as JSON.
        graph: The network, as you gave it before.
        keywords: The data that you gave beside it: `nodes`, `labels`, or the `partition` to score.
            Any other keyword changes that option.
    """
    call = result.call if isinstance(result, Repeatable) else result
    if not (isinstance(call, Mapping) and call.get("function") in _FUNCTIONS):
        raise wrong_type("result", "a result of Etascope, or its call", result)
    for name in call["needs"]:
        if keywords.get(name) is None:
            raise TypeError(f"the run had {name}=, so repeat() needs {name}= too")
    # A result may come from another, by `Path.at` and then by `Partition.stability`.
    chosen, at, stable = (dict(call.get(key) or {}) for key in ("keywords", "at", "stability"))
    if at:
        at |= {name: keywords.pop(name) for name in ("eta", "margins", "guess") if name in keywords}
    stable |= {name: keywords.pop(name) for name in stable if name in keywords}
    if keywords.keys() & {"modules", "markov_time"}:
        # These two say the same in two ways, so a new one replaces both.
        chosen = {name: it for name, it in chosen.items() if name not in ("modules", "markov_time")}
    repeated = _FUNCTIONS[call["function"]](graph, **chosen | keywords)
    repeated = repeated.at(**at) if at else repeated
    return (
        repeated.stability(**stable, progress=keywords.get("progress", True))
        if stable
        else repeated
    )
