"""The commands of ``trama-cli``, as functions."""

import os
from functools import partial

from . import _core
from ._grid import Grid
from ._messages import warn
from ._options import described, encoded, words
from ._sources import Arrays, Path, Source, drawing, stored_grid
from ._work import Progress, run


def _told(result: _core.Result) -> Grid:
    grid = Grid(result)
    warn(grid.report["warnings"])
    return grid


def mesh(source: Source, *, progress: Progress | None = None, **options: object) -> Grid:
    """Makes a grid from an outline or a project.

    Parameters
    ----------
    source
        A path, or ``"naca:2412"``; rows of x and y; or a thing with ``__geo_interface__``, such
        as a Shapely polygon or a GeoDataFrame.
    progress
        Is given the fraction done, ten times a second. An exception from it stops the work.
    """
    given = words("mesh", options)
    if isinstance(source, (str, bytes, os.PathLike)):
        return _told(run(partial(_core.mesh_file, encoded(source), given), progress))
    return _told(run(partial(_core.mesh_drawing, drawing(source), given), progress))


def read_grid(source: Path | Arrays, **options: object) -> Grid:
    """Measures a grid as it is.

    Parameters
    ----------
    source
        The path of a grid or a project; or the arrays (x, y) or (x, y, wet), indexed [i, j].
    """
    given = words("read_grid", options)
    if isinstance(source, (str, bytes, os.PathLike)):
        return _told(run(partial(_core.check_file, encoded(source), given)))
    return _told(run(partial(_core.check_stored, stored_grid(source), given)))


def optimize(source: Grid | Path | Arrays, *, progress: Progress | None = None,
             **options: object) -> Grid:
    """Untangles and improves a grid, or gives it a bed or boundaries. The result is a new grid.

    Parameters
    ----------
    source
        A `Grid`, or what `read_grid` takes.
    progress
        As for `mesh`.
    """
    if isinstance(source, (str, bytes, os.PathLike)):
        given = words("optimize", options)
        return _told(run(partial(_core.optimize_file, encoded(source), given), progress))
    if isinstance(source, Grid):
        start = source._result
    else:
        reading = words("read_grid", {"crs": options.pop("crs", None)})
        start = run(partial(_core.check_stored, stored_grid(source), reading))
    return _told(run(partial(_core.optimize_result, start, words("optimize", options)), progress))


def set_thread_count(count: int | None) -> None:
    """Limits the threads of all work from now on; 0 or None means every core.

    No result depends on it. The keyword `threads` limits one call.
    """
    _core.set_thread_count(None if count in (0, None) else words("mesh", {"threads": count})[0][1])


for _command in (mesh, read_grid, optimize):
    _command.__doc__ = (_command.__doc__ or "").rstrip(" ") + described(_command.__name__)
