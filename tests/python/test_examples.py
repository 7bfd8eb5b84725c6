import os
import signal
import subprocess
import sys
import time

import numpy as np

from conftest import BUILD, ROOT


def test_the_dataset_has_the_same_bytes_after_a_worker_is_killed(tmp_path):
    def start(folder, workers):
        return subprocess.Popen(
            [sys.executable, "-B", ROOT / "examples/dataset.py", tmp_path / folder, "--count", "5",
             "--size", "48", "27", "--quality", "low", "--workers", str(workers)],
            stdout=subprocess.PIPE, text=True)

    def files(folder):
        return {file.name: file.read_bytes() for file in (tmp_path / folder).iterdir()}

    assert start("calm", 1).wait() == 0
    run = start("troubled", 2)
    os.kill(int(run.stdout.readline().split()[-1]), signal.SIGKILL)
    assert run.wait() == 0
    assert len(files("calm")) == 5 and files("troubled") == files("calm")

    (tmp_path / "troubled/000002.npz").unlink()
    assert start("troubled", 2).communicate()[0].startswith("1 of 1,")
    assert files("troubled") == files("calm")
    assert np.load(tmp_path / "calm/000000.npz")["flow"].shape == (27, 48, 3)


def test_the_window_example_builds_against_an_installation_and_draws(tmp_path):
    def run(*words, **keys):
        return subprocess.check_output(list(map(str, words)), cwd=tmp_path, **keys)

    source = ROOT / "examples/window"
    assert len((source / "main.c").read_text().splitlines()) <= 40
    run("cmake", "--install", BUILD, "--prefix", "prefix")
    flags = run("pkg-config", "--cflags", "--libs", "libdiorama", "glfw3", text=True,
                env={**os.environ, "PKG_CONFIG_PATH": str(tmp_path / "prefix/lib/pkgconfig")})
    run("cc", source / "main.c", "-std=c99", "-Wall", "-Werror", *flags.split(), "-o", "window")
    run("cmake", "-S", source, "-B", "built", f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix")
    run("cmake", "--build", "built")

    (tmp_path / "green.toml").write_text("plugin = [{ name = 'skybox', color = [0, 1, 0] }]")
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "640x360x24", "-fbdir", "."],
                          cwd=tmp_path, stdout=subprocess.PIPE, text=True) as server:
        display = {**os.environ, "DISPLAY": ":" + server.stdout.readline().strip()}
        window = subprocess.Popen(["built/window", "green.toml"], cwd=tmp_path, env=display)
        try:
            while (tmp_path / "Xvfb_screen0").read_bytes().count(b"\0\xff\0") < 200_000:
                assert window.poll() is None
                time.sleep(0.1)
        finally:
            window.kill()
            server.terminate()
