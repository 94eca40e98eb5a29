"""The forms in which `score` takes a partition."""

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from typing import Any

from . import _core
from ._dataset import Dataset
from ._inputs.labels import by_node
from ._inputs.links import is_instance
from ._inputs.texts import is_absent, label
from ._options import Options
from ._results.partition import Partition
from ._results.states import State


def given_modules(
    partition: Any, dataset: Dataset, options: Options
) -> "list[list[str]] | _core._States":
    """The modules of the core's nodes. Modules by layer come after the ids and layers of states."""
    states = _of_states(partition, dataset, options.multilevel) if options.has_layers else None
    if states is None:
        modules = _modules(partition, dataset.input_nodes, options.multilevel)
        return _level_columns([modules[at] for at in dataset.origins], options.multilevel)
    ids = dict(zip(dataset.core_nodes, dataset.data.ids(), strict=True))
    for node, _, _ in states:
        if node not in ids:
            raise ValueError(f"the partition has {node!r}, which is not a node of the graph")
    levels = _level_columns([module for *_, module in states], options.multilevel)
    return [ids[node] for node, *_ in states], [label(layer) for _, layer, _ in states], levels


def _of_states(partition: Any, dataset: Dataset, multilevel: bool) -> list[Any] | None:
    """The node, layer and module of each state. None if the partition is by node."""
    states: Any = partition.states if isinstance(partition, Partition) else partition
    if is_instance(states, "pandas", "DataFrame") and {"id", "layer", "module"} <= set(states):
        has_paths = multilevel and "path" in states and states["path"].notna().all()
        columns = ("id", "layer", "path" if has_paths else "module")
        return list(zip(*(states[name].tolist() for name in columns), strict=True))
    if isinstance(states, list) and states and all(isinstance(it, State) for it in states):
        return [(it.id, it.layer, (multilevel and it.path) or it.module) for it in states]
    if isinstance(states, Mapping) and states:
        # A node may be a pair itself.
        are_pairs = all(isinstance(key, tuple) and len(key) == 2 for key in states)
        if are_pairs and states.keys().isdisjoint(dataset.input_nodes):
            return [(*key, module) for key, module in states.items()]
    return None


def _level_columns(modules: Sequence[Any], multilevel: bool) -> list[list[str]]:
    """For each level from the top, each module as text."""
    paths = [each if multilevel and isinstance(each, tuple | list) else (each,) for each in modules]
    numbers: dict[Hashable, int] = {}

    def cell(path: Sequence[Hashable], depth: int) -> str:
        if depth >= len(path) or is_absent(path[depth]):
            return ""
        return str(numbers.setdefault(path[depth], len(numbers)))

    return [[cell(path, depth) for path in paths] for depth in range(max([1, *map(len, paths)]))]


def _modules(partition: Any, nodes: Sequence[Hashable], multilevel: bool) -> list[Any]:
    if isinstance(partition, Partition):
        modules = partition.paths if multilevel else partition.membership
        partition = dict(zip(partition.nodes, modules, strict=True))
    elif is_instance(partition, "igraph", "Clustering"):
        partition = partition.membership
    elif isinstance(partition, Iterable) and not (
        isinstance(partition, Mapping) or hasattr(partition, "ndim")
    ):
        partition = list(partition)
        kinds = Set if multilevel and len(partition) == len(nodes) else Set | list
        if all(isinstance(each, kinds) for each in partition):
            partition = _of_communities(partition, set(nodes))
    return by_node("partition", partition, nodes, [])


def _of_communities(communities: list[Any], nodes: set[Hashable]) -> dict[Hashable, int]:
    modules: dict[Hashable, int] = {}
    for module, community in enumerate(communities):
        for node in community:
            if node not in nodes:
                raise ValueError(f"the partition has {node!r}, which is not a node of the graph")
            if modules.setdefault(node, module) != module:
                raise ValueError(f"the partition has {node!r} in two communities")
    return modules
