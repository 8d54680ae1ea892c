"""Meshes the boundaries of given Plot3D grids again, and compares the results with those grids."""

import argparse
import json
import statistics
import subprocess
import tempfile
from pathlib import Path

import numpy as np

KEYS = ("min_scaled_jacobian", "mean_scaled_jacobian", "min_area_ratio")


def without_interior(plot3d: str) -> str:
    """One block with its inner nodes interpolated from its sides."""
    words = plot3d.split()
    ni, nj = int(words[1]), int(words[2])
    nodes = np.array(words[4:], float).reshape(3, nj, ni)
    u, v = np.linspace(0, 1, ni), np.linspace(0, 1, nj)[:, None]
    along_i = (1 - u) * nodes[:, :, :1] + u * nodes[:, :, -1:]
    rest = nodes - along_i
    nodes[:, 1:-1, 1:-1] = (along_i + (1 - v) * rest[:, :1] + v * rest[:, -1:])[:, 1:-1, 1:-1]
    return "\n".join([words[0], " ".join(words[1:4]), *map(repr, nodes.ravel().tolist())])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", type=Path)
    parser.add_argument("grids", type=Path, nargs="+")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        report, start = Path(folder) / "report.json", Path(folder) / "start.p3d"

        def figures(*words: object) -> list[float]:
            subprocess.run([arguments.cli, *map(str, words), "-q", "--report", report], check=True,
                           capture_output=True)
            return [json.loads(report.read_text())[key] for key in KEYS]

        ratios = []
        for grid in arguments.grids:
            start.write_text(without_interior(grid.read_text()))
            ratios.append(np.divide(figures("optimize", start, "--boundary", "fixed"),
                                    figures("check", grid)))
    for key, values in zip(KEYS, zip(*ratios)):
        print(f"{key}: {statistics.geometric_mean(values):.2f} times theirs")


if __name__ == "__main__":
    main()
