"""A grid in xarray, which is imported only when it is asked for."""

from typing import TYPE_CHECKING

import xarray

from . import _core

if TYPE_CHECKING:
    from ._grid import Grid

NODES, CELLS = ("i", "j"), ("cell_i", "cell_j")
# In the words of the CF conventions.
LONGITUDE = {"standard_name": "longitude", "units": "degrees_east"}
LATITUDE = {"standard_name": "latitude", "units": "degrees_north"}
FIELDS = {"depth": {"units": "m", "positive": "down"}}


def dataset(grid: "Grid") -> xarray.Dataset:
    if len(grid.blocks) > 1:
        raise _core.Error(f"a Dataset holds one block, and the grid has {len(grid.blocks)}")
    made = xarray.Dataset(
        {"wet": (CELLS, grid.wet)},
        coords={"x": (NODES, grid.x, LONGITUDE if grid.is_geographic else {}),
                "y": (NODES, grid.y, LATITUDE if grid.is_geographic else {})},
        attrs={"verdict": grid.report["verdict"], **({"crs": grid.crs} if grid.crs else {})})
    for name, values in grid.cell_fields.items():
        made[name] = (CELLS, values, FIELDS.get(name, {}))
    for name, values in grid.node_fields.items():
        made[f"node_{name}"] = (NODES, values, FIELDS.get(name, {}))
    return made
