"""The curve formats, as ezdxf, GDAL and an XML parser read them."""

import tempfile
import unittest
import xml.etree.ElementTree as xml
from pathlib import Path

import ezdxf
import numpy as np
from scipy.spatial import cKDTree

from conversions import CLI
from programs import run

ANGLES = np.radians([0, 35, 90, 150, 180, 222, 270, 331])
CENTRE = np.array([512000.0, 5216000.0])
CIRCLE = CENTRE + 1000 * np.stack([np.cos(ANGLES), np.sin(ANGLES)], axis=1)
BEAN = [(0, 0), (3, -0.6), (6, 0.2), (7, 2.5), (5.5, 4.4), (3.4, 3.1), (1.2, 4.2), (-0.8, 2.4)]
FAIR = ["--smooth", "fair"]


def svg_path(path):
    """The letters of the path's commands, and points along them."""
    rows = [row.split() for row in xml.parse(path).find("{*}path").get("d").replace(" L", "\nL")
            .replace(" Q", "\nQ").replace(" C", "\nC").replace(" Z", "\nZ").splitlines()]
    end, points = np.array(rows[0][1:], float), []
    for row in rows[1:-1]:
        control = np.vstack([end, np.array(row[1:], float).reshape(-1, 2)])[:, None]
        end, t = control[-1, 0], np.linspace(0, 1, 21)[:, None]
        while len(control) > 1:
            control = control[:-1] + t * np.diff(control, axis=0)
        points.append(control[0])
    return "".join(row[0] for row in rows), np.concatenate(points)


def spline_points(spline):
    curve = spline.construction_tool()
    return np.array([point.xyz[:2] for point in curve.points(np.linspace(0, curve.max_t, 701))])


def off_circle(points):
    return np.abs(np.linalg.norm(points - CENTRE, axis=1) - 1000).max()


def off_ring(points, ring):
    """How far the points stray from a finely divided ring."""
    nearest = cKDTree(ring).query(points)[1]
    gaps = []
    for step in (-1, 1):
        edge, lever = ring[(nearest + step) % len(ring)] - ring[nearest], points - ring[nearest]
        share = np.clip((edge * lever).sum(axis=1) / (edge * edge).sum(axis=1), 0, 1)
        gaps.append(np.linalg.norm(lever - share[:, None] * edge, axis=1))
    return np.min(gaps, axis=0).max()


class Curves(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(
            tempfile.TemporaryDirectory(prefix="bahía de prueba ")))

    def smooth(self, vertices, name, *options):
        np.savetxt(self.folder / "shore.txt", vertices)
        run(CLI, "smooth", self.folder / "shore.txt", "--corners", "1,3,5,7", "-o",
            self.folder / name, *options)
        return self.folder / name

    def table(self, vertices, count, *options):
        return np.loadtxt(self.smooth(vertices, "shore.csv", "--points", count, *options),
                          delimiter=",", skiprows=1)

    def spline(self, vertices, *options):
        drawing = ezdxf.readfile(self.smooth(vertices, "shore.dxf", *options))
        audit = drawing.audit()
        self.assertEqual(audit.errors + audit.fixes, [])
        (spline,) = drawing.modelspace()
        return spline

    def test_csv_has_points_at_equal_arc_length(self):
        rows = self.table(CIRCLE, 7, *FAIR)
        angles = 2 * np.pi * np.arange(7) / 7
        np.testing.assert_allclose(
            rows[:, :2] - CENTRE, 1000 * np.stack([np.cos(angles), np.sin(angles)], axis=1),
            0, 1e-6)
        np.testing.assert_allclose(rows[:, 2], 1000 * angles, 0, 1e-6)
        self.assertEqual(list(rows[:, 3]), [1, 1, 2, 2, 3, 3, 4])

    def test_svg_has_cubics_within_the_tolerance_and_no_more_than_it_needs(self):
        for method in ("hermite", "normal", "clamped"):
            for tolerance in (1e-2, 1e-4):
                letters, points = svg_path(self.smooth(CIRCLE, "a.svg", *FAIR, "--method", method,
                                                       "--tolerance", tolerance))
                self.assertRegex(letters, "^MC+Z$")
                self.assertTrue(tolerance / 100 < off_circle(points) <= tolerance,
                                (method, off_circle(points)))

    def test_svg_takes_quadratics_and_shows_the_whole_curve_upright(self):
        path = self.smooth(CIRCLE, "a.svg", *FAIR, "--method", "normal", "--degree", 2,
                           "--tolerance", 0.1)
        letters, points = svg_path(path)
        self.assertRegex(letters, "^MQ+Z$")
        self.assertLess(off_circle(points), 0.1)
        self.assertEqual(xml.parse(path).find("{*}path").get("transform"), "scale(1,-1)")
        corner, size = np.array(xml.parse(path).getroot().get("viewBox").split(),
                                float).reshape(2, 2)
        self.assertTrue((np.abs((points * [1, -1] - corner) / size - 0.5) < 0.5).all())

    def test_a_degree_that_the_format_or_the_method_lacks_is_refused(self):
        for name, degree, cause in (("a.svg", 5, "SVG has no curves of degree 5"),
                                    ("a.dxf", 4, "odd degrees")):
            with self.assertRaisesRegex(AssertionError, f"(?s)ended with 2.*{cause}"):
                self.smooth(BEAN, name, "--degree", degree)
            self.assertFalse((self.folder / name).exists())

    def test_dxf_has_the_exact_rational_quadratic_spline(self):
        spline = self.spline(CIRCLE, *FAIR)
        self.assertEqual((spline.dxf.degree, len(spline.control_points)), (2, 17))
        self.assertLess(off_circle(spline_points(spline)), 1e-7)
        self.assertIn("Feature Count: 1", run("ogrinfo", "-al", "-so", self.folder / "shore.dxf"))

    def test_dxf_and_svg_follow_every_kind_of_curve(self):
        for options, degree in (([], 2), (["--smooth", "cubic"], 3), (["--offset", 0.3], 3),
                                (["--smooth", "none"], 2)):
            ring = self.table(BEAN, 100000, *options)[:, :2]
            spline = self.spline(BEAN, *options)
            self.assertEqual(spline.dxf.degree, degree)
            # The table's chords cut the corners by up to half a step.
            self.assertLess(off_ring(spline_points(spline), ring), 1e-4)
            self.assertLess(off_ring(svg_path(self.smooth(BEAN, "a.svg", *options))[1], ring), 1e-4)

    def test_dxf_has_polynomials_if_a_degree_is_asked_for(self):
        spline = self.spline(CIRCLE, *FAIR, "--degree", 7, "--tolerance", 1e-5)
        self.assertEqual((spline.dxf.degree, len(spline.weights)), (7, 0))
        self.assertLess(off_circle(spline_points(spline)), 1e-5)

    def test_a_curve_in_degrees_keeps_a_tolerance_in_metres(self):
        sea, options = np.array(BEAN) + [10, 55], ["--crs", "EPSG:4326", "--round-corners",
                                                   "--tolerance", 1]
        ring = self.table(sea, 50000, *options)[:, :2]
        metres = np.array([111e3 * np.cos(np.radians(57)), 111e3])
        for points in (spline_points(self.spline(sea, *options)),
                       svg_path(self.smooth(sea, "a.svg", *options))[1]):
            self.assertLess(off_ring(points * metres, ring * metres), 1)


if __name__ == "__main__":
    unittest.main()
