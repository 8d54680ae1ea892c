"""The functions do what the command line does, from any source."""

import inspect
import json
import pickle
import re

import numpy as np
import pytest
import scipy.io
import shapely.geometry

import trama


@pytest.mark.parametrize("keywords, words", [
    ({"size": (21, 11), "smooth": "fair", "round_corners": True, "sharp": [2, 3],
      "vertex_weights": {4: 0.5}, "side": {1: "exponential:2", 3: "uniform"}},
     "--size 21x11 --smooth fair --round-corners --sharp 2,3 --vertex-weights 4=0.5 "
     "--side 1=exponential:2 --side 3=uniform"),
    ({"cells": np.int64(300), "crs": "EPSG:4326", "tension": np.float32(1.5), "threads": 1},
     "--cells 300 --crs EPSG:4326 --tension 1.5"),
    ({"layout": "lattice", "cells": 400, "refine": [(0.3, 0.5, 0.2, 2), (0.7, 0.5, 0.1, 1.5)],
      "bed": None},
     "--layout lattice --cells 400 --refine 0.3,0.5,0.2,2 --refine 0.7,0.5,0.1,1.5"),
])
def test_keywords_give_the_command_lines_grid_and_report(keywords, words, examples, cli, tmp_path):
    grid = trama.mesh(examples / "swan.txt", **keywords)
    cli("mesh", examples / "swan.txt", *words.split(), "-o", "a.mat", "--report", "a.json")
    theirs = scipy.io.loadmat(tmp_path / "a.mat")
    np.testing.assert_array_equal(grid.x, theirs["x"])
    np.testing.assert_array_equal(grid.y, theirs["y"])
    np.testing.assert_array_equal(grid.wet, theirs.get("masked", 0) == 0)
    assert grid.report == json.loads((tmp_path / "a.json").read_text())


def test_every_option_of_the_command_line_is_a_documented_keyword(cli):
    for command, function in (("mesh", trama.mesh), ("optimize", trama.optimize),
                              ("check", trama.read_grid)):
        flags = set(re.findall(r"^  --([a-z0-9-]+)", cli(command, "--help"), re.M)) - {"report"}
        keywords = set(re.findall(r"^(\w+) : ", inspect.getdoc(function), re.M))
        assert flags == {keyword.strip("_").replace("_", "-") for keyword in keywords}


def test_points_may_be_laid_out_in_any_way(box, channel):
    with_z = np.c_[box, np.ones(4)]
    for points in (box.tolist(), box.astype(">f4"), np.asfortranarray(with_z),
                   shapely.geometry.LinearRing(box), shapely.geometry.Polygon(with_z),
                   {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [box]}}):
        grid = trama.mesh(points, corners=(1, 2, 3, 4), size=(5, 3), side="all=uniform")
        np.testing.assert_array_equal(grid.x, channel.x)


def test_a_geometry_keeps_its_holes_and_takes_the_options_of_reading():
    square = shapely.geometry.box
    water = shapely.geometry.MultiPolygon([square(0, 0, 10, 10) - square(4, 4, 6, 6),
                                           square(20, 0, 21, 1)])
    with pytest.warns(trama.GridWarning, match="2 polygons the largest"):
        assert trama.mesh(water, size=(11, 11)).wet.sum() == 96
    assert trama.mesh(water, feature=2).x.min() == 20
    cut = trama.mesh(water, box=(-1, -1, 3, 11), cells=100, layout="lattice")
    assert cut.measure("area")[cut.wet].sum() == pytest.approx(30, rel=0.01)
    assert "east" in cut.boundaries


def test_a_source_with_a_coordinate_system_is_measured_on_the_ground():
    class Frame:
        crs = "EPSG:4326"
        __geo_interface__ = shapely.geometry.box(10, 59.95, 10.1, 60.05).__geo_interface__

    grid = trama.mesh(Frame(), size=(3, 3))
    assert grid.is_geographic and grid.crs == "EPSG:4326"
    assert (grid.x.min(), grid.y.min()) == pytest.approx((10, 59.95))
    # At 60° north a degree is 55,800 m along the parallel and 111,412 m across it.
    assert grid.measure("area").sum() == pytest.approx(5580 * 11141.2, rel=1e-3)


def test_a_folded_grid_is_read_as_it_is_and_optimized_into_a_new_one(channel, tmp_path):
    x, y = channel.x.copy(), channel.y
    x[2, 1] = 3.5
    folded = trama.read_grid((x, y))
    folded.write(tmp_path / "folded.vts")
    for source in (folded, (x, y), tmp_path / "folded.vts"):
        mended = trama.optimize(source, boundary="fixed")
        assert mended.report["convex"]
        np.testing.assert_array_equal(mended.x[:, 0], x[:, 0])
    assert folded.report["verdict"] == "invalid"
    np.testing.assert_array_equal(folded.x, x)


def test_degrees_are_read_to_the_last_bit(examples, tmp_path):
    grid = trama.mesh(examples / "swan.txt", crs="EPSG:4326", size=(9, 9))
    grid.write(tmp_path / "a.vts")
    for source in (tmp_path / "a.vts", (grid.x, grid.y)):
        np.testing.assert_array_equal(trama.read_grid(source, crs="EPSG:4326").y, grid.y)


def test_a_mask_from_an_array_is_kept(channel):
    wet = np.ones((4, 2), bool)
    wet[3, 0] = False
    np.testing.assert_array_equal(trama.read_grid((channel.x, channel.y, wet)).wet, wet)


def test_write_takes_the_options_of_output_and_spares_the_inputs(channel, sloping_bed, tmp_path):
    path = tmp_path / "bahía.msh"
    channel.write(path, format="msh22", side_name={4: "inlet"})
    assert "2.2 0 8" in path.read_text() and '"inlet"' in path.read_text()
    channel.write(tmp_path / "a.vts")
    with pytest.raises(trama.UsageError, match="would replace the input"):
        trama.read_grid(tmp_path / "a.vts").write(tmp_path / "a.vts")
    with pytest.raises(trama.UsageError, match="would replace the input"):
        trama.optimize(channel, bed=sloping_bed).write(sloping_bed, format="p3d")


def test_a_grid_is_pickled_whole(box, sloping_bed):
    grid = trama.mesh(box, layout="lattice", cells=64, bed=sloping_bed)
    sloping_bed.unlink()
    again = pickle.loads(pickle.dumps(grid))
    for name in ("x", "y", "wet", "depth"):
        np.testing.assert_array_equal(getattr(again, name), getattr(grid, name))
    assert again.report == grid.report
