"""Lattices, cuts and depths, as independent programs read them."""

import os
import re
import unittest

import meshio
import netCDF4
import numpy as np
import scipy.io
from PIL import Image
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOCGNSReader import vtkCGNSReader
from vtkmodules.vtkIOGeometry import vtkTecplotReader
from vtkmodules.vtkIOParallel import vtkMultiBlockPLOT3DReader
from vtkmodules.vtkIOXML import vtkXMLMultiBlockDataReader, vtkXMLUnstructuredGridReader

from conversions import CLI, Conversions, quads
from programs import run
from solvers_test import as_set, cell_array, corners, vtk_read

BOUNDARIES = {"shore", "islands", "sea"}
HARBOUR = ("POLYGON ((0 0,1200 0,1200 400,700 400,700 800,0 800,0 0),"
           "(200 200,400 200,400 500,200 500,200 200))")


def true_depth(points):
    return 5 + points[..., 0] / 100


def block_nodes(grid):
    shape = [size for size in grid.GetDimensions()[::-1] if size > 1]
    return vtk_to_numpy(grid.GetPoints().GetData()).reshape(*shape, 3)[..., :2]


def children(parent):
    return [parent.GetBlock(k) for k in range(parent.GetNumberOfBlocks())]


def read_cgns(path):
    reader = vtkCGNSReader()
    reader.SetFileName(str(path))
    reader.UpdateInformation()
    reader.EnableAllCellArrays()
    return children(vtk_read(reader, path).GetBlock(0))


def read_plot3d(path, plane=False):
    reader = vtkMultiBlockPLOT3DReader()
    reader.BinaryFileOff()
    reader.MultiGridOn()
    reader.DoublePrecisionOn()
    reader.SetTwoDimensionalGeometry(plane)
    return children(vtk_read(reader, path))


