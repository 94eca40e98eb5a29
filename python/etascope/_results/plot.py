"""The path in matplotlib."""

from typing import TYPE_CHECKING

from .records import library

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Breakpoints can lie decades apart. Past this eta, the axis is logarithmic from 1 on.
MOST_LINEAR_ETA = 10


def plot_path(segments: list[tuple[float, float, float]], ax: "Axes | None") -> "Axes":
    """Each segment is where it begins, its structure bits and its metadata bits."""
    axes: Axes = library("matplotlib.pyplot").subplots()[1] if ax is None else ax
    starts, structure, metadata = zip(*segments, strict=True)
    edges = [*starts, 1.25 * starts[-1] or 1]
    for bits, name in ((structure, "structure bits (inter + intra)"), (metadata, "metadata bits")):
        axes.step(edges, [*bits, bits[-1]], where="post", label=name)
    if edges[-1] > MOST_LINEAR_ETA:
        axes.set_xscale("symlog", linthresh=1)
    axes.set(xlabel="η", ylabel="bits per step", xlim=(0, edges[-1]))
    axes.legend(frameon=False)
    return axes
