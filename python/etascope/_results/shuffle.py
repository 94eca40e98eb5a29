"""The results of the test against shuffled labels."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .._checks import int_if_whole
from .call import Repeatable
from .records import Spread, library, parse_report
from .summary import summary_html

if TYPE_CHECKING:
    import pandas

_COLUMNS = ["network", "attribute", "price", "shuffled_price", "as_cheap", "p", "tied", "holm"]


@dataclass(frozen=True)
class ShuffleTest:
    """Whether one attribute is related to the links of one network.

    Attributes:
        price: How many more structure bits it costs to allow only one label in each module.
        shuffled_price: The same for shuffled labels.
        as_cheap: How many of the `shuffles` cost no more than the real labels.
        holm: Holm's corrected p among the attributes tested on this network. None for only one.
        tied: Whether `p` is at most `level`.
        steps: The path of the real labels that the test used, with a dict for each segment.
        band: The spread of the shuffles' label mixing and AMI, with a dict for each of some etas.
    """

    network: str
    attribute: str
    shuffles: int
    price: float
    shuffled_price: Spread
    as_cheap: int
    p: float
    level: float
    tied: bool
    steps: list[dict[str, Any]] = field(repr=False)
    band: list[dict[str, Any]] = field(repr=False)
    holm: float | None = None


@dataclass(frozen=True, repr=False)
class ShuffleTests(Repeatable):
    """A test for each network and attribute. Index it by number, or by an attribute's name."""

    tests: list[ShuffleTest]
    notes: list[str]
    settings: dict[str, Any]

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each test. Its shuffled price is the median."""
        return library("pandas").DataFrame(self._rows(), columns=_COLUMNS)

    def __getitem__(self, key: int | str) -> ShuffleTest:
        if not isinstance(key, str):
            test: ShuffleTest = self.tests[int_if_whole(key)]
            return test
        found = [test for test in self.tests if test.attribute == key]
        if len(found) != 1:
            raise KeyError(f"{key!r} was tested on {len(found)} networks, and not on one")
        return found[0]

    def __len__(self) -> int:
        return len(self.tests)

    def __iter__(self) -> Iterator[ShuffleTest]:
        return iter(self.tests)

    def __repr__(self) -> str:
        return f"<ShuffleTests: {', '.join(f'{it.attribute} p = {it.p:.3g}' for it in self)}>"

    def _repr_html_(self) -> str:
        sentence = f"The price of one label in each module, beside {self[0].shuffles:,} shuffles"
        return summary_html(sentence, self.notes, _COLUMNS, self._rows(), len(self))

    def _rows(self) -> list[list[Any]]:
        rows = [[getattr(test, name) for name in _COLUMNS] for test in self]
        return [[it.median if isinstance(it, Spread) else it for it in row] for row in rows]

    @classmethod
    def _of(cls, text: str) -> "ShuffleTests":
        report = parse_report(text)
        tests = [
            ShuffleTest(**test | {"shuffled_price": Spread(**test["shuffled_price"])})
            for test in report["tests"]
        ]
        return cls(tests, report["notes"], report["settings"] | {"shuffles": tests[0].shuffles})
