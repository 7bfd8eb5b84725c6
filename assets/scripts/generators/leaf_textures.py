"""Cut-out textures of fronds, boughs and sprays of leaves."""

import numpy as np

from kit.arrays import Array, floats, mix
from kit.canvas import Canvas, heading
from kit.pictures import ramp, rgb, save_png
from kit.shapes import bezier, steps

TWIG = rgb("#5d4a33")


def _save(name: str, picture: Array) -> None:
    save_png(f"models/textures/{name}.png", picture, colours=48)


def _frond(canvas: Canvas, middle: float, shades: tuple[str, ...], leaflets: int) -> None:
    random = np.random.default_rng(leaflets)
    taper = floats([0.55, 0.9, 1.0, 1.0, 0.9, 0.7, 0.45, 0.05])
    for t in steps(1, 0, leaflets):
        for side in (-1, 1):
            root = floats((middle, mix(0.09, 0.9, t) + random.normal(0, 0.002)))
            reach = np.interp(t, [0, 0.25, 0.6, 0.88, 1], [0.12, 0.235, 0.23, 0.13, 0.025])
            reach *= side * random.uniform(0.88, 1.02)
            rise = mix(0.06, 0.095, t) + random.normal(0, 0.006)
            path = bezier([root, root + (reach * 0.6, rise * 0.4), root + (reach, rise)], 7)
            colour = ramp(0.2 + 0.55 * t + random.normal(0, 0.13), *shades)
            canvas.stroke(path, taper * 0.0115, colour, right_shade=0.84)
    canvas.stroke([(middle, 0), (middle, 0.93)], (0.014, 0.003), rgb(shades[-1]))


def frond() -> None:
    """A green frond on the left, a withered one on the right."""
    canvas = Canvas(512)
    _frond(canvas, 0.25, ("#476c33", "#638a3e", "#85a24b", "#a9b160"), 32)
    _frond(canvas, 0.75, ("#7a5c36", "#a17f48", "#bb9d5e"), 23)
    _save("frond", canvas.picture())


def _spray(canvas: Canvas, shades: tuple[str, ...], leaf_length: float, lobes: int) -> list[Array]:
    """Rosettes of leaves on twigs that fan out from the centre. Returns the rosettes' places."""
    random = np.random.default_rng(5)
    centre = floats((0.5, 0.5))
    count = 26
    tips = [centre + heading(137.5 * index) * (0.5 - leaf_length) * (index / count) ** 0.4
            for index in range(count, 0, -1)]
    for tip in tips[:10]:
        canvas.stroke(bezier([centre, (centre + tip) / 2 + random.normal(0, 0.04, 2), tip], 5),
                      steps(0.006, 0.003, 5), TWIG)
    for layer in (0.15, 0.55):
        for tip in tips:
            tone = layer + random.normal(0, 0.1)
            for angle in random.uniform(0, 360) + steps(0, 270, 3) + random.normal(0, 18, 4):
                reach = heading(angle) * leaf_length * random.uniform(0.7, 1)
                canvas.leaf(tip, reach, leaf_length * 0.5,
                            ramp(tone + random.uniform(0, 0.3), *shades), lobes)
    return tips


def oak_leaves() -> None:
    canvas = Canvas(384)
    _spray(canvas, ("#44652c", "#5f8337", "#7f9d45", "#a0b058"), 0.115, lobes=4)
    _save("oak_leaves", canvas.picture())


def bush_leaves() -> None:
    canvas = Canvas(256)
    tips = _spray(canvas, ("#3a5e33", "#52793e", "#73964d"), 0.125, lobes=0)
    for index, tip in enumerate(tips[1::4]):
        canvas.flower(tip, 0.045, rgb("#e39aa6" if index % 2 else "#e6c9c4"))
    _save("bush_leaves", canvas.picture())


def needles() -> None:
    """A bough that grows upwards: side shoots in a herringbone, each bristling with needles."""
    canvas = Canvas(384)
    random = np.random.default_rng(2)

    def shoot(root: Array, angle: float, reach: float) -> None:
        for t in steps(0, 1, int(reach * 150) + 3):
            for side in (-1, 1):
                colour = ramp(0.1 + 0.7 * t * t + random.normal(0, 0.1),
                              "#35573a", "#4c7345", "#6f9150", "#93a75e")
                canvas.leaf(root + heading(angle) * reach * t,
                            heading(angle + side * random.uniform(15, 55)) * 0.052, 0.011, colour)

    canvas.stroke([(0.5, 0), (0.5, 0.85)], (0.014, 0.005), TWIG)
    for t in steps(0.08, 0.82, 9):
        for side in (-1, 1):
            root = floats((0.5, t + random.normal(0, 0.012)))
            reach = float(np.interp(t, [0.08, 0.4, 0.82], [0.22, 0.52, 0.12]))
            angle = side * random.uniform(46, 56)
            shoot(root + heading(angle) * reach * 0.45, angle - side * 30, reach * 0.36)
            shoot(root, angle, reach)
    shoot(floats((0.5, 0.5)), 0, 0.44)
    _save("needles", canvas.picture())


ASSETS = {"frond": frond, "oak_leaves": oak_leaves, "bush_leaves": bush_leaves, "needles": needles}
