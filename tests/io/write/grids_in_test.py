"""Grids as VTK and SciPy save them."""

import itertools
import unittest

import numpy as np
import scipy.io
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkStructuredGrid
from vtkmodules.vtkIOXML import vtkXMLStructuredGridWriter

from conversions import Conversions, bend


class GridsIn(Conversions):
    def assert_opens_as(self, path, nodes, masked=None, tolerance=0):
        stored = scipy.io.loadmat(self.convert(path, "result.mat"))
        self.assert_equal(np.stack([stored["x"].T, stored["y"].T], axis=-1), nodes, tolerance)
        self.assert_equal(stored["masked"].T if "masked" in stored else [], []
                          if masked is None else masked)
        return stored

    def assert_refused(self, path, cause):
        with self.assertRaisesRegex(AssertionError, f"(?s)ended with 1:.*{path.name}.*{cause}"):
            self.convert(path, "result.mat")

    def vtk_grid(self, nodes):
        grid, points = vtkStructuredGrid(), vtkPoints()
        grid.SetExtent(-3, nodes.shape[1] - 4, 5, nodes.shape[0] + 4, 0, 0)
        points.SetData(numpy_to_vtk(np.pad(nodes.reshape(-1, 2), ((0, 0), (0, 1))), deep=True))
        grid.SetPoints(points)
        return grid

    def vts(self, grid, *settings):
        writer = vtkXMLStructuredGridWriter()
        writer.SetInputData(grid)
        writer.SetFileName(str(self.folder / "saved.vts"))
        for name, *values in settings:
            getattr(writer, name)(*values)
        self.assertTrue(writer.Write())
        return self.folder / "saved.vts"

    def test_vts_opens_however_vtk_stores_it(self):
        grid, crs = self.vtk_grid(self.nodes), vtkStringArray()
        for cell in np.flatnonzero(self.masked):
            grid.BlankCell(cell)
        crs.SetName("crs")
        crs.InsertNextValue("EPSG:32614")
        grid.GetFieldData().AddArray(crs)
        choices = [[("SetDataModeToAscii",), ("SetDataModeToBinary",), ("EncodeAppendedDataOn",),
                    ("EncodeAppendedDataOff",)],
                   [("SetCompressorTypeToNone",), ("SetCompressorTypeToZLib",),
                    ("SetBlockSize", 96 * 3), ("SetBlockSize", 1000)],
                   [("SetHeaderTypeToUInt32",), ("SetHeaderTypeToUInt64",),
                    ("SetByteOrderToBigEndian",)]]
        for settings in itertools.product(*choices):
            with self.subTest(settings):
                stored = self.assert_opens_as(self.vts(grid, *settings), self.nodes, self.masked)
                self.assertEqual(stored["crs"][0], "EPSG:32614")

    def test_vts_opens_in_single_precision_with_blanked_points(self):
        grid = self.vtk_grid(self.nodes.astype(np.float32))
        for node in np.flatnonzero(self.iblank == 0):
            grid.BlankPoint(node)
        self.assert_opens_as(self.vts(grid), self.nodes.astype(np.float32), self.masked)

    def test_vts_opens_in_pieces(self):
        self.assert_opens_as(self.vts(self.vtk_grid(self.nodes), ("SetNumberOfPieces", 3)),
                             self.nodes)

    def test_vts_that_trama_cannot_use_says_why(self):
        grid = self.vtk_grid(self.nodes)
        self.assert_refused(self.vts(grid, ("SetCompressorTypeToLZ4",)), "save it with ZLib")
        for mode in ("EncodeAppendedDataOn", "EncodeAppendedDataOff", "SetDataModeToBinary",
                     "SetDataModeToAscii"):
            path = self.vts(grid, (mode,))
            whole = path.read_bytes()
            for damaged in (whole[:-400], whole.replace(b"-3 8 5 13", b"-3 2000 5 2000")):
                path.write_bytes(damaged)
                self.assert_refused(path, "cut short")

    def mat(self, variables, **options):
        scipy.io.savemat(self.folder / "saved.mat", variables, **options)
        return self.folder / "saved.mat"

    def test_mat_opens_however_scipy_stores_it(self):
        x, y = self.nodes.T
        others = {"note": "a survey", "settings": {"x": 1}, "cube": np.zeros((2, 2, 2))}
        self.assert_opens_as(self.mat({**others, "y": y, "x": x}), self.nodes)
        self.assert_opens_as(self.mat({**others, "X": x, "Y": y}, do_compression=True), self.nodes)
        self.assert_opens_as(self.mat({"x": x, "y": y}, format="4"), self.nodes)
        for nodes in (self.nodes.astype(np.float32), (1000 * self.nodes).astype(np.int16)):
            self.assert_opens_as(self.mat({"x": nodes.T[0], "y": nodes.T[1]}), nodes)

    def test_meshgrid_runs_clockwise_and_is_turned(self):
        x, y = np.meshgrid([0, 1, 2], [0, 1])
        self.assert_opens_as(self.mat({"x": x, "y": y}), np.stack([x.T, y.T], axis=-1)[::-1])
        self.assertIn("runs clockwise", self.said)

    def test_nodes_that_are_not_a_number_are_masked_and_filled_in(self):
        x, y = np.where(self.iblank[..., None], self.nodes, np.nan).T
        self.assert_opens_as(self.mat({"x": x, "y": y}), self.nodes, self.masked, 1e-3)
        self.assertIn("2 nodes have no coordinates", self.said)

    def test_mat_that_trama_cannot_use_says_why(self):
        x, y = bend(40, 30).T
        self.assert_refused(self.mat({"a": x, "b": y}), "no real matrices x and y")
        self.assert_refused(self.mat({"x": x, "y": y.T}), "x is 40 by 30, but y is 30 by 40")
        self.assert_refused(self.mat({"x": x[0], "y": y[0]}), "make no cells")
        for options in ({}, {"do_compression": True}, {"format": "4"}):
            path = self.mat({"x": x, "y": y}, **options)
            whole = path.read_bytes()
            for length in (10, 100, len(whole) // 3, len(whole) - 8):
                path.write_bytes(whole[:length])
                self.assert_refused(path, "cut short")
        path = self.mat({"x": x, "y": y})
        for false_size in ([39, 30], [41, 30], [2000, 2000]):
            path.write_bytes(self.mat({"x": x, "y": y}).read_bytes().replace(
                np.int32([40, 30]).tobytes(), np.int32(false_size).tobytes()))
            self.assert_refused(path, "damaged")


if __name__ == "__main__":
    unittest.main()
