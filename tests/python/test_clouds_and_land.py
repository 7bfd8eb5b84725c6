"""Clouds at their place in the world, and what grows where."""

import numpy as np
import pytest

import diorama
from conftest import glowing

SIZE = (96, 96)
OVERHEAD = {"name": "skybox", "sun": [0, 90], "haze": 0, "cloud_base": 1000, "clouds": 0.4}
PLAIN = {"name": "terrain", "height_range": [0, 0]}


def look(position, at, *plugins, layers=("color",), size=SIZE, **camera):
    camera = {"position": position, "look_at": at, "far": 5e4, "collide": False, **camera}
    scene = {"camera": camera, "plugin": list(plugins)}
    with diorama.Renderer(scene, size=size, quality="medium") as renderer:
        return renderer.render(0, layers)


def redness(frame):
    return (frame["color"][..., 0].astype(int) - frame["color"][..., 2]) / 255


@pytest.mark.parametrize("eye, sense", [(300, 1), (6000, -1)])
@pytest.mark.parametrize("kind", ["cumulus", "stratus", "storm"])
def test_a_peak_is_hidden_by_a_cloud_before_it_and_not_by_one_behind(kind, eye, sense):
    # Seen straight up or down through the layer, the same clouds are before or behind it.
    sky = {**OVERHEAD, "cloud_type": kind, "clouds": 0.6}

    def seen(height):
        peak = {"name": "box", "box": [glowing([9000, height, 0], [4e4, 10, 4e4], [1, 0, 0])]}
        return redness(look([9000, eye, 0], [9000, eye + sense, -1e-3], sky, peak, fov=120))

    near, far = (700, 5500)[::sense]
    assert seen(near).min() > 0.9
    assert (seen(far) < 0.1).mean() > 0.2


def test_a_camera_inside_a_cloud_sees_what_is_near_and_not_what_is_far():
    sky = {**OVERHEAD, "clouds": 1}
    lamps = [glowing([9000 - 1, 1250, -4], [1, 1, 1], [1, 0, 0]),
             glowing([9000 + 400, 1250, -1500], [300, 300, 10], [1, 0, 0])]
    red = redness(look([9000, 1250, 0], [9000, 1250, -1], sky, {"name": "box", "box": lamps}))
    assert red[48, 24] > 0.6 and red[48, 72] < 0.1


def test_shadows_lie_under_their_clouds():
    floor = {"name": "box", "box": [{"position": [0, -1, 0], "size": [9e4, 2, 9e4],
                                     "color": [0, 0.5, 0]}]}
    view = {"projection": "orthographic", "extent": 12000}
    clouds = look([9000, 4000, 0], [9000, 0, -1e-3], OVERHEAD, floor, **view)["color"][..., 0] > 150
    ground = look([9000, 500, 0], [9000, 0, -1e-3], OVERHEAD, floor, **view)["color"][..., 1]
    shaded = ground < (int(ground.min()) + int(ground.max())) / 2
    assert 0.2 < clouds.mean() < 0.6
    assert (clouds == shaded).mean() > 0.8


def test_the_sky_darkens_with_height_and_the_sun_is_out_over_a_closed_layer():
    def overhead(height, clouds=0):
        sky = {"name": "skybox", "sun": [0, 30], "clouds": clouds}
        return look([0, height, 0], [0, height + 1, 0.5], sky)["color"].mean((0, 1))

    # A third of the air is above 10 km. That is 0.6 in sRGB, and the air below lights it too.
    assert 0.57 < overhead(1e4)[2] / overhead(0)[2] < 0.8
    assert overhead(0, clouds=1)[2] < 1.3 * overhead(0, clouds=1)[0]
    assert overhead(9000, clouds=1)[2] > 1.6 * overhead(9000, clouds=1)[0]


def test_grass_does_not_grow_through_a_floor_but_does_beside_it(tmp_path):
    (tmp_path / "floor.obj").write_text("v -1 0 -1\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nf 1 2 3 4\n")
    floor = {"file": str(tmp_path / "floor.obj"), "position": [0, 0.05, 0]}

    def grassy(record):
        frame = look([0, 4, 0], [0, 0, -1e-3], {"name": "grass"},
                     {"name": "models", "object": [record]}, layers=("class",))
        return frame["class"] == 3

    on_the_ground = grassy(floor)
    assert not on_the_ground[34:62, 34:62].any() and on_the_ground[:, :12].mean() > 0.1
    assert grassy({**floor, "position": [0, 9, 0]})[34:62, 34:62].mean() > 0.1


def test_a_scatter_keeps_clear_of_objects_when_asked_and_moves_nothing_else():
    house = {"name": "models", "id": "house", "object": [{"file": "assets:models/cottage.obj"}]}

    def rocks(**keys):
        scatter = {"file": "assets:models/rock.obj", "per_hectare": 900, "clumping": 0, "fit": 1,
                   "class": "rock", **keys}
        frame = look([0, 40, 0], [0, 0, -1e-3], house, {"name": "models", "scatter": [scatter]},
                     layers=("class", "depth"), size=(160, 160))
        return frame["class"] > 5, np.hypot(*np.moveaxis(frame.points()[..., ::2], -1, 0))

    (anywhere, radius), (clear, _) = rocks(), rocks(clearance=6)
    assert (anywhere & (radius < 8)).any() and not (clear & (radius < 8)).any()
    assert ((clear == anywhere) | ~(radius > 17)).all() and clear.any()


def test_woods_beyond_the_last_tree_lie_where_their_trees_do():
    def seen(distance, layer):
        wood = {"file": "assets:models/oak.obj", "per_hectare": 60, "clumping": 1,
                "grove_size": 150, "distance": distance}
        return look([5e4, 900, 0], [5e4, 0, -1e-3], PLAIN, {"name": "models", "scatter": [wood]},
                    layers=(layer,), size=(192, 192))[layer]

    def blocks(picture):
        return picture.reshape(24, 8, 24, 8).mean((1, 3)).ravel()

    bare = look([5e4, 900, 0], [5e4, 0, -1e-3], PLAIN, layers=("albedo",), size=(192, 192))
    painted = np.abs(seen(100, "albedo") / bare["albedo"] - 1).mean(-1)
    trees = seen(2500, "class") == 4
    assert np.corrcoef(blocks(trees), blocks(painted))[0, 1] > 0.8
