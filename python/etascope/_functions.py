"""The package's functions, which mirror the commands of the command line."""

import os
import pathlib
import sys
from collections.abc import Iterable
from typing import Any

from . import _core
from ._checks import whole
from ._given import given_modules
from ._inputs import read
from ._keywords import Attributes, ModelKeywords, Names, SearchKeywords, check_keywords
from ._progress import working
from ._results.call import call_of
from ._results.partition import Partition
from ._results.path import Path
from ._results.rewiring import RewiringTest
from ._results.shuffle import ShuffleTests
from ._results.stability import RESAMPLES, Stability
from ._results.suggestion import Suggestion

if sys.version_info >= (3, 11):
    from typing import Unpack
else:
    from typing_extensions import Unpack


def partition(
    graph: Any,
    attributes: Attributes = None,
    *,
    eta: float = 1.0,
    multilevel: bool = False,
    margins: bool = False,
    guess: bool = False,
    **keywords: Unpack[SearchKeywords],
) -> Partition:
    """Searches for the partition with the shortest code at one eta.

    >>> import networkx as nx
    >>> best = partition(nx.karate_club_graph(), attributes=["club"], eta=0.7)
    >>> best.modules, round(best.codelength.total, 2)
    (4, 4.13)

    Args:
        graph: A networkx or igraph graph, a square scipy or numpy matrix, a pandas table in
            any layout of a file, or the path of a file or folder, or a list of paths. A list or
            dict of graphs or matrices gives layers.
        attributes: The attributes that count in label mixing: names, or a dict of weights by name.
        eta: The weight of label mixing. 0 ignores the labels, and `math.inf` allows one label in
            each module.
        multilevel: Whether modules may hold modules.
        margins: Whether to measure for each node the smallest rise in L if only that node moved.
        guess: Whether to guess each unknown label from the node's module.

    Keyword Args:
        nodes: A pandas table of nodes, or beside a path the path of one.
        labels: A label for each node, in a list or by node in a dict or a Series; or a dict of
            those by attribute. These are then the default attributes.
        weight: The name of the links' weights, "weight" unless set. In a table the usual names,
            such as "count", are found too. None leaves the weights out.
        flow: "undirected" unless set, "teleport" or "directed".
        tau: The chance of a jump, under teleport and directed flow.
        markov_time: Module size. A longer time gives fewer, larger modules.
        modules: Finds the time at which about so many modules hold 80% of the flow.
        bins: Cuts numeric attributes with more than 12 values into this many quantile bins.
        numbers: The attributes to take as numbers, without bins: their names, or a dict of their
            precisions. Unless set, a precision is half the standard deviation.
        missing: What None, NaN and an empty cell are: the "label" missing unless set, or "unknown".
        hide: The share of the first attribute's labels to make unknown, to see how many of them
            are guessed correctly. `hide_seed` picks which.
        layers: The networks to take together: "all", or their names in order. A node then has a
            module in each layer. It is "all" for a list or dict of graphs, and with `slice`.
        relax_rate: How often the walker may follow links in other layers: 0.15 unless set.
        relax_limit: How many layers away those links may be. Any number unless set.
        slice: Cuts timed contacts into layers of this length: 3600, "20m", "1h" or a timedelta.
        repeats: Whether a repeated link counts "once", or its weights add up: "sum".
        effort: "quick", "normal" unless set, or "thorough".
        seed: The same seed gives the same result on every machine.
        threads: How many to use, one for each core unless set. The result is the same.
        progress: False shows none. A function hears the share that is done.
        threshold: Leaves out the links of less weight.
        project: Keeps one side of two-mode data: a label of the attribute "mode".
        source_column, target_column, id_column: The columns of tables, if not as guessed.
        network, layout: How to read files and tables, as on the command line.
        header: Whether a file's first row is a header.

    Raises:
        ValueError, TypeError: With the cause, if the graph or an option cannot be used.
    """
    check_keywords("partition", keywords, SearchKeywords.__optional_keys__)
    own = {"attributes": attributes, "eta": eta, "multilevel": multilevel}
    own |= {"margins": margins, "guess": guess}
    return Partition._search(*read(graph, {**keywords, **own}), keywords.get("progress", True))


