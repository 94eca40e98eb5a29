"""The answer to "which eta?"."""

from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from .call import Repeatable
from .records import library, parse_report
from .summary import summary_html

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True)
class EtaScore:
    """How well the modules at one eta predict hidden labels, and the standard error of that."""

    eta: float
    score: float
    error: float


@dataclass(frozen=True, repr=False)
class Suggestion(Repeatable):
    """The eta at which the modules best predict hidden labels. It is one criterion, not the truth.

    Attributes:
        eta: The least eta that scores about as well as the best. 0 if `predicts` is False.
        predicts: Whether the best score is clearly above the baseline.
        baseline: The score of always guessing the most common label. For numbers it is 0.
        scores: For each eta that was tried, the share of the labels that were guessed correctly.
            For numbers, the share of the squared error that is saved beside guessing the mean.
        nodes: How many nodes had their label hidden and guessed.
        numbers: Whether the attribute was taken as numbers.
        reason: Why this eta is suggested, in words.
        methods: A paragraph for the methods section of a paper.
    """

    attribute: str
    eta: float
    predicts: bool
    baseline: float
    baseline_error: float
    scores: list[EtaScore]
    nodes: int
    numbers: bool
    reason: str
    methods: str
    notes: list[str]
    settings: dict[str, Any]

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each eta that was tried."""
        return library("pandas").DataFrame(map(asdict, self.scores))

    def __repr__(self) -> str:
        return f"<Suggestion: eta {self.eta:g}. {self.reason}>"

    def _repr_html_(self) -> str:
        rows = [[f"{each.eta:g}", each.score, each.error] for each in self.scores]
        return summary_html(self.reason, self.notes, ["eta", "score", "error"], rows, len(rows))

    @classmethod
    def _of(cls, text: str) -> "Suggestion":
        report = parse_report(text)
        return cls(**report | {"scores": [EtaScore(**each) for each in report["scores"]]})
