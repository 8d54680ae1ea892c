"""Water models' grids, tables, GIS layers and pictures, as independent programs read them."""

import json
import re
import unittest
from xml.etree import ElementTree

import netCDF4
import numpy as np
import scipy.io
from PIL import Image

from conversions import NAMES, Conversions, bend, quads, scaled_jacobians, sides
from programs import run

SVG = "{http://www.w3.org/2000/svg}"


def graticule(west, south, step):
    return np.stack(np.meshgrid(west + step * np.arange(12), south + step * np.arange(9)), axis=-1)


class WaterModels(Conversions):
    def test_grd_has_missing_nodes_and_an_enclosure_round_them(self):
        head, *rows = re.split(r" ETA= *\d+", self.export("grid.grd").read_text())
        self.assertRegex(head, r"(?m)^Coordinate System = Cartesian\n.*\n +12 +9\n 0 0 0$")
        missing = float(re.search("Missing Value *=(.*)", head)[1])
        stored = np.array([row.split() for row in rows], float).reshape(2, 9, 12).transpose(1, 2, 0)
        self.assert_equal(stored, np.where(self.iblank[..., None], self.nodes, missing))
        # It runs through the dry cells next to water, and cell (i, j) is (M, N) = (i + 2, j + 2).
        self.assert_equal(np.loadtxt(self.folder / "grid.enc"),
                          [(1, 1), (13, 1), (13, 10), (1, 10), (1, 1), (5, 4), (5, 5), (7, 5),
                           (7, 4), (5, 4)])

    def test_roms_metrics_of_a_ring_are_polar(self):
        with netCDF4.Dataset(self.export("grid.nc")) as grid:
            self.assertEqual(grid["spherical"][:], 0)
            self.assertEqual([grid.getncattr(f"{edge}_boundary")
                              for edge in ("south", "east", "north", "west")], NAMES)
            points = {"vert": self.nodes, "rho": quads(self.nodes).mean(axis=2),
                      "psi": self.nodes[1:-1, 1:-1],
                      "u": (self.nodes[1:, 1:-1] + self.nodes[:-1, 1:-1]) / 2,
                      "v": (self.nodes[1:-1, 1:] + self.nodes[1:-1, :-1]) / 2}
            for kind, expected in points.items():
                self.assertEqual(grid[f"x_{kind}"].dimensions, (f"eta_{kind}", f"xi_{kind}"))
                self.assert_equal(np.stack([grid[f"x_{kind}"][:], grid[f"y_{kind}"][:]], axis=-1),
                                  expected, 1e-14)
            wet = ~self.masked
            wet_u = wet[:, 1:] & wet[:, :-1]
            for kind, expected in {"rho": wet, "u": wet_u, "v": wet[1:] & wet[:-1],
                                   "psi": wet_u[1:] & wet_u[:-1]}.items():
                self.assert_equal(grid[f"mask_{kind}"][:], expected)
            dr, turn, ones = 1 / 11, 1.1 / 8, np.ones((8, 11))
            radius, angle = np.meshgrid(2 + dr * (np.arange(11) + 0.5),
                                        0.1 + turn * (np.arange(8) + 0.5))
            for name, expected in {"pm": ones / (dr * np.cos(turn / 2)),
                                   "pn": 1 / (2 * radius * np.sin(turn / 2)),
                                   "dndx": ones * 2 * dr * np.sin(turn / 2), "dmde": 0 * ones,
                                   "angle": angle,
                                   "xl": np.cos(turn / 2),
                                   "el": 16 * radius.max() * np.sin(turn / 2)}.items():
                self.assert_equal(grid[name][:], expected, 1e-12)

    def test_roms_metrics_are_true_on_the_ground_across_the_180th_meridian(self):
        nodes = graticule(179.95, 59.965, 0.01)
        with netCDF4.Dataset(self.convert(self.plot3d(nodes), "grid.nc", "--crs",
                                          "EPSG:4326")) as grid:
            self.assertEqual(grid["spherical"][:], 1)
            self.assert_equal(np.stack([grid["lon_rho"][:], grid["lat_rho"][:]], axis=-1),
                              quads(nodes).mean(axis=2), 1e-6)
            # At 60° north on WGS 84 a degree is 55,800 m along the parallel and 111,412 m across.
            self.assert_equal([1 / grid["pm"][3, 10], 1 / grid["pn"][3, 10]], [558.00, 1114.12],
                              0.01)
            self.assert_equal(grid["angle"][:], np.zeros((8, 11)), 1e-7)
            self.assertAlmostEqual(grid["f"][3, 0], 1.2630e-4, 8)
        for hemisphere in (1, -1):
            northwards = graticule(10, 45 * hemisphere, 0.01).transpose(1, 0, 2)[::-1]
            with netCDF4.Dataset(self.convert(self.plot3d(northwards), "grid.nc", "--crs",
                                              "EPSG:4326")) as grid:
                self.assert_equal(grid["angle"][:], np.full((11, 8), np.pi / 2), 1e-7)