def score(
    graph: Any,
    partition: Any = None,
    attributes: Attributes = None,
    *,
    partition_column: str | Iterable[str] | None = None,
    eta: float = 1.0,
    multilevel: bool = False,
    margins: bool = False,
    guess: bool = False,
    **keywords: Unpack[ModelKeywords],
) -> Partition:
    """Measures a partition that you give.

    >>> import networkx as nx
    >>> graph = nx.karate_club_graph()
    >>> halves = [set(range(17)), set(range(17, 34))]
    >>> score(graph, halves).codelength.total > score(graph, "club").codelength.total
    True

    Args:
        partition: A list of sets of nodes; each node's module, in a list or a dict; a `Partition`
            or a `VertexClustering`; the path of a file of modules; or an attribute's name. With
            `multilevel`, a node's module may be a tuple, from the top down. With layers, also a
            dict by (node, layer), a result's `states`, or a table of id, layer and module.
        partition_column: In place of `partition`, the attribute whose values are the modules.
            With `multilevel`, a list of them from the top down.

    The other arguments are those of `partition`, without those of the search.
    """
    check_keywords("score", keywords, ModelKeywords.__optional_keys__)
    if (partition is None) == (partition_column is None):
        raise TypeError("score() needs either partition or partition_column")
    if isinstance(partition, str) and not os.path.isfile(partition):
        partition, partition_column = None, partition
    named = [partition_column] if isinstance(partition_column, str) else partition_column
    columns = [] if named is None else [str(name) for name in named]
    file = pathlib.Path(partition) if isinstance(partition, str | os.PathLike) else None
    own = {"attributes": attributes, "eta": eta, "multilevel": multilevel}
    own |= {"margins": margins, "guess": guess}
    dataset, options = read(graph, {**keywords, **own}, columns, file)
    given = columns if partition is None else file or given_modules(partition, dataset, options)
    with working("Scoring", keywords.get("progress", True)) as on_progress:
        scored = _core.score(options, on_progress, dataset.data, given)
    call = call_of("score", options, **({"partition_column": columns} if columns else {}))
    return Partition._of(dataset, options, scored)._from(call)


def sweep(
    graph: Any,
    attributes: Attributes = None,
    *,
    multilevel: bool = False,
    **keywords: Unpack[SearchKeywords],
) -> Path:
    """Searches at every eta from 0 to infinity. The arguments are those of `partition`.

    >>> import networkx as nx
    >>> path = sweep(nx.karate_club_graph(), attributes=["club"])
    >>> path.at(0).codelength.metadata > path.at(2).codelength.metadata
    True
    """
    check_keywords("sweep", keywords, SearchKeywords.__optional_keys__)
    dataset, options = read(graph, {**keywords, "attributes": attributes, "multilevel": multilevel})
    with working("Sweeping", keywords.get("progress", True)) as on_progress:
        swept = _core.sweep(options, on_progress, dataset.data)
    return Path._of(dataset, options, *swept)._from(call_of("sweep", options))


def suggest(
    graph: Any,
    attributes: Attributes = None,
    *,
    multilevel: bool = False,
    **keywords: Unpack[SearchKeywords],
) -> Suggestion:
    """Suggests the eta at which the modules best predict hidden labels of the first attribute.

    >>> import networkx as nx
    >>> suggest(nx.karate_club_graph(), "club").predicts
    True

    The arguments are those of `partition`, but the effort is "quick" unless set.
    """
    check_keywords("suggest", keywords, SearchKeywords.__optional_keys__)
    own = {"attributes": attributes, "multilevel": multilevel}
    dataset, options = read(graph, {"effort": "quick", **keywords, **own})
    with working("Hiding and guessing", keywords.get("progress", True)) as on_progress:
        suggestion = Suggestion._of(_core.suggest(options, on_progress, dataset.data))
    return suggestion._from(call_of("suggest", options))


