"""The sea as it is drawn, measured in the data layers."""

import numpy as np
import pytest

import diorama
from conftest import glowing

G = 9.81
EAST = 90
BOAT = {"file": "assets:models/boat.obj", "on": "water"}
CALM = {"name": "water", "ripples": 0, "wave": [{"amplitude": 0}]}


def from_above(extent, *plugins, middle=(0, 0), size=256, **tables):
    """North is up, and a pixel is extent / size metres."""
    x, z = middle
    camera = {"position": [x, 200, z], "look_at": [x, 0, z - 1e-6], "collide": False,
              "projection": "orthographic", "extent": extent}
    scene = {"camera": camera, "plugin": [{"name": "steady_sun"}, *plugins], **tables}
    return diorama.Renderer(scene, size=(size, size), quality="medium")


def wind(speed, direction=EAST):
    return {"name": "weather", "wind_speed": speed, "wind_direction": direction}


def heights(renderer, time=0):
    return 200 - renderer.render(time, ("depth",), still=True)["depth"].astype(float)


@pytest.mark.parametrize("speed, fetch", [(6, 2e6), (12, 3e4), (22, 1.5e5)])
def test_height_period_and_whitecaps_are_those_of_the_wind_and_the_fetch(speed, fetch):
    reach = min(G * fetch / speed**2, (0.22 / 0.0016) ** 2)
    height = 0.0016 * np.sqrt(reach) * speed**2 / G
    period = speed / (3.5 * G) * reach**0.33
    wavelength = G * period**2 / (2 * np.pi)
    water = {"name": "water", "fetch": fetch, "color": [0, 0, 0]}

    with from_above(14 * wavelength, water, wind(speed)) as renderer:
        step = period / 20
        now, later = heights(renderer), heights(renderer, step)
        assert 4 * now.std() == pytest.approx(height, rel=0.15)

        # How fast the phases of the strongest waves turn.
        window = np.outer(np.hanning(256), np.hanning(256))
        before, after = (np.fft.fft2((h - h.mean()) * window) for h in (now, later))
        strongest = np.abs(before) > 0.6 * np.abs(before).max()
        turned = np.abs(np.angle(after / before))[strongest].mean()
        assert 2 * np.pi * step / turned == pytest.approx(period, rel=0.1)

        renderer.set("camera.extent", 4 * wavelength)
        covers = []
        for place in range(12):
            renderer.set_pose(diorama.look_at([3e3 * place, 200, 0], [3e3 * place, 0, -1e-6]))
            covers.append(renderer.render(step, ("albedo",), still=True)["albedo"].mean() / 0.85)
        assert np.mean(covers) == pytest.approx(3.84e-6 * speed**3.41, rel=0.4)


def test_waves_shorten_over_a_ramp_and_turn_to_its_shore():
    # The shore runs north and south at x = 0, and the wind blows onto it at a slant.
    slope = 0.02
    sea = {"name": "water", "fetch": 12000}
    with from_above(128, sea, wind(12, 50), {"name": "ramp", "slope": slope},
                    middle=(-64, 0)) as renderer:
        frames = [heights(renderer, time) for time in (0, 1.3, 2.6, 3.9)]

    def wavelength_at(x):
        middle = 256 + 2 * x
        part = np.array(frames)[:, :, middle - 32:middle + 32]
        power = np.abs(np.fft.rfft((part - part.mean(-1, keepdims=True)) * np.hanning(64), 512))
        return 256 / (power**2).mean((0, 1)).argmax()

    period = 12 / (3.5 * G) * (G * 12000 / 144) ** 0.33
    deep, shallow = wavelength_at(-90), wavelength_at(-24)
    assert deep == pytest.approx(period * np.sqrt(G * slope * 90), rel=0.25)
    assert shallow == pytest.approx(period * np.sqrt(G * slope * 24), rel=0.25)
    assert shallow < 0.7 * deep < 0.7 * G * period**2 / (2 * np.pi)
    along, towards = np.gradient(frames[0][:, 190:240])
    assert towards.std() > 2.5 * along.std()


def test_a_lee_shore_is_calm_and_the_service_agrees_with_both_shores():
    roughness = []
    for direction in (EAST, -EAST):
        with from_above(40, {"name": "water", "fetch": 8000}, wind(9, direction),
                        {"name": "ramp", "slope": 0.06}, middle=(-40, 0), size=64) as renderer:
            points = renderer.render(1, ("depth",)).points()[::4, ::4]
            gauged = renderer.water_height(points[..., 0], points[..., 2])
            assert np.abs(gauged - points[..., 1]).max() < 0.03
            roughness.append(points[..., 1].std())
    assert roughness[1] < 0.35 * roughness[0]


@pytest.mark.parametrize("speed", [2.5, 4])
def test_a_wake_spreads_at_kelvins_angle_whatever_the_speed(speed):
    run = [{"at": at, "value": [(at - 20) * speed, 0, 0]} for at in (0, 1, 39, 40)]
    boat = {"name": "models", "object": [{**BOAT, "rotation": [0, 90, 0]}]}
    track = [{"target": "models.object[0].position", "keys": run}]
    extent = 16 * speed
    with from_above(extent, CALM, boat, middle=(-extent / 2, 0), track=track) as renderer:
        normal = renderer.render(20, ("normal",))["normal"]
    stirred = np.hypot(normal[..., 0], normal[..., 2])

    # The waves are highest on the wedge's edge, and die out just beyond it.
    astern, aside = [], []
    for first in range(10, 170, 40):
        envelope = stirred[:128, first:first + 40]
        rows, columns = np.nonzero(envelope > 0.5 * envelope.max())
        astern.append(256 - first - columns[rows.argmin()])
        aside.append(128 - rows.min())
    assert np.degrees(np.arctan(np.polyfit(astern, aside, 1)[0])) == pytest.approx(19.5, abs=2.5)


def test_a_hull_has_no_water_in_it_and_foam_round_it():
    deep_laden = {"name": "models", "object": [{**BOAT, "position": [0, -0.3, 0]}]}

    def look(*plugins):
        with from_above(10, *plugins, size=128) as renderer:
            frame = renderer.render(0, ("class", "depth", "albedo"))
            return frame["class"], 200 - frame["depth"], frame["albedo"]

    classes, height, _ = look(deep_laden, CALM)
    assert ((classes == 5) & (height < -0.02)).sum() > 100  # Its floor, below the water's level.
    assert (classes[44:84, 60:68] == 5).all()

    moored = {"name": "models", "object": [{"file": "assets:models/rock.obj", "on": "water"}]}
    rock_class, _, albedo = look(moored, CALM)
    foamy = (rock_class == 2) & (albedo[..., 0] > 0.2)
    assert foamy[32:96, 32:96].any() and not foamy[:10].any()


def test_a_camera_at_the_surface_sees_above_and_below_at_once():
    lamps = [glowing([0, 3, -12], [2, 2, 2], [3, 0, 0]), glowing([0, -1, -3], [1, 1, 1], [3, 0, 0])]
    scene = {"camera": {"position": [0, 0.001, 0], "look_at": [0, 0, -10], "collide": False},
             "plugin": [{"name": "skybox", "color": [0.5, 0.5, 0.5]}, CALM,
                        {"name": "box", "box": lamps}]}
    with diorama.Renderer(scene, size=(96, 96), quality="medium") as renderer:
        frame = renderer.render(0, ("color", "class"))
    color = frame["color"].astype(int)
    assert frame["class"][24, 48] == frame["class"][78, 48] == 5
    above, below = color[20, 5], color[76, 5]
    assert abs(above[0] - above[2]) < 5 and below[2] > below[0] + 30
