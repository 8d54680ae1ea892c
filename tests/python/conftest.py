import os
from pathlib import Path

import matplotlib
import numpy as np
import pytest

import trama
from programs import run

matplotlib.use("Agg")


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "ignore::trama.GridWarning")


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).resolve().parents[2] / "resources/examples"


@pytest.fixture(scope="session")
def box():
    return np.array([[0, 0], [4, 0], [4, 1], [0, 1]])


@pytest.fixture(scope="session")
def channel(box):
    """Nodes at whole x, and at every half of y."""
    return trama.mesh(box, corners=(1, 2, 3, 4), size=(5, 3), side={"all": "uniform"})


@pytest.fixture
def cli(tmp_path):
    return lambda *words: run(os.environ["TRAMA_CLI"], *words, cwd=tmp_path)


@pytest.fixture
def sloping_bed(tmp_path):
    """Heights under the box, where the depth is 10 + x."""
    x, y = np.meshgrid(np.linspace(-1, 5, 121), np.linspace(-1, 2, 61))
    np.savetxt(tmp_path / "bed.xyz", np.c_[x.ravel(), y.ravel(), -10 - x.ravel()])
    return tmp_path / "bed.xyz"