def stability(
    graph: Any,
    attributes: Attributes = None,
    *,
    eta: float = 1.0,
    resamples: int = RESAMPLES,
    multilevel: bool = False,
    **keywords: Unpack[SearchKeywords],
) -> Stability:
    """Finds the modules at one eta, and measures how well they come back when links are dropped.

    >>> import networkx as nx
    >>> stability(nx.ring_of_cliques(4, 6)).stability
    1.0

    Args:
        resamples: How often to drop a tenth of the links and search again.

    The other arguments are those of `partition`, but the effort is "quick" unless set. For modules
    that you have already, use `Partition.stability`.
    """
    check_keywords("stability", keywords, SearchKeywords.__optional_keys__)
    resamples = whole(1)("resamples", resamples)
    own = {"attributes": attributes, "eta": eta, "multilevel": multilevel}
    dataset, options = read(graph, {"effort": "quick", **keywords, **own})
    with working("Resampling", keywords.get("progress", True)) as on_progress:
        report = _core.stability(options, on_progress, dataset.data, resamples)
    return Stability._of(dataset, report)._from(call_of("stability", options, resamples=resamples))


def shuffle_test(
    graph: Any,
    attributes: Attributes = None,
    *,
    shuffles: int = 99,
    within: Names = None,
    **keywords: Unpack[SearchKeywords],
) -> ShuffleTests:
    """Tests whether each attribute is related to the links more than shuffled labels are.

    >>> import networkx as nx
    >>> tests = shuffle_test(nx.karate_club_graph(), attributes=["club"], shuffles=19)
    >>> tests["club"].p, tests["club"].tied
    (0.05, True)

    Args:
        attributes: Each is tested on its own. Unless set, every attribute in which several nodes
            have the same label.
        shuffles: How often the labels are shuffled, up to 9,999.
        within: Other attributes. Labels are then shuffled only among nodes that agree in all these.

    The other arguments are those of `partition`. Files with several networks have each tested,
    unless `network` is set.
    """
    check_keywords("shuffle_test", keywords, SearchKeywords.__optional_keys__)
    shuffles = whole(1)("shuffles", shuffles)
    dataset, options = read(graph, {**keywords, "attributes": attributes, "within": within})
    with working("Shuffling", keywords.get("progress", True)) as on_progress:
        tests = ShuffleTests._of(_core.shuffle(options, on_progress, dataset.data, shuffles))
    return tests._from(call_of("shuffle_test", options, shuffles=shuffles))


def rewiring_test(
    graph: Any,
    attributes: Attributes = None,
    *,
    rewirings: int = 99,
    multilevel: bool = False,
    **keywords: Unpack[SearchKeywords],
) -> RewiringTest:
    """Tests whether modules save more bits than in random networks with the same degrees.

    >>> import networkx as nx
    >>> rewiring_test(nx.ring_of_cliques(4, 5), rewirings=19).p
    0.05

    Args:
        rewirings: How many random networks to search.

    The other arguments are those of `partition`. The test is at eta 0, so attributes do not change
    it, and its effort is "quick" unless set.
    """
    check_keywords("rewiring_test", keywords, SearchKeywords.__optional_keys__)
    rewirings = whole(1)("rewirings", rewirings)
    own = {"attributes": attributes, "multilevel": multilevel}
    dataset, options = read(graph, {"effort": "quick", **keywords, **own})
    with working("Rewiring", keywords.get("progress", True)) as on_progress:
        test = RewiringTest._of(_core.rewire(options, on_progress, dataset.data, rewirings))
    return test._from(call_of("rewiring_test", options, rewirings=rewirings))
