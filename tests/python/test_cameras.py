import json

import numpy as np
import pytest

import diorama
from conftest import boxes, glowing, read_pfm

KINDS = {
    "rolled": {"roll": 25},
    "given": {"focal": [150, 110], "principal": [60, 70]},
    "orthographic": {"projection": "orthographic", "extent": 14, "roll": -10},
    "panorama": {"projection": "panorama"},
}
SIZE = (200, 100)


def project(camera, points):
    pose = np.array(camera["camera_to_world"])
    x, y, z = np.moveaxis((points - pose[:3, 3]) @ pose[:3, :3], -1, 0)
    if camera["projection"] == "panorama":
        x, y = np.arctan2(x, z), np.arctan2(y, np.hypot(x, z))
    elif camera["projection"] == "perspective":
        x, y = x / z, y / z
    return np.stack([camera["cx"] + camera["fx"] * x, camera["cy"] + camera["fy"] * y], -1)


@pytest.mark.parametrize("kind", KINDS)
def test_two_views_of_a_stereo_pair_agree_to_a_pixel(kind):
    # The inside of a room, so that neither view hides anything from the other.
    walls = [{"position": 12 * side * axis, "size": [12] * 3}
             for axis in np.eye(3) for side in (-1, 1)]
    with diorama.Renderer(boxes(*walls, **KINDS[kind]), size=SIZE) as renderer:
        if kind == "orthographic":
            renderer.set("camera.extent", 3)
        views = []
        for time, x in enumerate((-0.3, 0.3)):
            renderer.set_pose(diorama.look_at([x, 0.5, 0], [3 - x, -2, -6]))
            views.append(renderer.render(time / 30, ("depth", "flow")))
    left, right = views
    points = right.points()
    assert np.abs(np.abs(points).max(-1) - 6).max() < (0.2 if kind == "panorama" else 0.01)

    there = project(left.camera, points)
    seen = ((there > 0) & (there < SIZE)).all(-1)
    assert seen.mean() > 0.6
    column, row = there[seen].astype(int).T
    here = np.indices(SIZE[::-1])[::-1].transpose(1, 2, 0) + 0.5
    back = project(right.camera, left.points()[row, column]) - here[seen]
    across = np.abs((back[:, 0] + 100) % 200 - 100)
    if kind == "panorama":  # Its pixels narrow towards the poles.
        across *= np.cos((here[seen][:, 1] / 100 - 0.5) * np.pi)
    assert max(across.max(), np.abs(back[:, 1]).max()) < 1
    assert np.abs((right["flow"][..., :2] - (there - here) + 100) % 200 - 100)[seen].max() < 0.01


@pytest.mark.parametrize("kind", KINDS)
def test_colour_and_data_show_a_thing_where_the_camera_file_says(kind):
    marker = [3, 2, -10]
    scene = boxes(glowing(marker, [1.5, 1.5, 0.01]), **KINDS[kind])
    scene["plugin"].append({"name": "post", "bloom": 0})
    with diorama.Renderer(scene, size=SIZE) as renderer:
        frame = renderer.render(layers=("linear", "id"))
    for mask in (frame["linear"][..., 0] > 0.3, frame["id"][..., 0] > 0):
        middle = np.argwhere(mask).mean(0)[::-1] + 0.5
        assert middle == pytest.approx(project(frame.camera, np.array(marker)), abs=0.5)


def test_roll_and_extent_mean_what_the_manual_says():
    scene = boxes(glowing([0, 2, -50], [2, 1, 1]), projection="orthographic", extent=10, roll=90)
    with diorama.Renderer(scene, size=(100, 100)) as renderer:
        depth = renderer.render(layers="depth")["depth"]
    rows, columns = np.nonzero(np.isfinite(depth))
    assert (columns.min(), columns.max(), rows.min(), rows.max()) == (25, 34, 40, 59)
    assert depth[50, 30] == pytest.approx(49.5, abs=1e-3)


