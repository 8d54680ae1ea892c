"""Includes run one way: from a room to those before it, and from Qt's side to the library's."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# A file is in the room whose name is the longest start of its path.
ROOMS = [
    "core/include/", "core/base/", "core/solver/", "core/io/read/words.", "core/io/geo/",
    "core/curve/", "core/contour/", "core/grid/", "core/layout/", "core/layout/single/",
    "core/optimize/", "core/layout/lattice/", "core/layout/orthogonal/", "core/layout/airfoil/",
    "core/io/", "core/bed/", "core/project/", "core/edit/", "app/request/", "app/cli/",
    "app/python/", "ui/", "app/trama_main.",
]


def rank(path):
    rooms = [room for room in ROOMS if path.relative_to(ROOT).as_posix().startswith(room)]
    assert rooms, f"{path} is in no room; give its folder a place in ROOMS"
    return ROOMS.index(max(rooms, key=len))


def headers(name):
    """Nothing for a generated file."""
    return [path for top in ("core", "core/include", "app", "ui")
            if (path := ROOT / top / name).is_file()]


class Includes(unittest.TestCase):
    def setUp(self):
        self.sources = {path: path.read_text("utf-8") for top in ("app", "core", "ui")
                        for path in (ROOT / top).rglob("*") if path.suffix in (".h", ".cpp")}
        self.assertGreater(len(self.sources), 100)

    def test_no_file_includes_one_of_a_later_room(self):
        self.assertEqual([f"{path.relative_to(ROOT)} includes {name}"
                          for path, text in self.sources.items()
                          for name in re.findall(r'^#include "(.*)"', text, re.M)
                          for header in headers(name) if rank(header) > rank(path)], [])

    def test_only_the_window_includes_qt(self):
        self.assertEqual([path for path, text in self.sources.items()
                          if "#include <Q" in text and rank(path) < ROOMS.index("ui/")], [])


if __name__ == "__main__":
    unittest.main()
