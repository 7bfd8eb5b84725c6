import os
import re
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
from PIL import Image

import diorama
from conftest import ROOT, boxes, glowing, read_pfm

SMALL = {"size": (96, 54), "quality": "medium"}
FLAGS = ("--size", "96x54", "--quality", "medium")


def sky(color):
    return {"plugin": [{"name": "skybox", "color": color}]}


def middle(renderer):
    return renderer.render(layers="linear")["linear"][4, 4].tolist()


def test_arrays_equal_the_files_of_the_command_line_whatever_came_before(command, tmp_path):
    floats = ("depth", "normal", "flow", "albedo")
    command("render", "archipelago", *FLAGS, "--time", 0.5, "-o", "color.png",
            "--set", "seed=3", "--set", "weather.rain=0.5", "--layer", "class=class.png",
            "--layer", "id=id.pfm", "--layer", "color=linear.pfm",
            *(f"--layer={name}={name}.pfm" for name in floats))
    with diorama.Renderer("archipelago", **SMALL) as renderer:
        renderer.render(time=1)
        renderer.set("seed", 3)
        renderer.set("weather.rain", 0.5)
        frame = renderer.render(time=0.5, layers=("color", "linear", "class", "id", *floats))
        for name in ("color", "class"):
            assert np.array_equal(frame[name], np.array(Image.open(tmp_path / f"{name}.png"))), name
        for name in ("linear", *floats):
            assert np.array_equal(frame[name], read_pfm(tmp_path / f"{name}.pfm")), name
        assert np.array_equal(frame["id"], read_pfm(tmp_path / "id.pfm")[..., :2])
        assert np.array_equal(frame["color"], renderer.render(time=0.5)["color"])


def test_frames_in_a_row_are_those_of_a_film(command, tmp_path):
    command("render", "waves", *FLAGS, "--frames", "0:3", "-o", "%d.png", "--layer", "flow=%d.pfm")
    with diorama.Renderer("waves", **SMALL) as renderer:
        for number in range(4):
            frame = renderer.render(time=number / 30, layers=("color", "flow"))
            assert np.array_equal(frame["color"], np.array(Image.open(tmp_path / f"{number}.png")))
            assert np.array_equal(frame["flow"], read_pfm(tmp_path / f"{number}.pfm"))


def test_values_are_set_read_and_unset():
    with diorama.Renderer(boxes(glowing([0, 0, -5])), size=(8, 8)) as renderer:
        renderer.set("box.box[0].emission", np.array([0.5, 0.25, 1]))
        assert middle(renderer) == [0.5, 0.25, 1]
        assert renderer.get("box.box[0].emission.y") == 0.25
        assert renderer.get("camera")["projection"] == "perspective"
        renderer.set("camera.extent", 3)
        renderer.set("camera.extent", None)
        assert renderer.get("camera.extent") is None
        assert renderer.get("seed") == 0


def test_entries_come_and_go_and_answer_for_heights():
    with diorama.Renderer(sky([1, 0, 0]), size=(8, 8)) as renderer:
        assert renderer.water_height(0, 0) == -np.inf
        renderer.add("water", id="pond", level=3, size=[10, 10], swell=0)
        assert renderer.water_height([0, 50], 0) == pytest.approx([3, -np.inf], abs=0.1)
        with pytest.raises(diorama.SceneError, match="is taken"):
            renderer.add("water", id="pond")
        renderer.remove("pond")
        renderer.add("terrain")
        renderer.set_pose(diorama.look_at([20, 900, -50], [20, 0, -50], up=[0, 0, -1]))
        renderer.size = (65, 65)
        assert renderer.render(layers="depth").points()[32, 32, 1] == pytest.approx(
            renderer.ground_height(20, -50), abs=3)
        assert renderer.water_height(0, 0) == -np.inf


