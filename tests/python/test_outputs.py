import json
import subprocess

import numpy as np
import pytest
from PIL import Image

import diorama
from conftest import boxes, glowing

RED_DIAMOND = boxes(glowing([0, 0, -5], [2, 2, 0.01], [0.5, 0, 0]), roll=30)
RED_DIAMOND["plugin"] += [{"name": "skybox"}, {"name": "post", "bloom": 3}, {"name": "vignette"}]


def test_a_background_has_its_exact_colour_and_changes_no_light():
    scene = boxes({"position": [0, 0, -5]})
    scene["plugin"] = [scene["plugin"][1], {"name": "skybox"}, {"name": "post"}]
    with diorama.Renderer(scene, size=(64, 64)) as renderer:
        plain = renderer.render(samples=8)["color"]
        backed = renderer.render(background="#12fe80")["color"]
    assert (backed[:20] == (0x12, 0xfe, 0x80)).all()
    assert np.abs(backed[29:35, 29:35].astype(int) - plain[29:35, 29:35]).max() <= 1


def test_transparent_edges_have_the_things_own_colour_and_its_area():
    with diorama.Renderer(RED_DIAMOND, size=(64, 64)) as renderer:
        renderer.remove("vignette")
        frame = renderer.render(background="transparent", layers=("color", "linear"))
    color, alpha = frame["color"][..., :3].astype(int), frame["color"][..., 3]
    assert ((alpha > 0) & (alpha < 255)).sum() > 60
    assert np.abs(color[alpha > 0] - color[32, 32]).max() <= 4
    assert alpha.sum() / 255 == pytest.approx((2 * frame.camera["fx"] / 5) ** 2, rel=0.02)
    assert frame["linear"][..., 0] == pytest.approx(0.5 * frame["linear"][..., 3], abs=1e-3)


def test_glass_and_shadows_are_partly_transparent(tmp_path):
    (tmp_path / "pane.mtl").write_text("newmtl it\nKd 0.2 0.2 0.2\nKs 0 0 0\nd 0.4\n")
    (tmp_path / "pane.obj").write_text("mtllib pane.mtl\nusemtl it\nv -3 0 -1\nv -3 0 1\n"
                                       "v -2 0 1\nv -2 0 -1\nf 1 2 3 4\n")
    scene = boxes({"position": [0, 2, 0]}, position=[0, 9, 0], look_at=[0, 0, 0],
                  projection="orthographic", extent=10)
    scene["plugin"][0].update(azimuth=270, elevation=45)
    scene["plugin"] += [{"name": "shadows"}, {"name": "catcher", "level": -0.5, "strength": 0.5},
                        {"name": "models", "object": [{"file": tmp_path / "pane.obj"}]}]
    with diorama.Renderer(scene, size=(50, 50), quality="low") as renderer:
        frame = renderer.render(background="transparent", layers=("linear", "depth"))
    assert frame["linear"][25, [5, 12, 25, 37], 3] == pytest.approx([0, 0.4, 1, 0.5], abs=0.01)
    assert frame["depth"][25, 37] == np.inf


def test_transparency_reaches_png_exr_and_webm_and_is_refused_elsewhere(command, tmp_path):
    flags = ("studio", "--size", "32x32", "--quality", "low", "--background", "transparent")
    command("render", *flags, "--frames", "0:1", "-o", "a.webm", "--samples", 2,
            "--layer", "color=%d.png", "--layer", "color=%d.exr")
    expected = np.array(Image.open(tmp_path / "0.png"))[..., 3]
    assert expected[0, 0] == 0 and expected.max() == 255
    for source in (["-c:v", "libvpx-vp9", "-i", "a.webm"], ["-i", "0.exr"]):
        raw = subprocess.check_output(["ffmpeg", "-v", "error", *source, "-frames:v", "1", "-f",
                                       "rawvideo", "-pix_fmt", "rgba", "-"], cwd=tmp_path)
        alpha = np.frombuffer(raw, np.uint8).reshape(32, 32, 4)[..., 3]
        assert np.abs(alpha.astype(int) - expected).mean() < 5
    assert "cannot be transparent" in command("render", *flags, "-o", "a.jpg", status=2)


MEADOW = {
    "camera": {"position": [0, 2, 0], "look_at": [0, 2, -10]},
    "plugin": [
        {"name": "water", "level": 0.6, "center": [4, -5], "size": [3, 3]}, {"name": "grass"},
        {"name": "models", "object": [
            {"file": "assets:models/bench.obj", "position": [0, 1, -4], "class": "seat"},
            {"file": "assets:models/rock.obj", "position": [-3, 2, -5], "scale": 0.4}],
         "scatter": [{"file": "assets:models/pine.obj", "per_hectare": 40, "clumping": 0}]}]}


