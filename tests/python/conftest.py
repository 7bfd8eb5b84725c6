import os
import subprocess
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("DIORAMA_BUILD", ROOT / "build"))
os.environ["DIORAMA_PLUGIN_PATH"] = str(BUILD / "tests/plugins")


def read_pfm(file):
    kind, size, _, samples = Path(file).read_bytes().split(b"\n", 3)
    width, height = map(int, size.split())
    shape = (height, width, 3) if kind == b"PF" else (height, width)
    return np.frombuffer(samples, "<f4").reshape(shape)[::-1]


@pytest.fixture
def command(tmp_path):
    """Runs the executable in the test's folder."""
    def run(*words, status=0):
        done = subprocess.run([BUILD / "bin/diorama", *map(str, words)], cwd=tmp_path,
                              capture_output=True, text=True)
        assert done.returncode == status, done.stderr
        return done.stderr
    return run


def boxes(*records, **camera):
    """A scene of test boxes under a steady sun."""
    return {"camera": {"position": [0, 0, 0], "look_at": [0, 0, -10], "collide": False, **camera},
            "plugin": [{"name": "steady_sun"}, {"name": "box", "box": list(records)}]}


def glowing(position, size=(1, 1, 1), emission=(1, 1, 1)):
    return {"position": position, "size": size, "color": [0, 0, 0], "emission": emission}
