"""Community detection with node metadata: L = inter + intra + eta × label mixing.

>>> import etascope, networkx as nx
>>> graph = nx.karate_club_graph()
>>> best = etascope.partition(graph, attributes=["club"], eta=0.7)
>>> sorted(best.communities[2])
[4, 5, 6, 10, 16]
>>> path = etascope.sweep(graph, attributes=["club"])
>>> path.at(2).codelength.metadata
0.0
"""

from . import _core
from ._functions import partition, rewiring_test, score, shuffle_test, stability, suggest, sweep
from ._repeat import repeat
from ._results.partition import Partition
from ._results.path import Path, Segment
from ._results.records import Attribute, Codelength, Guess, HiddenScore, Level, Spread, SteadyRange
from ._results.rewiring import RewiringTest
from ._results.shuffle import ShuffleTest, ShuffleTests
from ._results.stability import ModuleStability, NodeStability, Stability
from ._results.states import State
from ._results.suggestion import EtaScore, Suggestion
from ._widget import explore

__version__ = _core.version()

__all__ = [
    "Attribute",
    "Codelength",
    "EtaScore",
    "Guess",
    "HiddenScore",
    "Level",
    "ModuleStability",
    "NodeStability",
    "Partition",
    "Path",
    "RewiringTest",
    "Segment",
    "ShuffleTest",
    "ShuffleTests",
    "Spread",
    "Stability",
    "State",
    "SteadyRange",
    "Suggestion",
    "explore",
    "partition",
    "repeat",
    "rewiring_test",
    "score",
    "shuffle_test",
    "stability",
    "suggest",
    "sweep",
]
