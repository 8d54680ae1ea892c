"""Runs other programs for the tests."""

import subprocess


def run(*command, **options):
    """What the program prints. The test fails unless it succeeds."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True,
                          **options)
    if done.returncode != 0:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr
