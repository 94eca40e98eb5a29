"""The path in matplotlib."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from .plotting import as_written, axes_or_new

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Breakpoints can lie decades apart. Past this eta, the axis is logarithmic from 1 on.
MOST_LINEAR_ETA = 10

_TWIN = "etascope metadata"


def plot_path(
    segments: list[tuple[float, float, float]], attributes: Sequence[str], ax: "Axes | None"
) -> "Axes":
    """Each segment is where it begins, its structure bits and its label mixing."""
    left = axes_or_new(ax)
    right = _twin_of(left)
    starts, structure, metadata = zip(*segments, strict=True)
    edges = [*starts, 1.25 * starts[-1] or 1]
    named = f" ({as_written(', '.join(attributes))})" if attributes else ""
    terms = [
        (left, structure, "-", "structure bits (inter + intra)"),
        (right, metadata, "--", f"label mixing{named}"),
    ]
    for axes, bits, style, name in terms:
        colour = f"C{len(left.lines) + len(right.lines)}"
        axes.step(edges, [*bits, bits[-1]], style, where="post", color=colour, label=name)
        # Room for the legend above the lines. A term that is always 0 gets an axis up to 1.
        axes.update_datalim([(0, max(bits) + 0.2 * (max(bits) - min(bits)) or 1)])
    is_only_path = len(right.lines) == 1
    left.set_ylabel("structure bits per step")
    right.set_ylabel(f"label mixing in bits per step{named if is_only_path else ''}")
    for axes in (left, right):
        # With several paths, an axis belongs to lines of several colours.
        coloured = axes.lines[-1] if is_only_path else left.xaxis.label
        axes.yaxis.label.set_color(coloured.get_color())
        axes.ticklabel_format(axis="y", useOffset=False)
    if edges[-1] > MOST_LINEAR_ETA:
        left.set_xscale("symlog", linthresh=1)
    left.set(xlabel="η", xlim=(0, edges[-1]))
    handles = [*left.get_legend_handles_labels()[0], *right.lines]
    left.legend(handles=handles, frameon=False, loc="upper left")
    return left


def _twin_of(axes: "Axes") -> "Axes":
    """The axis on the right. A second path on the same Axes shares it with the first."""
    siblings: list[Axes] = axes.get_shared_x_axes().get_siblings(axes)
    for other in siblings:
        if other.get_label() == f"{_TWIN} {id(axes)}":
            if not axes.lines:
                # The user cleared the Axes, which does not reach its twin.
                other.remove()
                break
            return other
    twin = axes.twinx()
    twin.set_label(f"{_TWIN} {id(axes)}")
    return twin
