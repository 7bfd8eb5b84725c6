"""A herring gull that faces +Z, with the clips "flap", on the spot, and "soar", in a circle."""

import numpy as np

from kit.arrays import Array, Numbers, cross, floats, mix, smoothstep, unit
from kit.glb import Clip, Joint, save_glb
from kit.pictures import overlay, rgb, to_linear

SHOULDER, WRIST, TIP = 0.05, 0.31, 0.72  # metres out from the spine
JOINTS = [Joint("body", None, (0, 0, 0)), Joint("tail", 0, (0, 0, -0.14)),
          Joint("left arm", 0, (SHOULDER, 0.03, 0.05)), Joint("left hand", 2, (WRIST, 0.03, 0.09)),
          Joint("right arm", 0, (-SHOULDER, 0.03, 0.05)),
          Joint("right hand", 4, (-WRIST, 0.03, 0.09))]
WHITE, GREY, BLACK, YELLOW = (rgb(code) for code in ("#f4f3ef", "#9aa3ad", "#1d1d20", "#e9b62c"))

Part = tuple[Array, Array, Array]  # for each ring and corner: place, colour, each joint's weight


def smooth_table(rows: list[tuple[float, ...]], count: int) -> Array:
    """The columns of `count` rows on a rounded path through the given ones."""
    table = floats(rows)
    steps = np.linspace(0, len(table) - 1, count)
    columns = np.stack([np.interp(steps, range(len(table)), column) for column in table.T])
    columns[:, 1:-1] = (columns[:, :-2] + 2 * columns[:, 1:-1] + columns[:, 2:]) / 4
    return columns[..., None]


def weights_of(shares: dict[int, Array]) -> Array:
    """The body has what the given joints leave."""
    weights = np.zeros((*next(iter(shares.values())).shape, len(JOINTS)))
    for joint, share in shares.items():
        weights[..., joint] = share
    weights[..., 0] = 1 - weights.sum(axis=-1)
    return weights


def body() -> Part:
    # From the tail's edge to the beak: z, the middle's height, half the width, half the height.
    z, middle, width, height = smooth_table([
        (-0.33, 0.008, 0.001, 0.001), (-0.325, 0.008, 0.07, 0.003), (-0.25, 0.006, 0.052, 0.009),
        (-0.16, 0, 0.045, 0.033), (-0.06, -0.008, 0.064, 0.06), (0.04, -0.01, 0.07, 0.068),
        (0.12, 0, 0.055, 0.056), (0.17, 0.012, 0.037, 0.04), (0.205, 0.022, 0.035, 0.037),
        (0.235, 0.022, 0.028, 0.031), (0.258, 0.014, 0.011, 0.013), (0.285, 0.011, 0.007, 0.011),
        (0.305, 0.008, 0.005, 0.009), (0.316, 0, 0.0005, 0.0005)], 40)
    angle = np.linspace(0, 2 * np.pi, 16, endpoint=False)
    places = np.stack([width * np.cos(angle), middle + height * np.sin(angle), z + 0 * angle], -1)
    along = places[..., 2]
    back = smoothstep(0.3, 0.7, np.sin(angle)) * smoothstep(0.14, 0.09, np.abs(along + 0.02))
    colours = overlay(overlay(WHITE, GREY, back), YELLOW, smoothstep(0.25, 0.26, along))
    eye = smoothstep(0.009, 0.005, np.hypot(along - 0.229, places[..., 1] - 0.033))
    return places, overlay(colours, BLACK, eye), weights_of({1: smoothstep(-0.12, -0.22, along)})


def wing(side: int) -> Part:
    # From the body to the tip: x, the leading edge's z, the trailing edge's, half the thickness.
    x, front, rear, thickness = smooth_table([
        (0.02, 0.1, -0.11, 0.022), (0.1, 0.1, -0.1, 0.016), (0.2, 0.115, -0.085, 0.012),
        (WRIST, 0.135, -0.06, 0.01), (0.42, 0.105, -0.07, 0.007), (0.54, 0.045, -0.09, 0.004),
        (0.65, -0.035, -0.115, 0.002), (TIP, -0.125, -0.13, 0.0005)], 22)
    angle = side * np.linspace(0, 2 * np.pi, 12, endpoint=False)
    chord = 0.5 + 0.5 * np.cos(angle)  # 1 at the leading edge
    upper = -np.sin(angle)
    camber = 0.4 * (front - rear) * chord * (1 - chord)
    places = np.stack([side * x + 0 * angle, 0.025 + camber + thickness * upper * np.sqrt(chord),
                       mix(rear, front, chord)], -1)
    out = np.abs(places[..., 0])
    mantle = smoothstep(-0.1, 0.4, upper) * smoothstep(0.02, 0.2, chord) + 0 * out
    colours = overlay(overlay(WHITE, GREY, 0.15 + 0.85 * mantle), BLACK,
                      smoothstep(0.56, 0.6, out + 0.06 * chord))
    arm, hand = smoothstep(0.02, 0.1, out), smoothstep(WRIST - 0.06, WRIST + 0.06, out)
    first = 2 if side > 0 else 4
    return places, colours, weights_of({first: arm - hand, first + 1: hand})


