"""Draws grids of the examples, for the README and the gallery."""

import argparse
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

import numpy as np
import scipy.io
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from PIL import Image


@dataclass
class Panel:
    title: str
    arguments: str
    window: Optional[tuple[float, float, float, float]] = None  # West, east, south, north.


AEGEAN = "aegean_sea.tif --layout orthogonal --output-crs EPSG:32635 --cells"
SHEETS = {
    "kinds": [
        Panel("A lattice", "lake_titicaca.xyz --layout lattice --cells 2500"),
        Panel("An orthogonal grid, with depths", f"{AEGEAN} 4000"),
        Panel("A C-grid", "naca:4412 --layout airfoil", (-0.25, 1.25, -0.65, 0.75)),
    ],
    "gallery": [
        Panel("Havana Bay, one block", "havana_bay.txt --cells 2500"),
        Panel("Havana Bay, lattice", "havana_bay.txt --layout lattice --cells 2500"),
        Panel("Puget Sound, lattice", "puget_sound.xyz --layout lattice --cells 8000"),
        Panel("Lake Nicaragua, lattice", "lake_nicaragua.xyz --layout lattice --cells 3000"),
        Panel("Lake Nicaragua, orthogonal", "lake_nicaragua.xyz --layout orthogonal --cells 3000"),
        Panel("NACA 4412, the nose", "naca:4412 --layout airfoil", (-0.06, 0.14, -0.09, 0.11)),
    ],
}


def draw(axes: Axes, panel: Panel, cli: Path, examples: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "grid.mat"
        subprocess.run([cli, "mesh", *panel.arguments.split(), "-o", output], cwd=examples,
                       check=True, capture_output=True)
        arrays = scipy.io.loadmat(output)
    nodes = np.stack([arrays["x"], arrays["y"]], axis=2)
    wet = arrays.get("masked", np.zeros_like(nodes[1:, 1:, 0])) == 0
    corners = np.stack([nodes[:-1, :-1], nodes[1:, :-1], nodes[1:, 1:], nodes[:-1, 1:]], axis=2)
    cells = PolyCollection(corners[wet], facecolor="#e3eff8", edgecolor="#24496b", linewidth=0.25)
    if "depth" in arrays:
        cells.set_array(np.sqrt(arrays["depth"][:len(wet), :wet.shape[1]][wet]))
        cells.set_cmap("YlGnBu")
    axes.add_collection(cells)
    axes.axis(panel.window or "tight")
    axes.set(aspect="equal")
    axes.set_title(panel.title, y=1)
    axes.set_axis_off()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("cli", "examples", "pictures"):
        parser.add_argument(name, type=lambda text: Path(text).resolve())
    arguments = parser.parse_args()
    for name, panels in SHEETS.items():
        rows = len(panels) // 3
        figure = Figure(figsize=(12, 4.3 * rows), dpi=140, layout="tight")
        for axes, panel in zip(np.ravel(figure.subplots(rows, 3)), panels):
            draw(axes, panel, arguments.cli, arguments.examples)
            axes.set_anchor("N")
        path = arguments.pictures / f"{name}.png"
        figure.savefig(path)
        Image.open(path).convert("RGB").quantize(64).save(path, optimize=True)


if __name__ == "__main__":
    main()