class Tables(Conversions):
    def test_scipy_reads_mat(self):
        stored = scipy.io.loadmat(self.export("grid.mat", "--crs", "EPSG:32614"))
        self.assert_equal(np.stack([stored["x"].T, stored["y"].T], axis=-1), self.nodes)
        self.assert_equal(stored["masked"].T, self.masked)
        self.assertEqual(stored["crs"][0], "EPSG:32614")

    def test_numpy_reads_csv(self):
        table = np.genfromtxt(self.export("grid.csv"), delimiter=",", names=True)
        self.assert_equal(np.c_[table["x"], table["y"]],
                          self.nodes[table["j"].astype(int), table["i"].astype(int)])
        self.assert_equal(table["cell_masked"].reshape(9, 12), np.pad(self.masked, (0, 1)))


class Maps(Conversions):
    def features(self, path, layer, *options):
        return json.loads(run("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", path, layer,
                              *options))["features"]

    def test_gdal_reads_the_cells_with_their_system_and_quality(self):
        for name in ("grid.gpkg", "grid.geojson"):
            with self.subTest(name):
                path = self.export(name, "--crs", "EPSG:32614")
                summary = run("ogrinfo", "-so", path, "cells")
                self.assertIn('ID["EPSG",32614]]', summary)
                self.assertNotRegex(summary, "Warning|ERROR")
                cells = self.features(path, "cells")
                self.assert_equal([cell["geometry"]["coordinates"][0] for cell in cells],
                                  self.cells[:, [0, 1, 2, 3, 0]], 1e-14)
                values = {key: [cell["properties"][key] for cell in cells]
                          for key in cells[0]["properties"]}
                self.assert_equal([values["j"], values["i"]], np.nonzero(~self.masked))
                self.assert_equal(values["scaled_jacobian"], scaled_jacobians(self.cells), 1e-12)
        for line, (name, nodes) in zip(self.features(self.folder / "grid.gpkg", "sides"),
                                       sides(self.nodes).items(), strict=True):
            self.assertEqual(line["properties"]["name"], name)
            self.assert_equal(line["geometry"]["coordinates"], nodes, 1e-14)

    def test_output_in_another_system_lies_where_gdal_puts_it(self):
        nodes = graticule(-99.5, 19, 0.01)
        for system in ("EPSG:32614", "+proj=tmerc +lat_0=19 +lon_0=-99 +datum=WGS84"):
            for name in ("grid.gpkg", "grid.geojson"):
                path = self.convert(self.plot3d(nodes), name, "--crs", "EPSG:4326", "--output-crs",
                                    system)
                cell = self.features(path, "cells")[0]
                self.assertGreater(abs(cell["geometry"]["coordinates"][0][0][0]), 1e4)
                cells = self.features(path, "cells", "-t_srs", "EPSG:4326")
                self.assert_equal([cell["geometry"]["coordinates"][0][:4] for cell in cells],
                                  quads(nodes).reshape(-1, 4, 2), 1e-9)
                self.assertAlmostEqual(cells[0]["properties"]["aspect_ratio"], 1.0513, 3)


class Pictures(Conversions):
    def layers(self, path):
        return {layer.get("id"): layer for layer in ElementTree.parse(path).iter(f"{SVG}g")}

    def test_svg_has_every_line_and_names_as_text(self):
        layers = self.layers(self.export("grid.svg", '--side-name=1=<río> & "mar"'))
        self.assertEqual(set(layers), {"region", "lines", "masked", "side1", "side2", "side3",
                                       "side4", "legend"})
        self.assertEqual(len(layers["lines"]), 10 + 7)
        self.assertEqual([text.text for text in layers["legend"]],
                         ['<río> & "mar"', *NAMES[1:], "masked", "12 × 9 nodes"])

    def test_a_fine_grid_has_no_more_lines_than_pixels_can_show(self):
        layers = self.layers(self.convert(self.plot3d(bend(600, 40)), "grid.svg"))
        self.assertLess(len(layers["lines"]), 200)
        self.assertIn("in steps of", layers["legend"][-1].text)

    def test_png_shows_water_land_and_a_folded_cell_where_they_are(self):
        nodes = graticule(0, 0, 1.0)
        nodes[6, 9] += 0.8
        with self.assertRaisesRegex(AssertionError, "ended with 3"):
            self.convert(self.plot3d(nodes, iblank=self.iblank), "grid.png")
        with Image.open(self.folder / "grid.png") as image:
            scale = (image.width - 80) / 11
            colours = {(0.5, 0.5): "e3f0fa", (4.5, 2.5): "d9cdb4", (9.9, 6.9): "f7a8bb",
                       (5.5, 0): "0072b2", (11, 4.5): "d98e00", (5.5, 8): "009e73",
                       (0, 4.5): "b5589a"}
            for (x, y), colour in colours.items():
                self.assertEqual(bytes(image.getpixel((40 + scale * x, 40
                                                       + scale * (8 - y)))).hex(), colour)


if __name__ == "__main__":
    unittest.main()
