"""Sets lattices beside Gmsh's unstructured quadrilaterals and a staircase, on the same water."""

import argparse
import json
import tempfile
from pathlib import Path

import meshio
import numpy as np
from matplotlib.path import Path as Outline
from shapely.geometry import Polygon
from shapely.ops import unary_union

from whole_process import quickest, run

METRES_IN_A_DEGREE = 111_195


def read_water(path: Path) -> Polygon:
    """An .xyz region. Degrees are stretched to metres, so that all meshers get one plane shape."""
    rows = [row.split() for row in path.read_text().splitlines()]
    rows = [row for row in rows if row and row[0][0] in "-.0123456789"]
    rings = []
    while rows:
        count = int(rows[0][0])
        rings.append(np.array([row[:2] for row in rows[1:1 + count]], float))
        rows = rows[1 + count:]
    if (np.abs(rings[0]) <= (180, 90)).all():
        centre = rings[0].mean(axis=0)
        scale = METRES_IN_A_DEGREE * np.array([np.cos(np.radians(centre[1])), 1])
        rings = [(ring - centre) * scale for ring in rings]
    return Polygon(rings[0], rings[1:])


def gmsh_script(water: Polygon, cells: int) -> str:
    """Asks for the quickest quadrilaterals, without the detail that they could not show."""
    size = (water.area / cells) ** 0.5
    water = water.simplify(size / 4)
    holes = [ring for ring in water.interiors if Polygon(ring).area > size**2]
    lines: list[str] = []
    first = 1
    for loop, ring in enumerate([water.exterior, *holes], 1):
        tags = range(first, first + len(ring.coords) - 1)
        lines += [f"Point({tag}) = {{{x}, {y}, 0}};" for tag, (x, y) in zip(tags, ring.coords)]
        lines += [f"Line({tag}) = {{{tag}, {tag + 1 if tag < tags[-1] else first}}};"
                  for tag in tags]
        lines.append(f"Curve Loop({loop}) = {{{first}:{tags[-1]}}};")
        first = tags.stop
    lines += [f"Plane Surface(1) = {{1:{len(holes) + 1}}};", "Recombine Surface{1};",
              f"Mesh.MeshSizeMax = {size};", "Mesh.MeshSizeExtendFromBoundary = 0;",
              "Mesh.RecombinationAlgorithm = 0;"]
    return "\n".join(lines) + "\n"


def read_cells(path: Path) -> list[np.ndarray]:
    """The corners of each cell of a Gmsh file."""
    mesh = meshio.read(path, "gmsh")
    return [mesh.points[cell, :2] for block in mesh.cells if block.dim == 2 for cell in block.data]


def staircase(water: Polygon, cells: int) -> list[np.ndarray]:
    """The squares whose centres are on the water."""
    size = (water.area / cells) ** 0.5
    west, south, east, north = water.bounds
    centres = np.mgrid[west + size / 2:east:size, south + size / 2:north:size].reshape(2, -1).T
    wet = np.zeros(len(centres), bool)
    for ring in [water.exterior, *water.interiors]:
        wet ^= Outline(np.array(ring.coords)).contains_points(centres)
    square = size / 2 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    return [np.round(centre + square, 3) for centre in centres[wet]]


def worst_corner(cell: np.ndarray) -> float:
    edges = np.roll(cell, -1, axis=0) - cell
    edges /= np.linalg.norm(edges, axis=1, keepdims=True)
    sines = np.cross(np.roll(edges, 1, axis=0), edges)
    return float((sines * np.sign(sines.sum())).min())


def table_row(name: str, water: Polygon, cells: list[np.ndarray]) -> str:
    ground = unary_union([Polygon(cell).buffer(0) for cell in cells])
    misfit = water.symmetric_difference(ground).area / water.area
    triangles = sum(len(cell) == 3 for cell in cells)
    return (f"| {name} | {len(cells):,} | {triangles:,} | {misfit:.1%} | "
            f"{min(map(worst_corner, cells)):.2f} | {len(getattr(ground, 'geoms', [ground]))} |")


class Rivals:
    """The commands that mesh one water."""

    def __init__(self, cli: Path, outline: Path, folder: Path) -> None:
        self.cli, self.folder, self.water = cli, folder, read_water(outline)
        self.output = folder / "grid.msh"
        (folder / "water.wkt").write_text(self.water.wkt)

    def trama(self, layout: str, cells: int) -> list[object]:
        return [self.cli, "mesh", self.folder / "water.wkt", "--layout", layout, "--cells", cells,
                "-o", self.output]

    def gmsh(self, cells: int) -> list[object]:
        script = self.folder / f"{cells}.geo"
        script.write_text(gmsh_script(self.water, cells))
        return ["gmsh", "-2", "-nt", 2, script, "-o", self.output]


def compare(rivals: Rivals, title: str, cells: int) -> None:
    print(f"\n| {title} | Cells | Triangles | Misfit | Worst corner | Pieces |\n"
          + "|---" * 6 + "|")
    commands = {f"`{layout}`": rivals.trama(layout, cells)
                for layout in ("lattice", "orthogonal", "single")}
    for name, command in {**commands, "Gmsh": rivals.gmsh(cells)}.items():
        run(command)
        print(table_row(name, rivals.water, read_cells(rivals.output)))
    print(table_row("Staircase", rivals.water, staircase(rivals.water, cells)))


def time_lattices(rivals: Rivals, title: str) -> None:
    print(f"{title}, as lattices")
    counts = (10_000, 100_000, 1_000_000)
    runs = quickest(*(rivals.trama("lattice", count) for count in counts), repeats=2)
    for count, ours in zip(counts[:2], runs):
        theirs = run(rivals.gmsh(count))
        print(f"  {count} cells {ours.seconds:.2f} s, Gmsh {theirs.seconds:.1f} s: "
              f"{ours.seconds / theirs.seconds:.3f} times its time")
    print(f"  a million cells {runs[2].seconds:.1f} s, {runs[2].seconds / runs[1].seconds:.1f} "
          f"times as long as 100000, {runs[2].peak_bytes / counts[2]:.0f} bytes a cell")


def survey(cli: Path, outlines: list[Path], folder: Path) -> None:
    reports = []
    for outline in outlines:
        report = folder / "report.json"
        if run([cli, "mesh", outline, "--layout", "lattice", "--cells", 10_000, "-o",
                folder / "grid.vts", "--report", report]).status == 0:
            reports.append(json.loads(report.read_text()))
    print(f"lattices of 10000 cells: {len(reports)} of {len(outlines)} convex, "
          f"{sum(report['verdict'] == 'good' for report in reports)} good, "
          f"{sum(report['misfit'] <= 0.01 for report in reports)} within 1%")
    for key in ("misfit", "min_scaled_jacobian", "max_aspect_ratio", "max_growth"):
        least, median, most = np.percentile([report[key] for report in reports], (0, 50, 100))
        print(f"  {key}: median {median:.3g}, from {least:.3g} to {most:.3g}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=["time", "compare", "survey"])
    parser.add_argument("cli", type=Path)
    parser.add_argument("outlines", type=Path, nargs="+")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.task == "survey":
            survey(arguments.cli, arguments.outlines, Path(folder))
            return
        for outline in arguments.outlines:
            rivals = Rivals(arguments.cli, outline, Path(folder))
            title = outline.stem.replace("_", " ").title()
            if arguments.task == "time":
                time_lattices(rivals, title)
            else:
                compare(rivals, title, 10_000)


if __name__ == "__main__":
    main()
