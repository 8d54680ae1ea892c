"""Bad arguments, warnings, threads and interruptions."""

import inspect
import os
import random
import re
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import trama

ENDLESS: list[object] = []
ENDLESS.append(ENDLESS)
ODD_VALUES = [
    True, -1, 0, 3, 2**70, 10**5000, 0.5, 1e-300, 1e300, np.nan, np.inf, 1j, "", "x", "a\0b",
    "\udcff", "\ud800", b"\xff", (), (0, 0), (1, 2, 3, 4), (np.nan, 1), [(1e300, 0, 1, 2)], {},
    {1: None}, {"a": (0, 0, 4, 1)}, object(), ENDLESS, np.zeros((2, 2, 2)), np.array(3.0),
    np.zeros((0, 2)), np.full((4, 2), np.nan), np.ma.masked_all((4, 2)), 1e200 * np.eye(3),
    [[0, 0], [1]], {"type": "Polygon"}, {"type": "Polygon", "coordinates": [np.zeros((0, 2))]},
    {"type": "MultiPolygon", "coordinates": 3}, {"type": "Point", "coordinates": (0, 0)},
    (np.zeros((1, 5)),) * 2, (np.zeros((3, 3)),) * 2, (np.full((3, 3), np.nan),) * 2,
    (np.zeros((0, 0)),) * 2,
]


def refused(call, *arguments, **keywords):
    try:
        call(*arguments, **keywords)
    except trama.Error as error:
        assert len(str(error).split()) >= 3
        return True
    return False


def test_any_source_gives_a_grid_or_an_error(channel, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for value in [None, *ODD_VALUES]:
        assert refused(trama.mesh, value) and refused(channel.write, value)
        for call in (trama.read_grid, trama.optimize, trama.Grid):
            refused(call, value)


def test_any_value_of_any_option_gives_a_grid_or_an_error(box, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    keywords = re.findall(r"^(\w+) : ", inspect.getdoc(trama.mesh), re.M)
    choice = random.Random(1)
    outcomes = [refused(trama.mesh, box, **{"size": (4, 3), "corners": (1, 2, 3, 4), key: value})
                for key in keywords for value in choice.sample(ODD_VALUES, 15)]
    assert 0 < outcomes.count(False) < outcomes.count(True)


@pytest.mark.parametrize("keywords, words", [
    ({"sise": 3}, "did you mean size"),
    ({"size": (3, 3), "cells": 9}, "size and cells both"),
    ({"layout": "single", "cell_size": 1}, 'cannot honour cell_size; .* use layout="lattice"'),
    ({"progress": 3}, "needs a function"),
])
def test_bad_usage_is_told_in_keywords(keywords, words, box):
    with pytest.raises(trama.UsageError, match=words):
        trama.mesh(box, **keywords)


def test_an_option_of_another_command_is_refused(channel):
    with pytest.raises(trama.UsageError, match="size is an option of mesh, not of optimize"):
        trama.optimize(channel, size=(3, 3))


def test_warnings_point_at_the_caller(examples):
    with pytest.warns(trama.GridWarning) as caught:
        grid = trama.mesh(examples / "swan.txt", size=(3, 3))
    assert [warning.filename for warning in caught] == [__file__] * len(grid.report["warnings"])


def test_threads_may_mesh_write_read_and_set_the_count_at_once(examples, tmp_path):
    def work(k):
        trama.set_thread_count(k % 3)
        grid = trama.mesh(examples / "swan.txt", size=(21, 21), crs="EPSG:4326")
        for extension in ("cgns", "nc", "gpkg", "mat"):
            grid.write(tmp_path / f"{k}.{extension}")
        trama.read_grid(tmp_path / f"{k}.mat")
        return grid.x

    with ThreadPoolExecutor(4) as pool:
        first, *others = pool.map(work, range(8))
    trama.set_thread_count(None)
    for other in others:
        np.testing.assert_array_equal(other, first)


def test_python_runs_during_the_work_and_ctrl_c_stops_it(examples):
    seen = []

    def interrupt(fraction):
        seen.append(fraction)
        os.kill(os.getpid(), signal.SIGINT)

    threads = threading.active_count()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        trama.mesh(examples / "swan.txt", size=(2000, 2000), progress=interrupt)
    signal.signal(signal.SIGINT, handler)
    assert len(seen) == 1 and seen[0] < 1 and threading.active_count() == threads


def test_the_interpreter_ends_cleanly_while_a_daemon_thread_meshes(examples):
    program = ("import sys, threading, trama\nstarted = threading.Event()\n"
               "def work():\n    while True:\n"
               "        trama.mesh(sys.argv[1], progress=lambda _: started.set())\n"
               "threading.Thread(target=work, daemon=True).start()\nstarted.wait()\n")
    subprocess.run([sys.executable, "-Wignore", "-c", program, examples / "swan.txt"], check=True,
                   timeout=120)