def tube_triangles(rings: int, corners: int) -> Array:
    here = np.arange(rings * corners).reshape(rings, corners)
    beside = np.roll(here, -1, axis=1)
    quads = [here[:-1], beside[:-1], beside[1:], here[:-1], beside[1:], here[1:]]
    return np.reshape(np.stack(quads, -1), (-1, 3))


def turn(axis: int, degrees: Numbers) -> Array:
    """Quaternions as glTF has them, with w last."""
    half = np.radians(floats(degrees)) / 2
    quaternions = np.zeros((len(half), 4))
    quaternions[:, axis], quaternions[:, 3] = np.sin(half), np.cos(half)
    return quaternions


def product(outer: Array, inner: Array) -> Array:
    vector = outer[:, 3:] * inner[:, :3] + inner[:, 3:] * outer[:, :3]
    scalar = outer[:, 3] * inner[:, 3] - (outer[:, :3] * inner[:, :3]).sum(axis=1)
    return np.column_stack([vector + cross(outer[:, :3], inner[:, :3]), scalar])


def wing_keys(beats: Array, effort: Array) -> dict[tuple[int, str], Array]:
    """The hand lags the arm, and folds back on the way up. Gliding, the wings make a shallow M."""
    phase = 2 * np.pi * beats
    arm = 14 + effort * (34 * np.sin(phase) - 6)
    hand = -22 + effort * (26 * np.sin(phase - 1.1) + 8)
    fold = effort * 12 * (1 + np.cos(phase))
    keys = {(1, "rotation"): turn(0, 5 * effort * np.sin(phase + 1))}
    for first, side in ((2, 1), (4, -1)):
        keys[first, "rotation"] = turn(2, side * arm)
        keys[first + 1, "rotation"] = product(turn(2, side * hand), turn(1, side * fold))
    return keys


def flap() -> Clip:
    beats = np.linspace(0, 1, 17)
    bob = np.outer(-0.015 * np.sin(2 * np.pi * beats), (0, 1, 0))
    keys = wing_keys(beats, np.ones_like(beats))
    return Clip("flap", 0.42 * beats, {**keys, (0, "translation"): bob})


def soar() -> Clip:
    """One lap, with two bursts of flapping that regain the height lost in gliding."""
    seconds, radius, beats = 12, 11, 28
    lap = np.linspace(0, 1, 10 * beats + 1)
    angle = 2 * np.pi * lap
    effort = smoothstep(0.1, 0.6, np.cos(2 * angle) + 0.3 * np.sin(angle))
    height = 0.5 * np.sin(2 * angle) + 0.9 * np.sin(angle)
    path = np.column_stack([-radius * np.cos(angle), height, radius * np.sin(angle)])
    attitude = product(turn(1, np.degrees(angle)), turn(2, -20 + 7 * np.sin(3 * angle)))
    return Clip("soar", seconds * lap, {**wing_keys(beats * lap, effort),
                                        (0, "translation"): path, (0, "rotation"): attitude})


def write() -> None:
    parts = [body(), wing(1), wing(-1)]
    starts = np.cumsum([0] + [part[0][..., 0].size for part in parts])
    triangles = np.concatenate([tube_triangles(*part[0].shape[:2]) + start
                                for part, start in zip(parts, starts)])
    places, colours, weights = (np.concatenate([array.reshape(-1, array.shape[-1])
                                                for array in arrays]) for arrays in zip(*parts))
    a, b, c = places[triangles].transpose(1, 0, 2)
    normals = np.zeros_like(places)
    np.add.at(normals, triangles, cross(b - a, c - a)[:, None])
    joints = np.argsort(-weights, axis=1, kind="stable")[:, :4]
    strongest = np.take_along_axis(weights, joints, axis=1)
    attributes = {"POSITION": places, "NORMAL": unit(normals), "COLOR_0": to_linear(colours),
                  "JOINTS_0": joints * (strongest > 0), "WEIGHTS_0": strongest}
    feathers = {"name": "feathers",
                "pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0.75}}
    save_glb("models/gull.glb", attributes, triangles, feathers, JOINTS, [flap(), soar()])


ASSETS = {"gull": write}