def test_a_wrong_change_raises_the_message_of_check_and_changes_nothing(command, tmp_path):
    scene = tmp_path / "scene.toml"
    scene.write_text("[[plugin]]\nname = 'water'\nlevle = 1\n")
    with pytest.raises(diorama.SceneError) as caught:
        diorama.Renderer(scene)
    assert str(caught.value) == command("check", scene, status=2).strip()

    with diorama.Renderer(sky([1, 0, 0]), size=(8, 8)) as renderer:
        for call, words in (
                (lambda: renderer.set("skybox.colour", 1), 'did you mean "color"'),
                (lambda: renderer.set("camera.fov", 500), "1 to 150"),
                (lambda: renderer.add("models", object=[{"file": __file__}]), "test_renderer.py"),
                (lambda: renderer.remove("skybx"), 'did you mean "skybox"'),
                (lambda: renderer.get("skybox.hase"), 'did you mean "haze"'),
                (lambda: renderer.render(layers=["dept"]), 'did you mean "depth"'),
                (lambda: renderer.render(time=float("nan")), "a time is from 0"),
                (lambda: renderer.render(background="white"), "#ffffff"),
                (lambda: renderer.set_pose(2 * np.eye(4)), "only turn and move"),
                (lambda: setattr(renderer, "size", (0, 5)), "pixels a side")):
            with pytest.raises(diorama.SceneError, match=words):
                call()
            assert middle(renderer) == [1, 0, 0]
    with pytest.raises(diorama.Error, match="closed"):
        renderer.render()


def test_warnings_are_pythons_and_nothing_is_printed(capfd):
    with pytest.warns(diorama.SceneWarning, match="nothing to see"):
        diorama.Renderer({}, size=(8, 8)).close()
    assert capfd.readouterr() == ("", "")


def test_several_renderers_draw_on_several_threads():
    renderers = [diorama.Renderer(sky(color), size=(8, 8)) for color in np.eye(3)]
    seen = [None] * 3

    def draw(index):
        seen[index] = [middle(renderers[(index + turn) % 3]) for turn in range(30)][0]

    threads = [threading.Thread(target=draw, args=(index,)) for index in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert seen == np.eye(3).tolist()


def test_other_threads_run_while_it_draws(monkeypatch):
    renderer = diorama.Renderer("waves", **SMALL)
    call, steps = renderer._call, []

    def noting(function, *arguments):
        drawing = function is diorama._library.lib.dio_renderer_render
        steps.extend(["in"] * drawing)
        call(function, *arguments)
        steps.extend(["out"] * drawing)

    monkeypatch.setattr(renderer, "_call", noting)
    thread = threading.Thread(target=renderer.render)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # Now only a call that lets go of the lock lets this thread on.
    thread.start()
    while not steps:
        thread.join(0.001)
    seen = list(steps)
    sys.setswitchinterval(interval)
    thread.join()
    assert seen == ["in"]


def draw_in_worker(red):
    return middle(diorama.Renderer(sky([red, 0, 0]), size=(8, 8)))[0]


def test_each_worker_process_has_its_own_and_a_forked_one_is_told_why_not():
    renderer = diorama.Renderer(sky([1, 0, 0]), size=(8, 8))
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert list(pool.map(draw_in_worker, [0.25, 0.5])) == [0.25, 0.5]
    with ProcessPoolExecutor(1, get_context("fork")) as pool:
        with pytest.raises(diorama.Error, match="forked"):
            pool.submit(draw_in_worker, 1).result()
    if (child := os.fork()) == 0:
        try:
            renderer.render()
        except diorama.Error as error:
            os._exit(int("forked" not in str(error)))
        os._exit(1)
    assert os.waitpid(child, 0)[1] == 0
    assert middle(renderer) == [1, 0, 0]


def test_a_frame_shows_itself_in_a_notebook(tmp_path):
    with diorama.Renderer(boxes(glowing([0, 0, -5])), size=(24, 16)) as renderer:
        for layer in ("color", "depth", "id", "normal"):
            (tmp_path / "shown.png").write_bytes(renderer.render(layers=layer)._repr_png_())
            assert Image.open(tmp_path / "shown.png").size == (24, 16)


def test_the_example_in_the_readme_runs(tmp_path):
    code = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[1]
    assert len(code.splitlines()) == 5
    done = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, capture_output=True)
    assert done.stdout == b"(360, 640, 3) (360, 640)\n", done.stderr
