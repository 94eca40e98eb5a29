"""From whatever a user holds, and the keywords of a call, to a dataset and options."""

import os
import sys
from array import array
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from .. import _core
from .._checks import wrong_type
from .._dataset import Dataset
from .._messages import warn
from .._options import Options
from .._progress import working
from .graphs import from_igraph, from_networkx
from .labels import label_columns
from .layers import from_layers
from .links import Links, is_instance
from .matrices import from_matrix
from .node_table import add_node_table
from .tables import from_table
from .texts import are_labels, label, node_ids

_KINDS = (
    "a networkx or igraph graph, a scipy or numpy matrix, a pandas table, or paths; "
    "or for layers a list or dict of graphs or matrices"
)


def read(
    graph: Any,
    keywords: Mapping[str, Any],
    wanted: Iterable[str] = (),
    partition: Path | None = None,
) -> tuple[Dataset, Options]:
    """`wanted` names attributes that are needed beside the chosen, and `partition` a file."""
    if (layers := _as_layers(graph, keywords)) is not None:
        is_chosen = keywords.get("network") is not None or keywords.get("layers") is not None
        graph, keywords = layers, keywords if is_chosen else {**keywords, "layers": "all"}
    options = Options.of(keywords)
    wanted = [*wanted, *options.within, *(name for name, *_ in options.attributes)]
    parts = list(graph) if isinstance(graph, list | tuple) else [graph]
    parts += [] if keywords.get("nodes") is None else [keywords["nodes"]]
    if parts and all(isinstance(part, str | os.PathLike) for part in parts):
        dataset, options = _read_files(parts, keywords, options, wanted, partition)
    elif len(parts) == 1 or (len(parts) == 2 and is_instance(parts[1], "pandas", "DataFrame")):
        dataset, options = _read_memory(parts, keywords, options, wanted)
    elif keywords.get("nodes") is not None:
        raise wrong_type(
            "nodes", "a pandas table, or a path if the network is a path too", keywords["nodes"]
        )
    else:
        raise wrong_type("graph", _KINDS, graph)
    if "flow" not in keywords and dataset.data.is_directed(options.network):
        warn(
            "The links are directed, but the default flow follows them both ways. To follow their "
            'direction, pass flow="directed" or flow="teleport". '
            'To stop this warning, pass flow="undirected".'
        )
    return dataset, options


def _as_layers(graph: Any, keywords: Mapping[str, Any]) -> dict[Hashable, Any] | None:
    """None unless it is a list or dict of graphs or matrices."""
    if isinstance(graph, list | tuple):
        # A list of one graph is that graph, unless layers are asked for.
        if len(graph) < 2 and keywords.get("layers") is None:
            return None
        graph = dict(enumerate(graph))
    is_layers = isinstance(graph, Mapping) and graph and all(map(_is_network, graph.values()))
    return dict(graph) if is_layers else None


def _read_files(
    parts: list[Any],
    keywords: Mapping[str, Any],
    options: Options,
    wanted: list[str],
    partition: Path | None,
) -> tuple[Dataset, Options]:
    _refuse(keywords, ["labels"], "files. Give a file of nodes instead")
    if (weight := options.weight) != "weight":
        options = replace(options, weight_column="none" if weight is None else label(weight))
    # To the core, - is standard input.
    paths = ["./-" if part == "-" else os.path.expanduser(os.fsdecode(part)) for part in parts]
    with working("Reading", _unless_function(keywords)) as on_progress:
        data = _core.read_files(options, on_progress, paths, partition, wanted)
    ids = data.ids()
    return Dataset(data, ids, range(len(ids))), options


def _read_memory(
    parts: list[Any], keywords: Mapping[str, Any], options: Options, wanted: list[str]
) -> tuple[Dataset, Options]:
    graph, *node_table = parts
    _refuse(keywords, ["header", "header_line", "body_line"], "data in memory")
    if is_instance(graph, "pandas", "DataFrame"):
        nodes = node_table[0] if node_table else None
        links = from_table(graph, nodes, options, _unless_function(keywords))
    else:
        _refuse(keywords, ["slice"], "links without times. Give a table or a file of contacts")
        _refuse(
            keywords, ["source_column", "target_column", "layout", "roles"], "anything but tables"
        )
        links = _links(graph, options.weight)
    if node_table:
        add_node_table(links, node_table[0], keywords.get("id_column"))
    else:
        _refuse(keywords, ["id_column"], "a network without a table of nodes")
    if keywords.get("labels") is not None:
        columns = label_columns(keywords["labels"], links.nodes, links.notes)
        links.attributes.update(columns)
        wanted = [*wanted, *columns]
        if keywords.get("attributes") is None:
            options = replace(options, attributes=tuple((name, 1.0, None) for name in columns))
    if links.is_multigraph and options.repeats is None:
        options = replace(options, repeats="sum")
    attributes = [
        (name, list(map(label, values)))
        for name, values in links.attributes.items()
        if name in wanted or are_labels(values)
    ]
    with working("Reading", _unless_function(keywords)) as on_progress:
        data, order = _core.read_links(
            options, on_progress, links, node_ids(links.nodes), attributes
        )
    igraph = graph if is_instance(graph, "igraph", "Graph") else None
    keys = {label(key): key for key in graph} if type(graph) is dict else None
    return Dataset(data, links.nodes, array("I", order), igraph, keys), options


def _links(graph: Any, weight: Hashable | None) -> Links:
    if is_instance(graph, "networkx", "Graph"):
        return from_networkx(graph, weight)
    if is_instance(graph, "igraph", "Graph"):
        return from_igraph(graph, weight)
    if _is_network(graph):
        return from_matrix(graph, weight is not None)
    if isinstance(graph, dict) and graph and all(map(_is_network, graph.values())):
        return from_layers({key: _links(each, weight) for key, each in graph.items()})
    raise wrong_type("graph", _KINDS, graph)


def _is_network(graph: Any) -> bool:
    """Whether it is a graph or a matrix."""
    sparse = sys.modules.get("scipy.sparse")
    kinds = [("networkx", "Graph"), ("igraph", "Graph"), ("numpy", "ndarray")]
    return any(is_instance(graph, *kind) for kind in kinds) or bool(
        sparse and sparse.issparse(graph)
    )


def _refuse(keywords: Mapping[str, Any], names: list[str], kind: str) -> None:
    for name in names:
        if keywords.get(name) is not None:
            raise ValueError(f"{name}= is not for {kind}")


def _unless_function(keywords: Mapping[str, Any]) -> Any:
    """A user's function hears only of the search, so that its shares never fall."""
    progress = keywords.get("progress", True)
    return not callable(progress) and progress
