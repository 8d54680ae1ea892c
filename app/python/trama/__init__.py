"""Structured grids of convex quadrilaterals for lakes, bays, rivers, seas and airfoils.

>>> import trama
>>> grid = trama.mesh("bay.geojson", layout="lattice", cells=5000)
>>> grid.write("bay.msh")

Keywords are the options of ``trama-cli``, with ``_`` for ``-``.
"""

from ._block import Block, Joint
from ._commands import mesh, optimize, read_grid, set_thread_count
from ._core import Error, UsageError, __version__
from ._grid import Grid
from ._messages import GridWarning

__all__ = [
    "Block",
    "Error",
    "Grid",
    "GridWarning",
    "Joint",
    "UsageError",
    "__version__",
    "mesh",
    "optimize",
    "read_grid",
    "set_thread_count",
]
