"""A finished grid."""

import json
import os
import tempfile
from functools import cached_property, partial
from pathlib import Path as FilePath
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from . import _core
from ._block import Block
from ._messages import warn
from ._options import described, encoded, words
from ._sources import Path
from ._work import Progress, run

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from xarray import Dataset


class Grid(Block):
    """A grid of any layout, from `mesh`, `read_grid` or `optimize`. It never changes.

    Only a file can give it several blocks. Its own arrays are then those of the first.
    """

    def __init__(self, result: _core.Result) -> None:
        if not isinstance(result, _core.Result):
            raise _core.UsageError("a Grid comes from mesh, read_grid or optimize")
        super().__init__(result, 0)

    @cached_property
    def blocks(self) -> tuple[Block, ...]:
        """All the blocks."""
        return tuple(Block(self._result, index) for index in range(len(self._result.sizes)))

    @cached_property
    def report(self) -> dict[str, Any]:
        """The verdict, the measures and the warnings, as ``trama-cli --report`` writes them."""
        return dict(json.loads(self._result.report))

    @property
    def crs(self) -> str | None:
        """The coordinate system of `x` and `y`, if it is known."""
        return self._result.crs or None

    @property
    def is_geographic(self) -> bool:
        """Whether `x` and `y` are longitude and latitude."""
        return self._result.is_geographic

    def write(self, path: Path, *, progress: Progress | None = None, **options: object) -> None:
        """Writes the grid in the format of the path's extension, or as a ``.trama`` project.

        An earlier file is replaced only by a whole one, and the grid's own input never.
        """
        if not isinstance(path, (str, bytes, os.PathLike)):
            raise _core.UsageError(f"write needs a path, not a {type(path).__name__}")
        given = words("write", options)
        warn(run(partial(_core.write, self._result, encoded(path), given), progress))

    write.__doc__ = (write.__doc__ or "").rstrip(" ") + described("write", depth=2)

    def plot(self, values: str | ArrayLike | None = None, *, ax: "Axes | None" = None,
             **style: Any) -> "Axes":
        """Draws the wet cells and the boundaries, and returns Matplotlib's axes.

        Parameters
        ----------
        values
            What colours the cells: the name of a field or a `measure`, or a value for each cell.
            By default the depth, if there is a bed.
        ax
            The axes to draw on; new ones by default.
        **style
            For the cells' ``PolyCollection``, such as ``cmap`` or ``linewidth``.
        """
        from ._plot import plot
        return plot(self, values, ax, style)

    def to_xarray(self) -> "Dataset":
        """The grid's arrays as a Dataset, which shares their memory. It needs xarray."""
        from ._xarray import dataset
        return dataset(self)

    def __repr__(self) -> str:
        blocks = len(self.blocks)
        size = f"{blocks} blocks" if blocks > 1 else "{}x{} nodes".format(*self.shape)
        wet = self.report["cells"] - self.report["masked_cells"]
        return f"<trama.Grid: {size}, {wet} wet cells, {self.report['verdict']}>"

    def _repr_png_(self) -> bytes:
        """The picture that Jupyter shows."""
        return self._as_file("grid.png")

    def __reduce__(self) -> tuple[Any, ...]:
        """A grid is pickled as its project, so that a pool of processes can return it."""
        return _unpickled, (self._as_file("grid.trama"), self.report)

    def _as_file(self, name: str) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            path = FilePath(folder, name)
            run(partial(_core.write, self._result, encoded(path), []))
            return path.read_bytes()


def _unpickled(project: bytes, report: dict[str, Any]) -> Grid:
    with tempfile.TemporaryDirectory() as folder:
        path = FilePath(folder, "grid.trama")
        path.write_bytes(project)
        grid = Grid(run(partial(_core.check_file, encoded(path), [])))
    grid.report.update(report)
    return grid
