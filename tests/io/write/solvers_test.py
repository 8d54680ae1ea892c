"""The solvers' formats, as those programs and their libraries read them."""

import os
import re
import unittest

import meshio
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOCGNSReader import vtkCGNSReader
from vtkmodules.vtkIOGeometry import vtkTecplotReader
from vtkmodules.vtkIOParallel import vtkMultiBlockPLOT3DReader
from vtkmodules.vtkIOXML import vtkXMLStructuredGridReader, vtkXMLUnstructuredGridReader

from conversions import NAMES, Conversions, edges, quads, scaled_jacobians, sides
from programs import run


def vtk_read(reader, path):
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


def cell_array(grid, name):
    return vtk_to_numpy(grid.GetCellData().GetArray(name))


def corners(mesh, kind):
    return mesh.points[mesh.get_cells_type(kind)][..., :2]


def as_set(rows):
    return {tuple(np.ravel(row)) for row in rows}


class Unstructured(Conversions):
    def boundaries(self):
        """Edges by name. The water is on their left, so they run clockwise round the island."""
        shore = sides(self.nodes[2:5, 3:7]).values()
        return {**{name: edges(line) for name, line in sides(self.nodes).items()},
                "islands": np.concatenate([edges(line[::-1]) for line in shore])}

    def assert_gmsh_file(self, path, tolerance=0):
        mesh = meshio.read(path, "gmsh")
        self.assertEqual(len(mesh.points), self.iblank.sum())
        self.assert_equal(corners(mesh, "quad"), self.cells, tolerance)
        self.assertEqual(set(mesh.field_data), {*NAMES, "islands", "region"})
        self.assertEqual(set(mesh.get_cell_data("gmsh:physical", "quad")),
                         {mesh.field_data["region"][0]})
        for name, expected in self.boundaries().items():
            named = corners(mesh, "line")[mesh.get_cell_data("gmsh:physical",
                                                             "line") == mesh.field_data[name][0]]
            self.assertEqual(as_set(named.round(9)), as_set(expected.round(9)), name)

    def test_meshio_and_gmsh_read_both_versions_of_msh(self):
        for name, version in (("msh", "4.1"), ("msh22", "2.2")):
            with self.subTest(name):
                path = self.export("grid.msh", "--format", name)
                self.assertTrue(path.read_text().startswith(f"$MeshFormat\n{version} "))
                self.assert_gmsh_file(path)
                said = run("gmsh", "-0", path, "-o", self.folder / "again.msh", "-format", "msh22")
                self.assertNotRegex(said, "Warning|Error")
                self.assert_gmsh_file(self.folder / "again.msh", 1e-14)

    def test_blocks_are_joined_where_they_meet(self):
        mesh = meshio.read(self.convert(self.plot3d(self.nodes[:5], self.nodes[4:]), "grid.msh"),
                           "gmsh")
        self.assertEqual(len(mesh.points), 12 * 9)
        self.assert_equal(corners(mesh, "quad"), quads(self.nodes).reshape(-1, 4, 2))
        self.assertEqual(as_set(corners(mesh, "line")),
                         as_set(np.concatenate([*map(edges, sides(self.nodes).values())])))

    def test_sides_with_one_name_are_one_group(self):
        path = self.convert(self.plot3d(self.nodes), "grid.msh", "--side-name=all=orilla del río",
                            "--side-name=4=region")
        self.assertEqual(set(meshio.read(path, "gmsh").field_data),
                         {"orilla del río", "region", "region_"})

    def test_meshio_reads_su2(self):
        path = self.export("grid.su2")
        mesh = meshio.read(path)
        self.assert_equal(corners(mesh, "quad"), self.cells)
        self.assertEqual(re.findall("MARKER_TAG= (.*)", path.read_text()), list(self.boundaries()))
        for tag, expected in enumerate(self.boundaries().values(), 1):
            tagged = mesh.get_cell_data("su2:tag", "line") == tag
            self.assertEqual(as_set(corners(mesh, "line")[tagged]), as_set(expected))

    def test_meshio_and_vtk_read_vtu(self):
        path = self.export("grid.vtu")
        self.assert_equal(corners(meshio.read(path), "quad"), self.cells)
        grid = vtk_read(vtkXMLUnstructuredGridReader(), path)
        self.assert_equal(cell_array(grid, "scaled_jacobian"), scaled_jacobians(self.cells), 1e-12)

    def test_meshio_reads_abaqus(self):
        mesh = meshio.read(self.export("grid.inp"))
        self.assert_equal(corners(mesh, "quad"), self.cells)
        for name, expected in self.boundaries().items():
            self.assertEqual(as_set(mesh.points[mesh.point_sets[name]]),
                             as_set(expected.reshape(-1, 2)))

    def test_calculix_balances_a_pressure_on_a_named_side(self):
        # So small that the shortest digits would not fit CalculiX's 20 columns.
        self.nodes *= -1e-5 / 3
        self.export("grid.inp")
        (self.folder / "job.inp").write_text(
            "*INCLUDE, INPUT=grid.inp\n*MATERIAL, NAME=M\n*ELASTIC\n1000., 0.3\n"
            "*SOLID SECTION, ELSET=region, MATERIAL=M\n1.e-6\n*BOUNDARY\ninlet, 1, 2\n"
            "*STEP\n*STATIC\n*DLOAD\noutlet, P, 1.\n"
            "*NODE PRINT, NSET=inlet, TOTALS=ONLY\nRF\n*END STEP\n")
        self.assertNotIn("ERROR", run("ccx", "job", cwd=self.folder))
        reaction = np.array((self.folder / "job.dat").read_text().split()[-3:-1], float)
        chord = self.nodes[-1, -1] - self.nodes[0, -1]
        np.testing.assert_allclose(reaction, 1e-6 * np.array([chord[1], -chord[0]]), 1e-4)

    def check_mesh(self):
        return run("checkMesh", "-allTopology", cwd=self.folder / "case", env={
            **os.environ, "WM_PROJECT_DIR": "/usr/share/openfoam", "PWD": "/proc/self/cwd"})

    def test_check_mesh_passes_a_new_openfoam_case(self):
        self.export("case/grid.foam")
        said = self.check_mesh()
        self.assertIn("Mesh OK", said)
        self.assertIn("2 solution (non-empty) directions (1 1 0)", said)
        for name, expected in self.boundaries().items():
            self.assertRegex(said, rf"\n +{name} +{len(expected)} ")
        area = np.cross(self.cells[:, 2] - self.cells[:, 0],
                        self.cells[:, 3] - self.cells[:, 1]).sum() / 2
        self.assertAlmostEqual(float(re.search(r"Total volume = (\d+\.\d+)", said)[1]), area, 12)

    def test_a_new_mesh_keeps_the_users_files_but_not_the_old_zones(self):
        self.export("case/grid.foam")
        settings = self.folder / "case/system/controlDict"
        mesh = self.folder / "case/constant/polyMesh"
        settings.write_text(settings.read_text() + "// mine\n")
        for name in ("blockMeshDict", "cellZones", "points.gz"):
            (mesh / name).write_text("earlier")
        self.convert(self.plot3d(self.nodes[:5], self.nodes[4:]), "case/grid.foam")
        self.assertIn("// mine", settings.read_text())
        self.assertEqual(os.listdir(mesh.parent), ["polyMesh"])
        self.assertEqual(set(os.listdir(mesh)),
                         {"blockMeshDict", "points", "faces", "owner", "neighbour", "boundary"})
        self.assertRegex(self.check_mesh(), r"(?s)cells: +88\n.*Number of regions: 1.*Mesh OK")


