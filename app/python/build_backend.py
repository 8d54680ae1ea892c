"""What pip calls to build the package (PEP 517): CMake compiles it, and this packs it.

`--config-settings build-dir=FOLDER` builds in a folder that is kept, or is configured already.
"""

import base64
import hashlib
import io
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ("CMakeLists.txt", "LICENSE", "pyproject.toml", "app", "cmake", "core", "docs/python.md")
# What one folder of the library takes to compile.
BYTES_PER_JOB = 1_500_000_000

Settings = dict[str, str] | None


def _stated(pattern: str) -> str:
    return str(re.findall(pattern, (ROOT / "CMakeLists.txt").read_text("utf-8"))[0])


VERSION = _stated(r"project\(Trama VERSION (\S+)")
STEM = f"trama-{VERSION}"


def _metadata() -> bytes:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    summary = _stated(r'DESCRIPTION "(.*)"')
    lines = ["Metadata-Version: 2.1", f"Name: {project['name']}", f"Version: {VERSION}",
             f"Summary: {summary}", f"Requires-Python: {project['requires-python']}",
             "Description-Content-Type: text/markdown"]
    lines += [f"Requires-Dist: {name}" for name in project["dependencies"]]
    for extra, names in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}"]
        lines += [f'Requires-Dist: {name}; extra == "{extra}"' for name in names]
    return "\n".join([*lines, "", (ROOT / "docs/python.md").read_text("utf-8")]).encode()


def _compiled(build: Path, staged: Path) -> dict[str, bytes]:
    """The package's files by their names in the wheel."""
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    jobs = max(1, min(len(os.sched_getaffinity(0)), memory // BYTES_PER_JOB))
    environment = {"CMAKE_BUILD_PARALLEL_LEVEL": str(jobs), **os.environ}
    configure = ["-S", ROOT, "-B", build, f"-DPython_EXECUTABLE={sys.executable}",
                 "-DTRAMA_PYTHON_PACKAGE=ON", "-DTRAMA_UNITY=ON", "-DTRAMA_PROGRAMS=OFF",
                 "-DTRAMA_WINDOW=OFF", "-DTRAMA_TESTS=OFF", "-DTRAMA_INSTALL=OFF"]
    steps = [] if (build / "python").is_dir() else [configure]
    steps += [["--build", build, "--target", "trama_python"],
              ["--install", build, "--component", "wheel", "--prefix", staged, "--strip"]]
    for step in steps:
        try:
            subprocess.run(["cmake", *map(str, step)], env=environment, check=True)
        except (FileNotFoundError, subprocess.CalledProcessError) as error:
            sys.exit(f"{error}\nTrama needs the packages that scripts/packages.txt lists under "
                     "[build], but for the window's; on Debian, run scripts/install-packages build")
    return {path.relative_to(staged).as_posix(): path.read_bytes()
            for path in sorted(staged.rglob("*")) if path.is_file()}


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: Settings = None) -> str:
    folder = Path(metadata_directory, f"{STEM}.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_bytes(_metadata())
    return folder.name


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: str | None = None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        build = Path((config_settings or {}).get("build-dir", f"{scratch}/build"))
        files = _compiled(build.resolve(), Path(scratch, "staged"))
    python = "cp" + sysconfig.get_config_var("py_version_nodot")
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    info = f"{STEM}.dist-info"
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: trama\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        record += f"{name},sha256={digest},{len(content)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = Path(wheel_directory, f"{STEM}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    path = Path(sdist_directory, f"{STEM}.tar.gz")
    with tarfile.open(path, "w:gz") as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{STEM}/{name}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        metadata = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        metadata.size = len(_metadata())
        archive.addfile(metadata, io.BytesIO(_metadata()))
    return path.name
