"""What a grid holds, and how it is shown."""

import ast
import gc
import io
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import trama


def test_arrays_are_indexed_i_then_j(channel):
    np.testing.assert_allclose((channel.x, channel.y), np.mgrid[0:4:5j, 0:1:3j], atol=1e-9)
    assert channel.wet.shape == (4, 2) and channel.wet.all() and channel.depth is None
    np.testing.assert_allclose(channel.measure("aspect_ratio"), np.full((4, 2), 2))
    assert repr(channel) == "<trama.Grid: 5x3 nodes, 8 wet cells, good>"


def test_arrays_are_read_only_views_that_outlive_the_grid(box):
    grid = trama.mesh(box, size=(300, 200), optimize="off")
    x, expected = grid.x, grid.x.copy()
    assert np.shares_memory(x, grid.x) and abs(grid.y.ctypes.data - x.ctypes.data) == 8
    with pytest.raises(ValueError):
        x.flags.writeable = True
    del grid
    gc.collect()
    trama.mesh(2 * box, size=(300, 200), optimize="off")
    np.testing.assert_array_equal(x, expected)


def test_boundaries_name_each_edges_cell_and_side(channel):
    assert sorted(channel.boundaries["side2"].tolist()) == [[3, 0, 2], [3, 1, 2]]
    assert sum(map(len, channel.boundaries.values())) == 12


def test_an_airfoils_joint_pairs_equal_nodes():
    grid = trama.mesh("naca:0012", layout="c-grid", cells=3000)
    (((a, _), (b, _)), ((c, _), (d, _)), block), = grid.joints
    own, other = (np.linspace(*ends, abs(b - a) + 1).round().astype(int)
                  for ends in ((a, b), (c, d)))
    np.testing.assert_array_equal(grid.x[own, 0], grid.x[other, 0])
    assert block == 0 and len(own) > 5 and set(grid.boundaries) == {"wall", "farfield"}
    assert grid.plot().get_xlim() == pytest.approx((-0.5, 1.5), abs=0.02)


def test_a_bed_gives_depths_that_xarray_shares(channel, sloping_bed):
    grid = trama.optimize(channel, bed=sloping_bed)
    np.testing.assert_allclose(grid.depth[:, 0], 10.5 + np.arange(4), atol=0.05)
    data = grid.to_xarray()
    assert data.depth.dims == data.wet.dims and data.depth.units == "m"
    assert np.shares_memory(data.depth.values, grid.depth)
    assert np.shares_memory(data.x.values, grid.x)


def test_a_file_of_two_blocks_gives_both(tmp_path):
    (tmp_path / "two.p3d").write_text("2\n2 2\n3 2\n0 1 0 1 0 0 1 1\n1 2 3 1 2 3 0 0 0 1 1 1\n")
    grid = trama.read_grid(tmp_path / "two.p3d")
    assert [block.x[:, 0].tolist() for block in grid.blocks] == [[0, 1], [1, 2, 3]]
    assert len(grid.plot().collections[0].get_paths()) == 3
    with pytest.raises(trama.UsageError, match="would part"):
        trama.optimize(grid, boundary="slide")


def test_plot_draws_the_wet_cells_with_their_values(channel):
    wet = np.arange(8).reshape(4, 2) != 7
    axes = trama.read_grid((channel.x, channel.y, wet)).plot(np.arange(8).reshape(4, 2))
    cells = axes.collections[0]
    assert cells.get_array().tolist() == list(range(7))
    np.testing.assert_allclose(cells.get_paths()[3].vertices[:4],
                               [[1, 0.5], [2, 0.5], [2, 1], [1, 1]], atol=1e-9)
    (east,) = (lines for lines in channel.plot("skew").collections if lines.get_label() == "side2")
    np.testing.assert_allclose(np.array(east.get_segments())[..., 0], 4)


def test_jupyter_gets_a_picture(channel):
    assert len(Image.open(io.BytesIO(channel._repr_png_())).convert("L").getcolors()) > 2


def test_the_stub_names_what_the_module_has():
    def public(thing):
        return {name for name in vars(thing) if not name.startswith("_")}

    stub = ast.parse(Path(trama.__file__).with_name("_core.pyi").read_text())
    named = {node.name: node for node in stub.body if hasattr(node, "name")}
    assert set(named) == public(trama._core)
    for name, node in named.items():
        if isinstance(node, ast.ClassDef):
            members = {member.name for member in node.body if hasattr(member, "name")}
            assert members - {"__init__"} == public(getattr(trama._core, name)), name
