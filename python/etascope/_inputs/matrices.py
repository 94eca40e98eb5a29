"""Adjacency matrices of numpy and scipy, in which a row has the links from a node."""

from collections.abc import Hashable, Sequence
from typing import Any

from .links import Links

# The core's limit, which a sparse matrix could pass without taking any memory.
MOST_NODES = 20_000_000


def from_matrix(matrix: Any, is_weighted: bool, nodes: Sequence[Hashable] | None = None) -> Links:
    import numpy as np

    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(
            f"a matrix must be square, but its shape is {matrix.shape}. "
            "Give a list of links as a pandas table"
        )
    if matrix.dtype.kind not in "biuf":
        raise TypeError(f"a matrix must hold real numbers, but holds {matrix.dtype}")
    size = matrix.shape[0]
    if size > MOST_NODES:
        raise ValueError(f"a matrix may have {MOST_NODES:,} rows, but has {size:,}")
    if isinstance(matrix, np.ndarray):
        matrix = np.asarray(np.ma.filled(matrix, 0))
        rows, columns = matrix.nonzero()
        values = matrix[rows, columns]
    else:
        matrix = matrix.tocsr()
        if not (matrix.has_canonical_format and matrix.data.all()):
            matrix = matrix.copy()
            matrix.sum_duplicates()
            matrix.eliminate_zeros()
        entries = matrix.tocoo(copy=False)
        rows, columns, values = entries.row, entries.col, entries.data
    return Links(
        "The matrix",
        range(size) if nodes is None else nodes,
        rows.astype(np.uint32).tobytes(),
        columns.astype(np.uint32).tobytes(),
        values.astype(np.float64, copy=False).tobytes() if is_weighted else None,
        is_matrix=True,
    )
