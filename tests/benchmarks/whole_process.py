"""Times whole runs of trama-cli, beside Gmsh where it is installed, or surveys grid quality."""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

REPEATS = 5


@dataclass(order=True)
class Run:
    seconds: float
    peak_bytes: int
    status: int


def run(command: list[object]) -> Run:
    # Replacing a large file would add the time that the system takes to free it.
    Path(str(command[command.index("-o") + 1])).unlink(missing_ok=True)
    start = time.perf_counter()
    child = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL,
                             stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return Run(time.perf_counter() - start, 1024 * usage.ru_maxrss, child.returncode)


def quickest(*commands: list[object], repeats: int = REPEATS) -> list[Run]:
    """The best run of each command. They take turns, so that a busy moment slows them alike."""
    rounds = [[run(command) for command in commands] for _ in range(repeats)]
    for command, done in zip(commands, rounds[0]):
        if done.status != 0:
            raise SystemExit(f"status {done.status} from {' '.join(map(str, command))}")
    return [min(runs) for runs in zip(*rounds)]


def gmsh_input(plot3d: Path) -> str:
    """Asks for Gmsh's structured mesh, with 100 smoothing steps, of a square grid's boundary."""
    words = plot3d.read_text().split()
    size = int(words[1])
    x, y = words[4:], words[4 + size * size:]
    last = size * size - 1
    sides = [range(0, size), range(size - 1, last + 1, size), range(last, last - size, -1),
             range(last + 1 - size, -1, -size)]
    nodes = sorted({node for side in sides for node in side})
    lines = [f"Point({node + 1}) = {{{x[node]}, {y[node]}, 0}};" for node in nodes]
    lines += [f"Line({k}) = {{{', '.join(str(node + 1) for node in side)}}};"
              for k, side in enumerate(sides, 1)]
    lines += ["Curve Loop(1) = {1, 2, 3, 4};", "Plane Surface(1) = {1};",
              f"Transfinite Curve{{:}} = {size};",
              "Transfinite Surface{1};", "Recombine Surface{1};", "Mesh.Smoothing = 100;"]
    return "\n".join(lines) + "\n"


def time_outline(cli: Path, outline: Path, folder: Path) -> None:
    def mesh(size: int, suffix: str, threads: int = 2) -> list[object]:
        return [cli, "mesh", outline, "--size", f"{size}x{size}", "--threads", threads, "-o",
                folder / f"{size}{suffix}"]

    small, large, alone = quickest(mesh(257, ".p3d"), mesh(1025, ".p3d"),
                                   mesh(1025, ".p3d", threads=1))
    print(f"{outline.stem}\n  257x257 {small.seconds:.2f} s; 1025x1025 {large.seconds:.2f} s, "
          f"{large.seconds / small.seconds:.1f} times as long, "
          f"{large.peak_bytes / 1025**2:.0f} bytes a node\n"
          f"  two threads are {alone.seconds / large.seconds:.2f} times as fast as one "
          "at 1025x1025")
    if shutil.which("gmsh"):
        script = folder / "boundary.geo"
        script.write_text(gmsh_input(folder / "257.p3d"))
        ours, theirs = quickest(mesh(257, ".msh"),
                                ["gmsh", "-2", "-nt", 2, script, "-o", folder / "gmsh.msh"])
        print(f"  257x257 as .msh {ours.seconds:.2f} s, Gmsh {theirs.seconds:.2f} s: "
              f"{ours.seconds / theirs.seconds:.2f} times its time")


def survey(cli: Path, outlines: list[Path], folder: Path) -> None:
    for size in (["--cells", "10000"], ["--size", "20x20"]):
        reports, seconds = [], []
        for outline in outlines:
            done = run([cli, "mesh", outline, *size, "-o", folder / "grid.p3d", "--report",
                        folder / "report.json"])
            if done.status in (0, 3):
                reports.append(json.loads((folder / "report.json").read_text()))
                seconds.append(done.seconds)
        convex = [report for report in reports if report["convex"]]
        fits = ", ".join(f"{sum(report['misfit'] <= limit for report in convex)} within {limit:.0%}"
                         for limit in (0.02, 0.05, 0.15))
        print(f"{size[0]} {size[1]}: {len(outlines) - len(reports)} refused, "
              f"{len(convex)} of {len(reports)} convex; misfit {fits}")
        if reports:
            worst = statistics.median(report["min_scaled_jacobian"] for report in reports)
            on_land = statistics.median(report["cells_on_land"] for report in reports)
            good = sum(report["verdict"] == "good" for report in reports)
            print(f"  {good} good; median worst corner {worst:.2f}, cells on land {on_land:.0f}; "
                  f"median time {statistics.median(seconds):.2f} s, longest {max(seconds):.1f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--survey", action="store_true")
    parser.add_argument("cli", type=Path)
    parser.add_argument("outlines", type=Path, nargs="+")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.survey:
            survey(arguments.cli, arguments.outlines, Path(folder))
        else:
            for outline in arguments.outlines:
                time_outline(arguments.cli, outline, Path(folder))


if __name__ == "__main__":
    main()
