"""Outlines and grids that come as Python values rather than as files."""

import os
from collections.abc import Iterator, Mapping
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._options import encoded

Path = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Ring = NDArray[np.float64]


class HasGeoInterface(Protocol):
    @property
    def __geo_interface__(self) -> Mapping[str, Any]:
        """A geometry, a feature or a collection, as in GeoJSON."""


Arrays = tuple[ArrayLike, ArrayLike] | tuple[ArrayLike, ArrayLike, ArrayLike]
Source = Path | ArrayLike | HasGeoInterface | Mapping[str, Any]


def numbers(values: object, what: str) -> NDArray[np.float64]:
    """`values` as an array, in which what is masked is NaN."""
    try:
        if np.iscomplexobj(values):  # type: ignore[arg-type]
            raise TypeError("they are complex")
        if isinstance(values, np.ma.MaskedArray):
            return np.asarray(np.ma.filled(values.astype(np.float64), np.nan))
        return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise _core.Error(f"{what} are no array of numbers: {error}") from None


def _ring(points: object) -> Ring:
    rows = numbers(points, "the outline's points")
    if rows.ndim != 2 or rows.shape[1] not in (2, 3):
        raise _core.Error(
            "an outline is a path, rows of x and y, or a thing with __geo_interface__, not "
            + (f"an array of shape {rows.shape}" if rows.ndim else f"a {type(points).__name__}"))
    return rows[:, :2]


def _shapes(geometry: Mapping[str, Any] | None) -> Iterator[tuple[list[Ring], bool]]:
    """The rings of each polygon, and whether it is only a closed line."""
    if geometry is None:
        return
    kind = geometry["type"]
    if kind == "Feature":
        yield from _shapes(geometry["geometry"])
    elif kind in ("FeatureCollection", "GeometryCollection"):
        for part in geometry["features" if kind == "FeatureCollection" else "geometries"]:
            yield from _shapes(part)
    elif kind in ("MultiPolygon", "MultiLineString"):
        for part in geometry["coordinates"]:
            yield from _shapes({"type": kind.removeprefix("Multi"), "coordinates": part})
    elif kind == "Polygon" and len(geometry["coordinates"]) > 0:
        yield [_ring(ring) for ring in geometry["coordinates"]], False
    elif kind in ("LineString", "LinearRing") and len(geometry["coordinates"]) > 0:
        yield [_ring(geometry["coordinates"])], True


def drawing(source: object) -> _core.Drawing:
    """The polygons of `source`, in the coordinate system of its `crs` if it has one."""
    made = _core.Drawing()
    geometry = getattr(source, "__geo_interface__", source)
    if not isinstance(geometry, Mapping):
        made.add([_ring(source)], False)
        return made
    try:
        for rings, is_line in _shapes(geometry):
            made.add(rings, is_line)
    except (KeyError, IndexError, TypeError, ValueError, RecursionError) as error:
        raise _core.Error(f"the geometry does not have the form of GeoJSON: {error!r}") from None
    if crs := getattr(source, "crs", None):
        made.set_crs(encoded(str(crs)))
    return made


def stored_grid(source: object) -> _core.StoredGrid:
    """The grid of the arrays (x, y) or (x, y, wet), which are indexed [i, j]."""
    if not isinstance(source, (tuple, list)) or len(source) not in (2, 3):
        raise _core.Error(
            f"a grid is a path, or the arrays (x, y) or (x, y, wet), not a {type(source).__name__}")
    x, y, *wet = (numbers(values, "the grid's values") for values in source)
    if x.ndim != 2 or x.shape != y.shape:
        raise _core.Error(f"x and y need one shape (ni, nj), not {x.shape} and {y.shape}")
    ni, nj = x.shape
    if wet and wet[0].shape != (ni - 1, nj - 1):
        raise _core.Error(f"wet needs the cells' shape {(ni - 1, nj - 1)}, not {wet[0].shape}")
    masked = (~(wet[0] > 0)).tobytes("F") if wet else b""
    return _core.StoredGrid(ni, nj, np.stack([x.T, y.T], axis=-1).reshape(-1, 2), masked)
