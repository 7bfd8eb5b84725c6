"""Has pip build Diorama with CMake, and install it inside the Python package."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).parent


def cmake(*words: object) -> None:
    subprocess.run(["cmake", *map(str, words)], cwd=ROOT, check=True)


class BuildWithCMake(build_py):
    def run(self) -> None:
        super().run()
        native = Path(self.build_lib).resolve() / "diorama/_native"
        with tempfile.TemporaryDirectory() as build:
            cmake("--preset", "default", "-B", build, "-DDIORAMA_BUILD_TESTS=OFF")
            cmake("--build", build, "--parallel", os.cpu_count() or 1)
            cmake("--install", build, "--prefix", native, "--strip")
        shutil.rmtree(native / "share/doc", ignore_errors=True)


class NativeDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


setup(version=re.findall(r"project\(diorama VERSION ([0-9.]+)",
                         (ROOT / "CMakeLists.txt").read_text())[0],
      distclass=NativeDistribution, cmdclass={"build_py": BuildWithCMake},
      options={"build": {"build_base": "build/wheel-parts"}})
