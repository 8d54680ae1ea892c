"""One block's arrays, which are views of the library's memory."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._options import encoded

Values = NDArray[np.float64]
Node = tuple[int, int]


class Joint(NamedTuple):
    """Two runs of boundary nodes that are one line, each from one node (i, j) to another."""

    own: tuple[Node, Node]
    other: tuple[Node, Node]
    other_block: int


def _view(memory: _core.Memory, dtype: DTypeLike = np.float64) -> NDArray[Any]:
    return np.frombuffer(memory, dtype)  # type: ignore[call-overload, no-any-return]


class Block:
    """The nodes and cells of one (i, j) array. Every array is indexed [i, j], and is read-only."""

    def __init__(self, result: _core.Result, index: int) -> None:
        self._result, self._index = result, index

    @cached_property
    def shape(self) -> tuple[int, int]:
        """The nodes along i and j. There is one cell less each way."""
        return self._result.sizes[self._index]

    @property
    def x(self) -> Values:
        """Of the nodes, in the input's coordinates."""
        return self._at_nodes(_view(self._result.nodes(self._index))[0::2])

    @property
    def y(self) -> Values:
        """Of the nodes, in the input's coordinates."""
        return self._at_nodes(_view(self._result.nodes(self._index))[1::2])

    @cached_property
    def wet(self) -> NDArray[np.bool_]:
        """Whether each cell is part of the grid."""
        masked = _view(self._result.masked(self._index), np.uint8)
        ni, nj = self.shape
        wet = self._at_cells(masked == 0 if masked.size else np.ones((ni - 1) * (nj - 1), bool))
        wet.flags.writeable = False
        return wet

    @property
    def depth(self) -> Values | None:
        """Of each cell, in metres and positive down; None without a bed."""
        return self.cell_fields.get("depth")

    @property
    def cell_fields(self) -> dict[str, Values]:
        """The values that the cells carry, by name."""
        return {name: self._at_cells(_view(memory))
                for name, memory in self._result.cell_fields(self._index).items()}

    @property
    def node_fields(self) -> dict[str, Values]:
        """The values that the nodes carry, by name."""
        return {name: self._at_nodes(_view(memory))
                for name, memory in self._result.node_fields(self._index).items()}

    @cached_property
    def boundaries(self) -> dict[str, NDArray[np.intp]]:
        """By name, a row (i, j, side) for each edge: its wet cell, and the side that it faces.

        Sides 1 to 4 are towards lower j, higher i, higher j and lower i.
        """
        named = {name: _view(memory, np.intp).reshape(-1, 4)
                 for name, memory in self._result.boundaries().items()}
        return {name: rows[own, 1:] + (0, 0, 1) for name, rows in named.items()
                if (own := rows[:, 0] == self._index).any()}

    @property
    def joints(self) -> list[Joint]:
        """Where the block is joined to itself, as along an airfoil's cut, or to a later block."""
        return [Joint(*joint) for joint in self._result.joints(self._index)]

    def measure(self, name: str) -> Values:
        """A measure of each cell, taken on the ground.

        `name` is scaled_jacobian, area_ratio, area, aspect_ratio, skew, orthogonality or
        size_ratio.
        """
        try:
            return self._at_cells(_view(self._result.measure(self._index, encoded(str(name)))))
        except _core.UsageError as error:
            raise _core.UsageError(str(error).removeprefix("--")) from None

    def _at_nodes(self, values: NDArray[Any]) -> NDArray[Any]:
        return values.reshape(self.shape, order="F")

    def _at_cells(self, values: NDArray[Any]) -> NDArray[Any]:
        return values.reshape((self.shape[0] - 1, self.shape[1] - 1), order="F")
