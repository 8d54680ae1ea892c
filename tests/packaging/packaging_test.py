"""Trama as others get it: installed, fetched by CMake, through pip, and as a Debian package."""

import functools
import gzip
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from programs import run

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["TRAMA_BUILD"])
CMAKE = os.environ["CMAKE"]
HAS_WINDOW = os.environ["TRAMA_WINDOW"] == "1"
HAS_PYTHON = os.environ["TRAMA_PYTHON_PACKAGE"] == "1"
COMMANDS = ["mesh", "smooth", "optimize", "check"]


class InAFolder(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory(prefix="trama test ")))

    def assert_consumer_meshes(self, *settings):
        build, grid = self.folder / "consumer", self.folder / "swan.p3d"
        run(CMAKE, "-S", SOURCE / "tests/packaging/consumer", "-B", build, "--no-warn-unused-cli",
            "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON",
            "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON", *settings)
        run(CMAKE, "--build", build, "--parallel", 2)
        run(build / "consumer", SOURCE / "resources/examples/swan.txt", grid)
        numbers = grid.read_text().split()
        self.assertEqual(numbers[:4], ["1", "15", "11", "1"])
        self.assertEqual(len(numbers), 4 + 3 * 15 * 11)
        self.assertNotIn("Qt", run("ldd", build / "consumer"))

    def assert_python_meshes(self, python, under, **environment):
        program = ("import trama; grid = trama.mesh([(0, 0), (4, 0), (4, 1), (0, 1)], size=(5, 3));"
                   "grid.write('box.cgns'); print(grid.x.shape, trama.__file__)")
        self.assertIn(f"(5, 3) {under}",
                      run(python, "-B", "-c", program, cwd=self.folder, env=environment))
        self.assertEqual(len(list(under.rglob("trama/py.typed"))), 1)
        (module,) = under.rglob("trama/_core.*.so")
        self.assertNotIn("Qt", run("ldd", module))


