"""One partition at one eta."""

import json
import os
import pathlib
from array import array
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import TYPE_CHECKING, Any

from .. import _core
from .._checks import as_text, flag, optional, text, whole
from .._dataset import Dataset
from .._keywords import Effort, Progress
from .._messages import warn
from .._options import Options
from .._progress import working
from .call import Repeatable, call_of
from .layout import force_layout, given_positions
from .network_plot import plot_network, shown_labels
from .node_table import node_table
from .plotting import axes_or_new
from .records import (
    Attribute,
    Codelength,
    Guess,
    HiddenScore,
    Level,
    hidden_of,
    levels_of,
    library,
    parse_report,
)
from .stability import RESAMPLES, Stability
from .states import State, states_of
from .summary import MOST_ROWS, counted, summary_html

if TYPE_CHECKING:
    import igraph
    import pandas
    from matplotlib.axes import Axes

_FORMAT_OF_SUFFIX = {"net": "pajek", "txt": "links"}


@dataclass(frozen=True, repr=False)
class Partition(Repeatable):
    """The modules at one eta. Every list by node is in the input's order.

    >>> import etascope, networkx as nx
    >>> best = etascope.partition(nx.barbell_graph(3, 0))
    >>> best.communities
    [{0, 1, 2}, {3, 4, 5}]
    >>> best.membership
    [1, 1, 1, 2, 2, 2]

    Attributes:
        codelength: L and its terms, in bits per step.
        modules: How many there are. In a hierarchy this and `ami` are about the leaves.
        ami: With the first attribute. None without one, and for numbers.
        attributes: The metadata term and the AMI of each, or for numbers the variance explained.
        hidden: With `hide`, how many of the hidden labels are guessed correctly.
        methods: A paragraph for the methods section of a paper.
        levels: With `multilevel`, from the top down.
        states: With layers, each node's module and flow in each layer. `membership` then has the
            module with most of the node's flow.
        notes: What was merged, dropped or guessed, and what may surprise.
        settings: The options, as in the command line's JSON. `etascope.repeat` repeats the run.
    """

    eta: float
    codelength: Codelength
    modules: int
    ami: float | None
    modularity: float
    attributes: list[Attribute]
    levels: list[Level] | None
    notes: list[str]
    settings: dict[str, Any]
    _modules: "_core._Modules"
    _flows: bytes
    _margins: bytes
    _dataset: Dataset = field(compare=False)
    _options: Options = field(compare=False)
    # The defaults are for results that an earlier Etascope pickled.
    hidden: HiddenScore | None = None
    methods: str = ""
    _guesses: dict[int, dict[str, Guess]] | None = None
    states: list[State] | None = None
    _layered: "_core._Layered | None" = None

    @property
    def nodes(self) -> list[Hashable]:
        """The nodes as you gave them. For files, they are the ids, in the command line's order."""
        return self._dataset.in_input_order(self._dataset.core_nodes)

    @property
    def membership(self) -> list[int | None]:
        """Each node's module, from 1 by falling flow. A node with no link and no flow has None."""
        return [module or None for module in self._by_node("I", self._modules[0])]

    @property
    def full_membership(self) -> list[int]:
        """As `membership`, but a node with no module gets a number of its own, after the modules.

        scikit-learn takes this form. The numbers are the places in `communities`, counted from 1.

        >>> import etascope, networkx as nx
        >>> graph = nx.barbell_graph(3, 0)
        >>> graph.add_nodes_from(["Ann", "Bo"])
        >>> etascope.partition(graph).full_membership
        [1, 1, 1, 2, 2, 2, 3, 4]
        """
        spare = count(self.modules + 1)
        return [module or next(spare) for module in self.membership]

    @property
    def communities(self) -> list[set[Any]]:
        """The nodes of each module, as networkx gives them. Then each node without one, alone.

        With layers a node is only in its main module, so some of the sets may be empty.
        """
        communities: list[set[Any]] = [set() for _ in range(self.modules)]
        for node, module in zip(self.nodes, self.membership, strict=True):
            if module is None:
                communities.append({node})
            else:
                communities[module - 1].add(node)
        return communities

    @property
    def paths(self) -> list[tuple[int, ...]]:
        """Each node's modules from the top down, each from 1 by falling flow in its parent."""
        paths = self._modules[1] or [[], *([module + 1] for module in range(self.modules))]
        return [tuple(paths[module or 0]) for module in self.membership]

    @property
    def flows(self) -> list[float]:
        """How often the walk visits each node."""
        return self._by_node("d", self._flows)

    @property
    def shares(self) -> list[dict[int, float]] | None:
        """With layers, the share of each node's flow that is in each of its modules.

        >>> import etascope, networkx as nx
        >>> layers = {"work": nx.complete_graph("abcd"), "choir": nx.complete_graph("defg")}
        >>> shares = etascope.partition(layers).shares
        >>> [len(each) for each in shares]
        [1, 1, 1, 2, 1, 1, 1]
        """
        if self._layered is None:
            return None
        return [dict(each) for each in self._dataset.in_input_order(self._layered[1])]

    @property
    def margins(self) -> list[float | None] | None:
        """With `margins=True`, for each node the smallest rise in L if only that node moved."""
        return self._by_node("d", self._margins) if self._margins else None

    @property
    def guesses(self) -> dict[Hashable, dict[str, Guess]] | None:
        """With `guess=True`, for each node with an unknown label, the guess for each attribute.

        >>> import etascope, networkx as nx
        >>> labels = {"team": ["red", "red", None, "blue", "blue", "blue"]}
        >>> graph = nx.barbell_graph(3, 0)
        >>> etascope.partition(graph, labels=labels, missing="unknown", guess=True).guesses
        {2: {'team': Guess(value='red', share=1.0)}}
        """
        if self._guesses is None:
            return None
        by_node = zip(self.nodes, self._guesses_in_order(), strict=True)
        return {node: dict(guesses) for node, guesses in by_node if guesses}

    def stability(
        self,
        *,
        resamples: int = RESAMPLES,
        effort: Effort = "quick",
        seed: int | None = None,
        progress: Progress = True,
    ) -> Stability:
        """How well these modules come back when links are dropped, as in `etascope.stability`.

        Unless `seed` is set, it is that of the run.
        """
        resamples = whole(1)("resamples", resamples)
        checked = Options.of(
            {"effort": effort, "seed": self._options.seed if seed is None else seed}
        )
        own = {"resamples": resamples, "effort": checked.effort, "seed": checked.seed}
        data, resampling = self._dataset.data, (resamples, checked.effort, checked.seed)
        with working("Resampling", progress) as on_progress:
            report = _core.stability_of(
                self._options, on_progress, data, self._model_modules, self._is_found, resampling
            )
        call = self._call and self._call | {"stability": own}
        return Stability._of(self._dataset, report)._from(call)

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each node, with its labels, module and flow.

        Layers add `shares`. For a row for each state, use `pandas.DataFrame(result.states)`.
        `guess=True` adds the columns NAME_guess and NAME_guess_share for each attribute.

        >>> import etascope, networkx as nx
        >>> etascope.partition(nx.karate_club_graph(), "club").to_pandas().columns.tolist()
        ['club', 'module', 'flow']
        """
        pandas = library("pandas")
        columns = {"module": pandas.array(self.membership, dtype="Int64"), "flow": self.flows}
        if self.levels is not None:
            columns["path"] = self.paths
        if self._layered is not None:
            columns["shares"] = self.shares
        if self._margins:
            columns["margin"] = self.margins
        if self._guesses is not None:
            columns |= self._guess_columns()
        return node_table(self._dataset, columns)

    def to_igraph(self) -> "igraph.VertexClustering":
        """The `communities`, on the graph that went in if that was igraph's, or else on a new one.

        >>> import etascope, igraph
        >>> etascope.partition(igraph.Graph.Famous("Zachary")).to_igraph().sizes()
        [17, 12, 5]
        """
        igraph, nodes, graph = library("igraph"), self.nodes, self._dataset.igraph
        if graph is None or graph.vcount() != len(nodes):
            directed, ends, weights = self._dataset.links(self._options)
            graph = igraph.Graph(len(nodes), ends, directed=directed)
            graph.vs["name"], graph.es["weight"] = nodes, weights
        from_zero = [module - 1 for module in self.full_membership]
        return igraph.VertexClustering(graph, from_zero, self.modularity)

    def plot(
        self,
        ax: "Axes | None" = None,
        *,
        attribute: Hashable | None = None,
        positions: Any = None,
        legend: bool = True,
    ) -> "Axes":
        """Draws the network with matplotlib. Colour is the module, and shape is the label.

        A node whose label is unknown is hollow. For numbers, shape is the quartile. With layers,
        the links of all layers are drawn, and a node has the colour of its main module.

        >>> import etascope, networkx as nx
        >>> etascope.partition(nx.karate_club_graph(), "club", eta=0.7).plot().get_title()
        '4 modules at η = 0.7'

        Args:
            ax: Where to draw. Unless set, in a new figure.
            attribute: The attribute that the shapes show. Unless set, the first of the run.
            positions: An x and a y for each node, in a list or a dict by node. Unless set, igraph
                or networkx lays the network out, the same at every eta.
            legend: Whether to explain the colours and shapes, beside the Axes.
        """
        dataset, legend = self._dataset, flag("legend", legend)
        labels = shown_labels(dataset, self._options, optional(as_text)("attribute", attribute))
        _, ends, _ = dataset.links(self._options)
        links = sorted({(min(pair), max(pair)) for pair in ends if pair[0] != pair[1]})
        if positions is None:
            points = force_layout(len(dataset.origins), links)
        else:
            points = given_positions(positions, self.nodes)
        axes = axes_or_new(ax)
        plot_network(axes, points, links, self.membership, labels, legend)
        axes.set_title(f"{counted(self.modules, 'module')} at η = {self.eta:g}".replace("inf", "∞"))
        return axes

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Writes a file as the command line does.

        Args:
            format: "json", "csv", "graphml", "gexf", "clu", "tree", "ftree", "pajek" or "links".
                Unless set, the path's ending says which. With layers, "states" is a table of the
                states, and the last five cannot be written.
        """
        file = pathlib.Path(path)
        suffix = file.suffix[1:].lower()
        format = _FORMAT_OF_SUFFIX.get(suffix, suffix) if format is None else text("format", format)
        with working("Writing") as on_progress:
            content, note = _core.export(
                self._options,
                on_progress,
                self._dataset.data,
                self._model_modules,
                self._is_found,
                format,
            )
        file.write_bytes(content)
        if note:
            warn(note)

    def __repr__(self) -> str:
        return f"<Partition: {self._sentence()}>"

    def _repr_html_(self) -> str:
        nodes, membership, flows = self.nodes, self.membership, self.flows
        sizes = Counter(membership)
        shown = range(1, min(self.modules, MOST_ROWS) + 1)
        members: dict[int | None, list[int]] = {module: [] for module in shown}
        for node in sorted(range(len(nodes)), key=flows.__getitem__, reverse=True):
            members.get(membership[node], []).append(node)
        rows = [
            [
                module,
                sizes[module],
                sum(flows[node] for node in all),
                ", ".join(str(nodes[node])[:40] for node in all[:5]) + ", …" * (len(all) > 5),
            ]
            for module, all in members.items()
        ]
        header = ["module", "nodes", "flow", "most visited"]
        return summary_html(self._sentence(), self.notes, header, rows, self.modules)

    def _sentence(self) -> str:
        return (
            f"{counted(self.modules, 'module')} of {counted(len(self._dataset.origins), 'node')} "
            f"at eta {self.eta:g}, {self.codelength.total:.4f} bits per step"
        )

    @property
    def _model_modules(self) -> "_core._Modules":
        """The modules as the core's model has them: with layers, those of the states."""
        return self._modules if self._layered is None else self._layered[0]

    @property
    def _is_found(self) -> bool:
        """False for a partition that the user gave. Only a search has an effort."""
        return self.settings["effort"] is not None

    def _guesses_in_order(self) -> list[dict[str, Guess]]:
        guesses, nodes = self._guesses or {}, range(len(self._dataset.origins))
        return self._dataset.in_input_order([guesses.get(node, {}) for node in nodes])

    def _guess_columns(self) -> dict[str, Any]:
        columns, by_node = {}, self._guesses_in_order()
        for name in (each.name for each in self.attributes):
            guesses = [each.get(name) for each in by_node]
            shares = [each and each.share for each in guesses]
            columns[f"{name}_guess"] = [each and each.value for each in guesses]
            columns[f"{name}_guess_share"] = library("pandas").array(shares, dtype="float64")
        return columns

    def _by_node(self, kind: str, content: bytes) -> list[Any]:
        return self._dataset.in_input_order(array(kind, content))

    @classmethod
    def _search(cls, dataset: Dataset, options: Options, progress: Progress = True) -> "Partition":
        with working("Searching", progress) as on_progress:
            found = _core.partition(options, on_progress, dataset.data)
        return cls._of(dataset, options, found)._from(call_of("partition", options))

    @classmethod
    def _restore(
        cls, dataset: Dataset, options: Options, modules: "_core._Modules", is_found: bool = True
    ) -> "Partition":
        with working("Scoring") as on_progress:
            described = _core.restore(options, on_progress, dataset.data, modules, is_found)
        return cls._of(dataset, options, described)

    @classmethod
    def _of_workspace(
        cls,
        dataset: Dataset,
        options: Options,
        modules: Sequence[int],
        parents: Sequence[int] = (),
        is_found: bool = True,
    ) -> "Partition":
        """From a module for each core node or state, and the parents of a workspace's view."""
        paths: list[list[int]] = []
        for module in range(len(parents)):
            paths.append([])
            while module and len(paths[-1]) < len(parents):
                paths[-1].insert(0, module)
                module = parents[module]
        content = array("I", modules).tobytes()
        # What the page found depends on all its searches so far, so only scoring repeats it.
        restored = cls._restore(dataset, options, (content, paths or None), is_found)
        return restored._from(call_of("score", options))

    @classmethod
    def _of(cls, dataset: Dataset, options: Options, described: "_core._Described") -> "Partition":
        report_text, modules, flows, margins, guesses_text, layered = described
        report = parse_report(report_text)
        guesses = {
            node: {name: Guess(**guess) for name, guess in by_name.items()}
            for node, by_name in json.loads(guesses_text)
        }
        return cls(
            float(report["eta"]),
            Codelength(**{term: float(bits) for term, bits in report["codelength"].items()}),
            report["modules"],
            report["ami"],
            report["modularity"],
            [Attribute._of(attribute) for attribute in report["attributes"]],
            levels_of(report),
            report["notes"],
            report["settings"],
            modules,
            flows,
            margins,
            dataset,
            replace(options, markov_time=report["settings"]["markov_time"]),
            hidden_of(report),
            report["methods"],
            guesses if options.guess else None,
            states_of(dataset, report),
            layered,
        )