class Structured(Conversions):
    def assert_block(self, grid, nodes, tolerance=0):
        self.assertEqual(grid.GetDimensions(), (nodes.shape[1], nodes.shape[0], 1))
        self.assert_equal(vtk_to_numpy(grid.GetPoints().GetData())[:, :2], nodes.reshape(-1, 2),
                          tolerance)

    def assert_hidden(self, grid):
        self.assert_equal([not grid.IsCellVisible(k) for k in range(grid.GetNumberOfCells())],
                          self.masked.ravel())

    def test_vtk_reads_vts(self):
        grid = vtk_read(vtkXMLStructuredGridReader(),
                        self.export("grid.vts", "--crs", "EPSG:32614"))
        self.assert_block(grid, self.nodes)
        self.assert_hidden(grid)
        self.assert_equal(cell_array(grid, "scaled_jacobian"),
                          scaled_jacobians(quads(self.nodes)).ravel(), 1e-12)
        self.assertEqual(grid.GetFieldData().GetAbstractArray("crs").GetValue(0), "EPSG:32614")

    def test_vtk_reads_plot3d_with_iblank_or_several_blocks(self):
        def read(path, blanking):
            reader = vtkMultiBlockPLOT3DReader()
            reader.BinaryFileOff()
            reader.MultiGridOn()
            reader.DoublePrecisionOn()
            reader.SetIBlanking(blanking)
            return vtk_read(reader, path)

        grid = read(self.export("grid.p3d"), True).GetBlock(0)
        self.assert_block(grid, self.nodes)
        self.assert_hidden(grid)
        blocks = read(self.convert(self.plot3d(self.nodes[:5], self.nodes[4:]), "two.p3d"), False)
        self.assert_block(blocks.GetBlock(1), self.nodes[4:])

    def test_vtk_reads_tecplot(self):
        grid = vtk_read(vtkTecplotReader(), self.export("grid.tec")).GetBlock(0)
        self.assert_block(grid, self.nodes, 1e-6)  # This reader keeps single precision.
        self.assert_equal(cell_array(grid, "masked"), self.masked.ravel())

    def test_cgnscheck_and_vtk_read_cgns_in_both_forms(self):
        for name, mark in (("cgns", b"ADF"), ("cgns-hdf5", b"HDF")):
            with self.subTest(name):
                path = self.export("grid.cgns", "--format", name)
                self.assertIn(mark, path.read_bytes()[:8])
                said = run("cgnscheck", "-v", path)
                self.assertNotIn("ERROR", said)
                self.assertIn('overset hole "islands"', said)
                reader = vtkCGNSReader()
                reader.SetFileName(str(path))
                reader.UpdateInformation()
                reader.EnableAllCellArrays()
                reader.LoadBndPatchOn()
                zone = vtk_read(reader, path).GetBlock(0).GetBlock(0)
                self.assert_block(zone.GetBlock(0), self.nodes)
                self.assert_equal(cell_array(zone.GetBlock(0), "masked"), self.masked.ravel())
                patches = zone.GetBlock(1)
                for k, (side, line) in enumerate(sides(self.nodes).items()):
                    self.assertEqual(patches.GetMetaData(k).Get(patches.NAME()), side)
                    points = vtk_to_numpy(patches.GetBlock(k).GetPoints().GetData())
                    self.assertEqual(as_set(points[:, :2]), as_set(line))

    def test_cgnscheck_has_no_warning_for_blocks_whose_sides_share_a_name(self):
        said = run("cgnscheck",
                   self.convert(self.plot3d(self.nodes[:5], self.nodes[4:]), "grid.cgns",
                                "--side-name=all=wall", "--side-name=1=wall_2"))
        self.assertNotRegex(said, "WARNING|ERROR")
        self.assertEqual(len(re.findall('checking BC "', said)), 6)
        self.assertEqual(said.count("1to1 connectivity"), 2)


if __name__ == "__main__":
    unittest.main()
