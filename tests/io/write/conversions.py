"""Grids with closed forms, and trama-cli as a converter between formats."""

import os
import tempfile
import unittest
from pathlib import Path

import numpy as np

from programs import run

CLI = os.environ["TRAMA_CLI"]
NAMES = ["bank", "outlet", "quay", "inlet"]
NAMING = [f"--side-name={side + 1}={name}" for side, name in enumerate(NAMES)]


def bend(ni=12, nj=9):
    """Part of a ring, as nodes[j, i, axis]: i runs outwards and j counter-clockwise."""
    radius, angle = np.meshgrid(np.linspace(2, 3, ni), np.linspace(0.1, 1.2, nj))
    return np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=-1)


def island(nodes):
    """An iblank with two blanked nodes, and the 3 by 2 cells that they mask."""
    iblank = np.ones(nodes.shape[:2], int)
    iblank[3, 4:6] = 0
    masked = np.zeros(np.array(iblank.shape) - 1, bool)
    masked[2:4, 3:6] = True
    return iblank, masked


def quads(nodes):
    return np.stack([nodes[:-1, :-1], nodes[:-1, 1:], nodes[1:, 1:], nodes[1:, :-1]], axis=2)


def scaled_jacobians(corners):
    ahead, behind = (np.roll(corners, shift, axis=-2) - corners for shift in (-1, 1))
    return (np.cross(ahead, behind) / np.linalg.norm(ahead, axis=-1)
            / np.linalg.norm(behind, axis=-1)).min(axis=-1)


def edges(line):
    return np.stack([line[:-1], line[1:]], axis=1)


def sides(nodes):
    """The nodes of each named side, counter-clockwise."""
    return dict(zip(NAMES, [nodes[0], nodes[:, -1], nodes[-1, ::-1], nodes[::-1, 0]]))


class Conversions(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(
            tempfile.TemporaryDirectory(prefix="bahía de prueba ")))
        self.nodes = bend()
        self.iblank, self.masked = island(self.nodes)
        self.cells = quads(self.nodes)[~self.masked]

    def plot3d(self, *blocks, iblank=None):
        rows = [[len(blocks)], *([block.shape[1], block.shape[0], 1] for block in blocks)]
        for block in blocks:
            rows += [*block.reshape(-1, 2).T.tolist(), [0] * block[..., 0].size]
            rows += [] if iblank is None else [iblank.ravel().tolist()]
        path = self.folder / "source.p3d"
        path.write_text("".join(" ".join(map(repr, row)) + "\n" for row in rows))
        return path

    def convert(self, source, name, *options):
        self.said = run(CLI, "optimize", source, "--optimize", "off", "--quiet", "-o",
                        self.folder / name, *options)
        return self.folder / name

    def export(self, name, *options):
        """The bend, with its island and its sides' names."""
        return self.convert(self.plot3d(self.nodes, iblank=self.iblank), name, *NAMING, *options)

    def assert_equal(self, actual, expected, tolerance=0):
        self.assertEqual(np.shape(actual), np.shape(expected))
        np.testing.assert_allclose(np.asarray(actual, float), np.asarray(expected, float), 0,
                                   tolerance)
