"""The best partition found for every eta."""

import math
from array import array
from bisect import bisect_right
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from .. import _core
from .._checks import flag, real
from .._dataset import Dataset
from .._options import Options
from .call import Repeatable
from .node_table import node_table
from .partition import Partition
from .path_plot import plot_path
from .records import (
    HiddenScore,
    Level,
    SteadyRange,
    hidden_of,
    levels_of,
    library,
    parse_report,
    range_of,
)
from .summary import counted, summary_html

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes

_COLUMNS = ["eta_from", "eta_to", "modules", "inter", "intra", "metadata", "ami", "modularity"]


@dataclass(frozen=True)
class Segment:
    """A range of eta in which one partition is the best found. The last runs to `math.inf`.

    `ami`, `explained` and `hidden` are about the first attribute, as in a `Partition`.
    """

    eta_from: float
    eta_to: float
    modules: int
    inter: float
    intra: float
    metadata: float
    ami: float | None
    modularity: float
    levels: list[Level] | None
    explained: float | None = None
    hidden: HiddenScore | None = None

    def _row(self) -> dict[str, Any]:
        row = {name: getattr(self, name) for name in _COLUMNS}
        if self.explained is not None:
            row["explained"] = self.explained
        if self.hidden is not None:
            row["guessed"] = self.hidden.modules
        return row

    @classmethod
    def _of(cls, record: dict[str, Any]) -> "Segment":
        return cls(
            levels=levels_of(record),
            explained=record.get("explained"),
            hidden=hidden_of(record),
            **range_of(record),
            **record["codelength"],
            **{name: record[name] for name in ("modules", "ami", "modularity")},
        )


@dataclass(frozen=True, repr=False)
class Path(Repeatable):
    """The best partition found for every eta. Iterating gives its segments.

    Attributes:
        segments: By rising eta.
        infinity: At eta = inf alone. It differs from the last segment only if that mixes labels on
            nodes without flow.
        steady_ranges: Up to three ranges of eta where the partition hardly changes, widest first.
        methods: A paragraph for the methods section of a paper.
        notes: What was merged, dropped or guessed, and what may surprise.
        settings: The options, as in the command line's JSON. `etascope.repeat` repeats the run.
    """

    segments: list[Segment]
    infinity: Segment
    notes: list[str]
    settings: dict[str, Any]
    _modules: "list[_core._Modules]"
    _dataset: Dataset = field(compare=False)
    _options: Options = field(compare=False)
    # The defaults are for results that an earlier Etascope pickled.
    steady_ranges: Sequence[SteadyRange] = ()
    methods: str = ""
    _state_modules: "list[_core._Modules] | None" = None

    @property
    def nodes(self) -> list[Hashable]:
        """The nodes as you gave them, in their order."""
        return self._dataset.in_input_order(self._dataset.core_nodes)

    @property
    def breakpoints(self) -> list[float]:
        """The values of eta at which the partition changes."""
        return [segment.eta_from for segment in self.segments[1:]]

    def at(self, eta: float, *, margins: bool = False, guess: bool = False) -> Partition:
        """The partition at `eta`, without a search. At a breakpoint, the one that begins there.

        >>> import etascope, math, networkx as nx
        >>> etascope.sweep(nx.karate_club_graph(), "club").at(math.inf).codelength.metadata
        0.0
        """
        eta = real("eta", eta)
        modules = self._model_modules[
            -1 if eta == math.inf else bisect_right(self.breakpoints, eta)
        ]
        margins, guess = flag("margins", margins), flag("guess", guess)
        options = replace(self._options, eta=eta, margins=margins, guess=guess)
        at = {"eta": eta, "margins": margins} | ({"guess": True} if guess else {})
        call = self._call and self._call | {"at": at}
        return Partition._restore(self._dataset, options, modules)._from(call)

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each segment, and one for eta = inf if that differs.

        Numbers add the column `explained`. `hide` adds `guessed`, the share guessed correctly.

        >>> import etascope, networkx as nx
        >>> etascope.sweep(nx.karate_club_graph(), "club").to_pandas().columns.tolist()
        ['eta_from', 'eta_to', 'modules', 'inter', 'intra', 'metadata', 'ami', 'modularity']
        """
        return library("pandas").DataFrame(self._rows())

    def memberships(self) -> "pandas.DataFrame":
        """A row for each node, with its labels and then its module in each row of `to_pandas`."""
        pandas, columns = library("pandas"), {}
        for number, (modules, _) in enumerate(self._modules[: len(self._rows())]):
            cells = [module or None for module in self._dataset.in_input_order(array("I", modules))]
            columns[f"segment_{number}"] = pandas.array(cells, dtype="Int64")
        return node_table(self._dataset, columns)

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Plots the two terms along eta with matplotlib, each on an axis of its own.

        It returns the Axes of the structure bits. Label mixing is on a twin Axes, at the right.

        >>> import etascope, networkx as nx
        >>> figure = etascope.sweep(nx.karate_club_graph(), "club").plot().figure
        >>> [axes.get_ylabel() for axes in figure.axes]
        ['structure bits per step', 'label mixing in bits per step (club)']
        """
        terms = [(each.eta_from, each.inter + each.intra, each.metadata) for each in self.segments]
        return plot_path(terms, [each["name"] for each in self.settings["attributes"]], ax)

    def __len__(self) -> int:
        return len(self.segments)

    def __iter__(self) -> Iterator[Segment]:
        return iter(self.segments)

    def __repr__(self) -> str:
        return f"<Path: {self._sentence()}>"

    def _repr_html_(self) -> str:
        rows = self._rows()
        cells = [list(row.values()) for row in rows]
        return summary_html(self._sentence(), self.notes, list(rows[0]), cells, len(rows))

    @property
    def _model_modules(self) -> "list[_core._Modules]":
        return self._state_modules or self._modules

    def _sentence(self) -> str:
        nodes, first, last = len(self._dataset.origins), self.segments[0], self.infinity
        return (
            f"{counted(len(self), 'segment')} on {counted(nodes, 'node')}, "
            f"from {counted(first.modules, 'module')} at eta 0 to {last.modules:,} at inf"
        )

    def _rows(self) -> list[dict[str, Any]]:
        apart = [self.infinity] if self._model_modules[-1] != self._model_modules[-2] else []
        return [each._row() for each in self.segments + apart]

    @classmethod
    def _of(
        cls,
        dataset: Dataset,
        options: Options,
        text: str,
        modules: "list[_core._Modules]",
        state_modules: "list[_core._Modules] | None",
    ) -> "Path":
        report = parse_report(text)
        return cls(
            [Segment._of(record) for record in report["segments"]],
            Segment._of(report["infinity"]),
            report["notes"],
            report["settings"],
            modules,
            dataset,
            replace(options, markov_time=report["settings"]["markov_time"]),
            [SteadyRange(**record | range_of(record)) for record in report["steady_ranges"]],
            report["methods"],
            state_modules,
        )