def test_classes_albedo_and_boxes_tell_what_shows():
    with diorama.Renderer(MEADOW, size=(160, 90), quality="medium") as renderer:
        renderer.add("box", box=[{"position": [2, 3, -5], "color": [0.2, 0.4, 0.6]}])
        frame = renderer.render(layers=("class", "id", "albedo"), objects=True)
        names = renderer.legend["classes"]
    assert names == ["sky", "ground", "water", "grass", "tree", "object", "seat"]
    assert {names[number] for number in frame["class"].flat} == set(names) - {"ground"}
    assert frame["albedo"][frame["id"][..., 0] == 4] == pytest.approx(
        np.array([[0.2, 0.4, 0.6]]).repeat((frame["id"][..., 0] == 4).sum(), 0), abs=1e-3)
    assert len(frame.objects) == 6
    for seen in frame.objects:
        rows, columns = np.nonzero((frame["id"] == (seen["instance"], seen["object"])).all(-1))
        assert seen["area"] == len(rows)
        assert seen["bbox"] == [columns.min(), rows.min(), np.ptp(columns) + 1, np.ptp(rows) + 1]
        assert seen["category_id"] == frame["class"][rows[0], columns[0]]


def test_a_scattered_copy_keeps_an_id_of_its_own():
    places = {}
    with diorama.Renderer(MEADOW, size=(160, 90), quality="low") as renderer:
        for x in (0, 15):
            renderer.set_pose(diorama.look_at([x, 60, 30], [x, 0, 0]))
            frame = renderer.render(layers=("id", "class", "depth"), copy_ids=True)
            trees = frame["class"] == 4
            for number, point in zip(frame["id"][trees, 1], frame.points()[trees]):
                places.setdefault(number, {}).setdefault(x, []).append(point[::2])
        assert set(renderer.render(layers="id")["id"][trees, 1]) == {2}
    assert sum(len(views) == 2 for views in places.values()) > 15
    for views in places.values():
        assert np.ptp(np.concatenate(list(views.values())), axis=0).max() < 12


def test_boxes_are_written_as_coco_and_more_layers_leave_the_colour_alone(command, tmp_path):
    flags = ("island", "--size", "64x36", "--quality", "medium", "--frames", "0:1")
    command("render", *flags, "-o", "plain/%d.png")
    command("render", *flags, "-o", "%d.png", "--layer", "class=class/%d.png",
            "--layer", "flow=%d.exr", "--boxes", "coco.json")
    assert (tmp_path / "1.png").read_bytes() == (tmp_path / "plain/1.png").read_bytes()
    coco = json.loads((tmp_path / "coco.json").read_text())
    assert [image["file_name"] for image in coco["images"]] == ["0.png", "1.png"]
    ground = [seen["area"] for seen in coco["annotations"] if seen["category_id"] == 1]
    assert ground[1] == (np.array(Image.open(tmp_path / "class/1.png")) == 1).sum()
    assert json.loads((tmp_path / "class/legend.json").read_text())["classes"][1] == "ground"


@pytest.mark.parametrize("projection", ["perspective", "orthographic"])
def test_depth_is_the_true_land_and_sea_to_half_a_pixel(tmp_path, projection):
    x, z = np.meshgrid(*[np.linspace(0, 60, 513)] * 2)
    relief = 0.5 + 0.3 * np.sin(x / 3) * np.cos(z / 4) + 0.1 * np.sin(2 * x) * np.sin(1.7 * z)
    (tmp_path / "land.r16").write_bytes((65535 * relief).astype("<u2").tobytes())
    scene = {"camera": {"position": [0, 260, 420], "look_at": [0, 0, 0], "projection": projection},
             "plugin": [{"name": "terrain", "heightmap": tmp_path / "land.r16", "size": [512, 512],
                         "height_range": [0, 40]}]}
    with diorama.Renderer(scene, size=(480, 270), quality="low") as renderer:
        def error_in_pixels(height):
            frame = renderer.render(layers="depth")
            points = frame.points()
            inside = np.abs(np.nan_to_num(points, nan=1e9)[..., ::2]).max(-1) < 250
            x, y, z = points[inside].T
            pixel = (frame["depth"][inside] if projection == "perspective" else 1)
            slopes = [height(x + 1, z) - height(x - 1, z), height(x, z + 1) - height(x, z - 1)]
            across = np.abs(y - height(x, z)) / np.sqrt(1 + np.hypot(*slopes) ** 2 / 4)
            return across * frame.camera["fy"] / pixel

        assert np.percentile(error_in_pixels(renderer.ground_height), 99) < 0.5
        renderer.remove("terrain")
        renderer.add("water", wave=[{"amplitude": 2.5, "wavelength": 60, "direction": 30}])
        assert np.percentile(error_in_pixels(renderer.water_height), 99) < 0.5
