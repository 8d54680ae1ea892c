"""A grid in Matplotlib, which is imported only when a grid is plotted."""

from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib import pyplot
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from numpy.typing import ArrayLike

from . import _core
from ._block import Block, Values
from ._sources import numbers

if TYPE_CHECKING:
    from ._grid import Grid

# A cell's corners, counter-clockwise. Side k runs from corner k - 1 to corner k.
CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
# Lines are this wide, in points, over the root of the count of cells, so that they never fill them.
INK = 20
WIDEST_LINE = 0.6


def _corners(block: Block, cells: Any, corners: Any) -> Values:
    i, j = np.moveaxis(cells[:, None, :] + corners, -1, 0)
    return np.stack([block.x[i, j], block.y[i, j]], axis=-1)


def _wet_values(block: Block, values: str | ArrayLike) -> Values:
    if isinstance(values, str):
        fields = block.cell_fields
        return (fields[values] if values in fields else block.measure(values))[block.wet]
    array = numbers(values, "the values to plot")
    if array.shape != block.wet.shape:
        raise _core.Error(f"the values need the cells' shape {block.wet.shape}, not {array.shape}")
    return array[block.wet]


def _draw_boundaries(grid: "Grid", ax: Axes) -> None:
    edges: dict[str, list[Values]] = {}
    for block in grid.blocks:
        for name, rows in block.boundaries.items():
            ends = CORNERS[(rows[:, 2:] + (-1, 0)) % 4]
            edges.setdefault(name, []).append(_corners(block, rows[:, :2], ends))
    for index, (name, parts) in enumerate(edges.items()):
        # The first of Matplotlib's colours is the water's.
        ax.add_collection(LineCollection(np.concatenate(parts), label=name, linewidth=1,
                                         color=f"C{1 + index % 9}", capstyle="round"))


def _show_body(grid: "Grid", ax: Axes) -> None:
    """Beside its far field a body would be a dot."""
    wall = _corners(grid, grid.boundaries["wall"][:, :2], CORNERS).reshape(-1, 2)
    low, high = wall.min(axis=0), wall.max(axis=0)
    margin = (high - low).max() / 2
    ax.set(xlim=(low[0] - margin, high[0] + margin), ylim=(low[1] - margin, high[1] + margin))


def plot(grid: "Grid", values: str | ArrayLike | None, ax: Axes | None,
         style: dict[str, Any]) -> Axes:
    if values is None and grid.depth is not None:
        values = "depth"
    name = values if isinstance(values, str) else None
    quads = np.concatenate([_corners(block, np.argwhere(block.wet), CORNERS)
                            for block in grid.blocks])
    cells = PolyCollection(quads, facecolor="#e3eef7", edgecolor="#33495e",
                           linewidth=min(WIDEST_LINE, INK / np.sqrt(len(quads))),
                           cmap="Blues" if name == "depth" else None)
    if values is not None:
        cells.set_array(np.concatenate([_wet_values(block, values) for block in grid.blocks]))
    cells.set(**style)

    ax = ax or pyplot.subplots()[1]
    ax.add_collection(cells)
    _draw_boundaries(grid, ax)
    ax.autoscale_view()
    if "wall" in grid.boundaries and "farfield" in grid.boundaries:
        _show_body(grid, ax)
    # Coordinates in metres are long numbers.
    ax.locator_params(axis="x", nbins=5)
    if values is not None:
        ax.figure.colorbar(cells, ax=ax, label="depth (m)" if name == "depth" else name)
    if grid.is_geographic:
        latitude = (quads[..., 1].min() + quads[..., 1].max()) / 2
        ax.set(xlabel="longitude", ylabel="latitude", aspect=1 / np.cos(np.radians(latitude)))
    else:
        ax.set(xlabel="x", ylabel="y", aspect="equal")
    return ax