class Installed(InAFolder):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        run(CMAKE, "--install", BUILD, "--prefix", cls.folder / "first")
        cls.prefix = (cls.folder / "first").rename(cls.folder / "moved")

    def test_a_program_builds_with_find_package_after_the_prefix_has_moved(self):
        self.assert_consumer_meshes(f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_public_headers_include_only_each_other_and_the_standard_library(self):
        headers = list(self.prefix.glob("include/trama/*.h"))
        self.assertGreater(len(headers), 5)
        for header in headers:
            for name in re.findall(r'#include [<"](.*)[>"]', header.read_text()):
                self.assertTrue(re.fullmatch("[a-z_]+", name)
                                or (self.prefix / "include" / name).is_file(),
                                f"{header.name} includes {name}")


class Fetched(InAFolder):
    def test_a_program_builds_with_fetch_content_from_a_git_url(self):
        # A repository of the files as they are now, which need not be committed, or in git at all.
        origin = self.folder / "origin"
        for part in ("cmake", "core"):
            shutil.copytree(SOURCE / part, origin / part)
        shutil.copy(SOURCE / "CMakeLists.txt", origin)
        plain_git = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")}
        plain_git |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_SYSTEM": os.devnull}
        for step in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Test"]):
            run("git", "-c", "user.name=Test", "-c", "user.email=test@trama.invalid", *step,
                cwd=origin, env=plain_git)
        self.assert_consumer_meshes(f"-DTRAMA_URL={origin.as_uri()}", "-DTRAMA_UNITY=ON")


@unittest.skipUnless(HAS_PYTHON, "this build has no Python package")
class Pip(InAFolder):
    def test_it_installs_without_a_network_and_uninstalls(self):
        venv = self.folder / "venv"
        run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", venv)
        pip = [venv / "bin/python", "-B", "-m", "pip", "--isolated"]
        # From this build, since compiling the library again would take minutes.
        run(*pip, "install", "--no-index", "--config-settings", f"build-dir={BUILD}", SOURCE,
            cwd=self.folder, env={"PATH": os.environ["PATH"], "PYTHONDONTWRITEBYTECODE": "1"})
        self.assert_python_meshes(venv / "bin/python", venv / "lib")
        run(*pip, "uninstall", "--yes", "trama")
        self.assertEqual(list(venv.rglob("trama*")), [])


class Package(InAFolder):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        run(os.environ["CPACK"], "-G", "DEB", "-B", cls.folder / "made", cwd=BUILD)
        (cls.package,) = cls.folder.glob("made/*.deb")
        run("dpkg-deb", "--extract", cls.package, cls.folder / "root")
        cls.bin, cls.share = cls.folder / "root/usr/bin", cls.folder / "root/usr/share"
        cls.cli = cls.bin / "trama-cli"

    @classmethod
    @functools.cache
    def flags(cls, command):
        """Those that the help names anywhere, and that the program does not call unexpected."""
        named = set(re.findall(r"(?<![\w-])--[a-z][a-z0-9-]*", run(cls.cli, command, "--help")))
        complaints = {flag: subprocess.run([cls.cli, command, "none.txt", flag],
                                           capture_output=True, text=True).stderr
                      for flag in named | {"--no-such-flag"}}
        assert "not expected" in complaints["--no-such-flag"], complaints["--no-such-flag"]
        return {flag for flag, complaint in complaints.items() if "not expected" not in complaint}

    def completions(self, *words):
        script = ('source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _trama_cli; '
                  'echo "${COMPREPLY[@]}"')
        completion = self.share / "bash-completion/completions/trama-cli"
        return set(run("bash", "-c", script, "bash", completion, self.cli, *words,
                       cwd=self.folder).split())

    def manual(self, name):
        page = gzip.decompress((self.share / f"man/man1/{name}.1.gz").read_bytes()).decode()
        self.assertEqual(run("groff", "-man", "-Tutf8", "-ww", "-z", input=page), "")
        return run("groff", "-man", "-Tascii", "-P-cbou", "-rHY=0", "-rLL=500n", input=page)

    def test_the_main_job_runs_away_from_the_checkout(self):
        outputs = [f"lake.{extension}" for extension in ("msh", "cgns", "nc", "mat", "gpkg", "png")]
        summary = run(self.cli, "mesh", self.share / "trama/examples/lake_chapala.xyz", "--size",
                      "41x41",
                      *(f"-o{name}" for name in outputs), cwd=self.folder, env={})
        self.assertIn("convex", summary)
        for name in outputs:
            self.assertGreater((self.folder / name).stat().st_size, 41 * 41 * 8, name)

    @unittest.skipUnless(HAS_PYTHON, "this build has no Python package")
    def test_python_imports_it_from_debians_own_folder(self):
        folder = self.folder / "root/usr/lib/python3/dist-packages"
        self.assert_python_meshes(sys.executable, folder, PYTHONPATH=str(folder))
        self.assertIn("python3-numpy", run("dpkg-deb", "--field", self.package, "Depends"))

    def test_it_depends_on_every_library_that_is_linked_or_loaded(self):
        depends = set(re.findall(r"(?:^|, )([^ ,\n]+)",
                                 run("dpkg-deb", "--field", self.package, "Depends")))
        sonames = {name.decode() for program in self.bin.iterdir()
                   for name in re.findall(rb"lib[\w+-]+\.so[.\d]+", program.read_bytes())}
        for stem in ("libgdal", "libproj", "libcgns", "libnetcdf", "libmatio", "libcairo",
                     "libtbb"):
            self.assertTrue(any(name.startswith(stem) for name in sonames), stem)
        linked = run("objdump", "-p", self.cli)
        self.assertNotRegex(linked, "NEEDED +lib(gdal|proj|cgns|netcdf|matio|cairo|Qt)")
        found = run("dpkg-query", "--search", *(f"*/{soname}" for soname in sonames)).splitlines()
        for soname in sonames:
            owners = {line.split(":")[0] for line in found if line.endswith(f"/{soname}")}
            self.assertTrue(owners & depends,
                            f"{soname} is in {owners}, and the package needs {depends}")

    def test_the_manual_page_lists_the_real_flags(self):
        real = set().union(*map(self.flags, COMMANDS), {"--version"})
        self.assertLess({"--size", "--side-name", "--quiet", "--tolerance"}, real)
        self.assertEqual(set(re.findall(r"(?<![\w-])--[a-z][a-z0-9-]*", self.manual("trama-cli"))),
                         real)

    def test_completion_offers_the_real_commands_flags_and_values(self):
        self.assertEqual(self.completions("") - self.completions("-"), set(COMMANDS))
        for command in COMMANDS:
            self.assertEqual(self.completions(command, "--"), self.flags(command))
        self.assertEqual(self.completions("mesh", "--smooth", "c"), {"conic", "cubic"})
        self.assertEqual(self.completions("mesh", "--smooth", "=", "f"), {"fair"})
        self.assertEqual(self.completions("mesh", "--format", "ms"), {"msh", "msh22"})
        self.assertEqual(self.completions("mesh", "--size", ""), set())
        for before in ("mesh", "-o", "--quiet"):
            self.assertEqual(self.completions("mesh", before, "roo"), {"root"})

    @unittest.skipUnless(HAS_WINDOW, "this build has no window")
    def test_the_desktop_opens_trama_files_with_the_window(self):
        self.assertRegex(run(self.bin / "trama", "--version", env={}), r"trama \d")
        self.assertIn("trama-cli(1)", self.manual("trama"))
        entry = self.share / "applications/trama.desktop"
        run("desktop-file-validate", entry)
        run("update-mime-database", self.share / "mime")
        (mime_type,) = re.findall(r"^\d+:(.*):\*\.trama$", (self.share / "mime/globs2").read_text(),
                                  re.M)
        self.assertIn(f"MimeType={mime_type};", entry.read_text())
        (icon,) = re.findall("^Icon=(.*)", entry.read_text(), re.M)
        self.assertTrue((self.share / f"icons/hicolor/scalable/apps/{icon}.svg").is_file())


if __name__ == "__main__":
    unittest.main()