class Harbour(Conversions):
    """An L with an island, open along its whole west side, over a sloping bed."""

    def make(self, *names, options=()):
        (self.folder / "harbour.wkt").write_text(HARBOUR)
        (self.folder / "bed.xyz").write_text("".join(
            f"{x} {y} {5 + x / 100}\n"
            for x in range(-200, 1401, 100) for y in range(-200, 1001, 100)))
        self.said = run(CLI, "mesh", "harbour.wkt", "--layout=orthogonal", "--cell-size=50",
                        "--smooth=none", "--depth=bed.xyz", "--stretch=sea=0,800,0,0", "--quiet",
                        *(f"--output={name}" for name in ("a.mat", *names)), *options,
                        cwd=self.folder)
        self.stored = scipy.io.loadmat(self.folder / "a.mat")
        self.nodes = np.stack([self.stored["x"].T, self.stored["y"].T], axis=-1)
        self.wet = self.stored["masked"].T == 0
        self.cells = quads(self.nodes)[self.wet]
        return self.folder / names[0]

    def assert_blocks(self, grids, digits=9):
        found = np.concatenate([quads(block_nodes(grid)).reshape(-1, 4, 2) for grid in grids])
        self.assertEqual(len(grids), 5)  # Five concave corners and a hole, with no two in line.
        self.assertEqual(len(found), len(self.cells))
        self.assertEqual(as_set(found.round(digits)), as_set(self.cells.round(digits)))

    def assert_depths(self, grids):
        for grid in grids:
            centres = quads(block_nodes(grid)).mean(axis=2)
            self.assert_equal(cell_array(grid, "depth"), true_depth(centres).ravel(), 0.05)

    def test_vtk_reads_whole_blocks_in_every_format_that_has_them(self):
        self.make("a.p3d", "b.p2d", "a.vtm", "a.tec", "a.cgns", options=["--blocks"])
        self.assert_blocks(read_plot3d(self.folder / "a.p3d"))
        self.assert_blocks(read_plot3d(self.folder / "b.p2d", plane=True))
        for grids in (children(vtk_read(vtkXMLMultiBlockDataReader(), self.folder / "a.vtm")),
                      read_cgns(self.folder / "a.cgns")):
            self.assert_blocks(grids)
            self.assert_depths(grids)
        self.assert_depths(children(vtk_read(vtkTecplotReader(), self.folder / "a.tec")))
        said = run("cgnscheck", "-v", self.folder / "a.cgns")
        # The standard has no name for a depth.
        self.assertNotRegex(said, "WARNING(?!:not a CGNS data-name)|ERROR")
        joints = (self.folder / "a.nmf").read_text().count("one-to-one")
        self.assertEqual(said.count("1to1 connectivity"), 2 * joints)
        self.assertGreaterEqual(joints, 5)

    def test_the_map_covers_each_face_of_the_extruded_blocks_once(self):
        grids = read_plot3d(self.make("a.p3d", options=["--format=p3d-extruded"]))
        blocks = [vtk_to_numpy(grid.GetPoints().GetData()).reshape(*grid.GetDimensions()[::-1], 3)
                  .transpose(2, 1, 0, 3) for grid in grids]

        def face(block, number, *ranges):
            across = [2, 0, 1][(number - 1) // 2]
            nodes = np.moveaxis(blocks[block - 1], [across, (across + 1) % 3], [0, 1])
            first, second = (np.linspace(a, b, abs(b - a) + 1).astype(int) - 1
                             for a, b in (ranges[:2], ranges[2:]))
            return nodes[number % 2 - 1][np.ix_(first, second)]

        covered, names = 0, set()
        for name, row in re.findall(r"(?m)^'(.*)'(.*)", (self.folder / "a.nmf").read_text()):
            numbers = [int(word) for word in row.split()[:12]]
            names.add(name)
            covered += face(*numbers[:6])[1:, 1:, 0].size * len(numbers) // 6
            if name == "one-to-one":
                other = face(*numbers[6:])
                other = other.swapaxes(0, 1) if "true" in row else other
                self.assert_equal(face(*numbers[:6]), other)
        self.assertEqual(names, {"symmetry_y_strong", "one-to-one", *BOUNDARIES})
        sizes = np.array([block.shape[:3] for block in blocks]) - 1
        self.assertEqual(covered, 2 * (sizes * np.roll(sizes, 1, axis=1)).sum())
        steps = [np.diff(blocks[0], axis=axis)[0, 0, 0] for axis in range(3)]
        self.assertGreater(np.linalg.det(steps), 0)

    def test_one_array_in_cgns_names_its_boundaries(self):
        said = run("cgnscheck", "-v", self.make("a.cgns"))
        self.assertNotIn("ERROR", said)
        self.assertEqual(set(re.findall(r'checking BC "([a-z]+)', said)), BOUNDARIES)

    def test_depth_is_a_field_of_tables_maps_and_pictures(self):
        self.make("a.vtu", "a.csv", "a.gpkg", "a.png")
        expected = true_depth(self.cells.mean(axis=1))
        self.assert_equal(self.stored["depth"].T[self.wet], expected, 0.05)
        grid = vtk_read(vtkXMLUnstructuredGridReader(), self.folder / "a.vtu")
        self.assert_equal(cell_array(grid, "depth"), expected, 0.05)
        table = np.genfromtxt(self.folder / "a.csv", delimiter=",", names=True)
        table = table.reshape(self.nodes.shape[:2])[:-1, :-1][self.wet]
        self.assert_equal(table["depth"], true_depth(self.cells[:, 0]), 0.3)
        said = run("ogrinfo", "-al", "-geom=NO", self.folder / "a.gpkg")
        self.assert_equal(re.findall(r"depth \(Real\) = (.*)", said), expected, 0.05)
        self.assertEqual(set(re.findall(r"name \(String\) = (.*)", said)), BOUNDARIES)
        with Image.open(self.folder / "a.png") as image:
            scale = (image.width - 80) / 1200
            colours = [bytes(image.getpixel((40 + scale * x, 40 + scale * (800 - y)))).hex()
                       for x, y in ((25, 25), (1175, 25), (325, 325), (1025, 625))]
        self.assertEqual(colours, ["fbf7d5", "4d5aa3", "d9cdb4", "ffffff"])

    def test_roms_gets_a_ring_that_is_water_only_beyond_the_open_boundary(self):
        with netCDF4.Dataset(self.make("a.nc")) as grid:
            wet, x, h = grid["mask_rho"][:] > 0, grid["x_rho"][:], grid["h"][:]
            self.assertEqual(wet[1:-1, 1:-1].sum(), self.wet.sum())
            self.assertEqual(wet.sum() - self.wet.sum(), 800 / 50)
            self.assert_equal(x[wet & (x < 0)], np.full(16, -25), 1)
            self.assert_equal(h[wet], 5 + np.maximum(x[wet], 25) / 100, 0.05)
            self.assert_equal(1 / grid["pm"][:], np.full(wet.shape, 50), 2)
            self.assertEqual(sorted(grid.getncattr(f"{side}_boundary") for side in
                                    ("south", "east", "north", "west")), ["closed"] * 3 + ["sea"])

    def test_roms_smooths_the_bed_unless_told_otherwise(self):
        (self.folder / "lake.wkt").write_text(HARBOUR)
        (self.folder / "cliff.xyz").write_text("".join(
            f"{x} {y} {2 if x < 600 else 90}\n"
            for x in range(-50, 1300, 25) for y in range(-50, 900, 25)))
        slopes = []
        for options in ([], ["--rx0=1"]):
            run(CLI, "mesh", "lake.wkt", "--layout=orthogonal", "--cell-size=50",
                "--depth=cliff.xyz", "-o", "a.nc", *options, cwd=self.folder)
            with netCDF4.Dataset(self.folder / "a.nc") as grid:
                h = np.ma.masked_where(grid["mask_rho"][:] == 0, grid["h"][:])
            slopes.append(max((abs(a[1:] - a[:-1]) / (a[1:] + a[:-1])).max() for a in (h, h.T)))
        self.assertAlmostEqual(slopes[0], 0.2, 2)
        self.assertGreater(slopes[1], 0.7)
        (self.folder / "cliff.xyz").rename(self.folder / "a.dep")
        with self.assertRaisesRegex(AssertionError, "would replace a.dep"):
            run(CLI, "mesh", "lake.wkt", "--depth=a.dep", "-o", "a.grd", cwd=self.folder)

    def test_ugrid_has_the_faces_their_edges_and_the_bed(self):
        path = self.make("a_net.nc", options=["--format=ugrid", "--crs=EPSG:32631"])
        with netCDF4.Dataset(path) as file:
            mesh, = file.get_variables_by_attributes(cf_role="mesh_topology")
            points = np.stack([file[name][:] for name in mesh.node_coordinates.split()], axis=1)
            faces, edges = (file[name][:] - file[name].start_index for name in
                            (mesh.face_node_connectivity, mesh.edge_node_connectivity))
            self.assert_equal(points[faces], self.cells)
            sides = np.stack([faces, np.roll(faces, 1, axis=1)], axis=2).reshape(-1, 2)
            self.assertEqual(sorted(map(tuple, np.sort(edges))), sorted(as_set(np.sort(sides))))
            self.assert_equal(-file["mesh2d_node_z"][:], true_depth(points), 0.3)
            self.assertEqual(file["projected_coordinate_system"].epsg, 32631)
            names = np.array(file["mesh2d_edge_boundary"].flag_meanings.split())
            sea = points[edges[names[file["mesh2d_edge_boundary"][:]] == "sea"]]
        line = np.loadtxt(self.folder / "a_sea.pli", skiprows=2)
        self.assertEqual(as_set(line), as_set(sea.reshape(-1, 2)))
        self.assert_equal(line[[0, -1]], [(0, 800), (0, 0)], 5)


class GroundMetrics(Conversions):
    def test_roms_measures_feet_and_mercator_on_the_ground(self):
        # Pennsylvania's plane is true within 1e-4; Mercator's scale at 60 degrees is about 2.
        for system, origin, metres, latitude in (("EPSG:2272", (1968500, 3e5), 30.48, 40.157),
                                                 ("EPSG:3857", (0, 8399738), 50.1, 60)):
            nodes = origin + 100 * np.stack(np.meshgrid(np.arange(4.0), np.arange(4.0)), axis=-1)
            with netCDF4.Dataset(self.convert(self.plot3d(nodes), "a.nc", "--crs", system)) as grid:
                self.assert_equal([1 / grid["pm"][:], 1 / grid["pn"][:]],
                                  np.full((2, 3, 3), metres), 0.07)
                self.assertAlmostEqual(grid["lat_vert"][0, 0], latitude, 2)
                self.assertAlmostEqual(grid["f"][0, 0], 1.4584e-4 * np.sin(np.radians(latitude)), 7)
                self.assert_equal(grid["x_vert"][:], nodes[..., 0])


class Cuts(Conversions):
    def make(self, layout, *words):
        run(CLI, "mesh", "naca:2412", "--layout", layout, "--size=65x25", "--first-cell=0.002",
            "--far-field=10", *words, cwd=self.folder)

    def test_a_cut_is_inside_the_mesh_of_every_solver(self):
        for layout in ("c-grid", "o-grid"):
            self.make(layout, *(f"--output={name}" for name in (
                "a.msh", "a.su2", "a.inp", "a.vtu", "a.cgns", "case/a.foam")))
            for name in ("a.msh", "a.su2", "a.inp", "a.vtu"):
                mesh = meshio.read(self.folder / name, "gmsh" if name == "a.msh" else None)
                self.assertEqual(len(as_set(mesh.points)), len(mesh.points), name)
                self.assertEqual(len(corners(mesh, "quad")), 64 * 24, name)
            self.assertEqual(re.findall("MARKER_TAG= (.*)", (self.folder / "a.su2").read_text()),
                             ["wall", "farfield"])
            said = run("cgnscheck", "-v", self.folder / "a.cgns")
            self.assertNotRegex(said, "WARNING|ERROR")
            self.assertEqual(said.count("1to1 connectivity"), 2)
            self.assertIn(b"BCWall", (self.folder / "a.cgns").read_bytes())
            self.assertRegex((self.folder / "case/constant/polyMesh/boundary").read_text(),
                             r"\(\s+wall\s+{\s+type wall;[^}]+}\s+farfield\s+{\s+type patch;")
            said = run("checkMesh", "-allTopology", cwd=self.folder / "case", env={
                **os.environ, "WM_PROJECT_DIR": "/usr/share/openfoam", "PWD": "/proc/self/cwd"})
            self.assertRegex(said, r"(?s)Upper triangular ordering OK.*Number of regions: 1 ")

    def test_cgnscheck_and_vtk_read_unstructured_cgns(self):
        self.make("c-grid", "--format=cgns-unstructured", "-o", "a.cgns", "-o", "a.vtu")
        said = run("cgnscheck", "-v", self.folder / "a.cgns")
        self.assertNotRegex(said, "WARNING|ERROR")
        self.assertEqual(re.findall('checking element set "(.*)"', said),
                         ["region", "wall", "farfield"])
        grid, = read_cgns(self.folder / "a.cgns")
        cells = vtk_to_numpy(grid.GetCells().GetConnectivityArray()).reshape(-1, 4)
        self.assert_equal(vtk_to_numpy(grid.GetPoints().GetData())[cells, :2],
                          corners(meshio.read(self.folder / "a.vtu"), "quad"))

    def test_the_picture_is_framed_on_the_body(self):
        self.make("c-grid", "-o", "a.png")
        with Image.open(self.folder / "a.png") as image:
            body = (np.asarray(image.convert("RGB")) == (0xD9, 0xCD, 0xB4)).all(axis=2)
        self.assertAlmostEqual(body.any(axis=0).mean(), 0.52, delta=0.03)


if __name__ == "__main__":
    unittest.main()