def test_a_panorama_has_no_seam_in_light_fog_mist_or_bloom():
    # All is the same all round but for a lamp, so turning the camera only moves the picture along.
    scene = boxes({"position": [0, -2.5, 0], "size": [9000, 1, 9000]},
                  glowing([0, 0, 9], emission=[60, 60, 60]), projection="panorama")
    scene["plugin"] += [{"name": "shadows"}, {"name": "post", "bloom": 2, "dither": False},
                        {"name": "weather", "fog": 0.01, "mist": 0.02, "mist_banks": 0}]
    pictures = []
    with diorama.Renderer(scene, size=(256, 128), quality="medium") as renderer:
        for turn in (0, 3 / 8):
            angle = 2 * np.pi * turn
            renderer.set("camera.look_at", [np.sin(angle), 0, -np.cos(angle)])
            pictures.append(np.roll(renderer.render()["color"].astype(int), int(256 * turn), 1))
    difference = np.abs(pictures[0] - pictures[1]).max(-1)
    assert pictures[0][56, 0, 0] > pictures[0][56, 40, 0] + 10  # It glows.
    assert np.percentile(difference, 99) <= 4


def test_poses_give_the_pictures_that_wrote_them(command, tmp_path):
    flags = ("waves", "--quality", "low", "--layer", "depth", "--set", "camera.roll=7")
    command("render", *flags, "--size", "64x48", "--frames", "3:5", "--fps", 1,
            "--camera", "tour.json", "-o", "tour/%d.pfm")
    command("render", *flags[:5], "--poses", "tour.json", "--camera", "again.json", "-o", "%d.pfm")
    for number in (3, 4, 5):
        first, second = (read_pfm(tmp_path / f"{folder}/{number}.pfm") for folder in ("tour", "."))
        assert np.isclose(first, second, rtol=1e-3).mean() > 0.99
    assert json.loads((tmp_path / "again.json").read_text())["frames"][2]["time"] == 5

    before = (tmp_path / "tour.json").read_bytes()
    (tmp_path / "link.json").symlink_to("tour.json")
    assert "would overwrite" in command("render", *flags, "--poses", "tour.json", "-o", "%d.pfm",
                                        "--camera", "link.json", status=2)
    assert (tmp_path / "tour.json").read_bytes() == before


@pytest.mark.parametrize("frame, words", [
    ({"camera_to_world": (2 * np.eye(4)).tolist()}, "frames[0]: `camera_to_world` must only turn"),
    ({"camera_to_world": [1, 2]}, "four rows of four numbers"),
    ({"camera_to_world": np.eye(4).tolist(), "fx": 100}, "`fy` must be a number"),
    ({"camera_to_world": np.eye(4).tolist(), "tiem": 1}, 'has no key "tiem"'),
])
def test_a_wrong_pose_is_named(command, tmp_path, frame, words):
    (tmp_path / "poses.json").write_text(json.dumps({"frames": [frame]}))
    assert words in command("render", "waves", "--poses", "poses.json", "-o", "a.png", status=2)


@pytest.mark.parametrize("lens, fy", [
    ({"type": "perspective", "perspective": {"yfov": 2 * np.arctan(0.25), "znear": 0.1}}, 200),
    ({"type": "orthographic", "orthographic": {"xmag": 1, "ymag": 5, "znear": 0, "zfar": 50}}, 5),
])
def test_a_gltf_files_camera_is_looked_through(tmp_path, lens, fy):
    (tmp_path / "points.bin").write_bytes(np.eye(3, dtype="<f4").tobytes())
    (tmp_path / "set.gltf").write_text(json.dumps({
        "asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1]}], "cameras": [lens],
        "nodes": [{"mesh": 0}, {"name": "crane", "camera": 0, "translation": [1, 2, 3],
                                "rotation": [0, 0, np.sqrt(0.5), np.sqrt(0.5)]}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "buffers": [{"uri": "points.bin", "byteLength": 36}]}))
    thing = {"file": tmp_path / "set.gltf", "position": [10, 0, 0], "scale": 2, "camera": "crane"}
    with diorama.Renderer({"plugin": [{"name": "models", "object": [thing]}]}, size=SIZE) as shown:
        assert np.array(shown.camera["camera_to_world"]) == pytest.approx(
            np.array([[0, 1, 0, 12], [1, 0, 0, 4], [0, 0, -1, 6], [0, 0, 0, 1]]), abs=1e-4)
        assert shown.camera["fy"] == pytest.approx(fy)
        with pytest.raises(diorama.SceneError, match='it has "crane"'):
            shown.set("models.object[0].camera", "dolly")
