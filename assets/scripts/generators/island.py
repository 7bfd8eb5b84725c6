"""A volcanic island: its heightmap and the colour map that matches it."""

import numpy as np

from kit import noise
from kit.arrays import Array, floats, mix, smoothstep
from kit.erosion import erode
from kit.pictures import overlay, ramp, rgb, save_png, save_png16

SAMPLES = 513
EXTENT = 512.0  # metres from the first sample to the last
LOWEST, HIGHEST = -20.0, 80.0  # metres, for black and white
SUMMIT = 76.0
# East, south, radius and rate of uplift.
PEAKS = [(-30, -65, 135, 4.0), (90, -25, 75, 2.6), (-125, 90, 62, 2.8), (42, 152, 28, 3.0),
         (150, -135, 20, 3.0), (140, 80, 40, 1.6)]


def _resampled(picture: Array, size: int) -> Array:
    at = np.linspace(0, len(picture) - 1, size)
    return noise.sample(picture, *np.meshgrid(at, at))


def _plan() -> tuple[Array, Array]:
    """Roughly how many metres inland each sample is, and how fast the land rises there."""
    x, z = ((axis - 0.5) * EXTENT for axis in noise.coordinates(SAMPLES))
    x = x + 8 * noise.fractal(SAMPLES, 5, 3, octaves=5, gain=0.48)
    z = z + 8 * noise.fractal(SAMPLES, 5, 4, octaves=5, gain=0.48)

    def disc(east: float, south: float, radius: float) -> Array:
        return floats(radius - np.hypot(x - east, z - south))

    def union(*shapes: Array) -> Array:
        return floats(10 * np.logaddexp.reduce(floats(shapes) / 10))

    # Two arms reach south around a bay, in which an islet lies.
    land = union(disc(-15, -50, 122), disc(85, -25, 80), disc(-105, 25, 68), disc(-105, 105, 42),
                 disc(125, 65, 48))
    inland = union(-union(-land, disc(5, 95, 62)), disc(40, 150, 27), disc(150, -135, 13))
    peaks = np.zeros_like(inland)
    for east, south, radius, vigour in PEAKS:
        peaks += vigour * smoothstep(0, 1, disc(east, south, radius) / radius)
    hardness = np.exp(0.28 * noise.fractal(SAMPLES, 9, 7, octaves=4, gain=0.6))
    beach = 9 + 20 * smoothstep(-40, 15, disc(5, 95, 75)) - 3 * peaks
    uplift = (0.7 + peaks) * hardness * smoothstep(0.3, 1.6, inland / beach.clip(2)) + 0.02
    return inland, uplift * (inland > 0)


def _heights() -> tuple[Array, Array]:
    """Metres above the sea, and drained area. Coarse grids lay out the main valleys first."""
    inland, uplift = _plan()
    height = inland.clip(0) * 0.3
    for size, rounds in ((65, 60), (129, 40), (257, 24), (SAMPLES, 12)):
        cell, rising = EXTENT / (size - 1), _resampled(uplift, size)
        rough = 1 + 0.006 * cell * noise.fractal(size, size // 8, size, octaves=2)
        height = _resampled(height, size) * rough * (rising > 0)
        height, drained = erode(height, rising, cell, rounds)
    bends = [1.5 * noise.fractal(SAMPLES, 18, seed, octaves=3) for seed in (8, 9)]
    height, drained = noise.warp(noise.blur(height, 0.9), *bends), noise.warp(drained, *bends)
    steep = smoothstep(0.5, 1.2, np.hypot(*noise.slopes(height)))
    height += 0.45 * noise.blur(steep, 2) * noise.fractal(SAMPLES, 40, 10, octaves=3, gain=0.6)
    height *= SUMMIT / height.max()
    shore = 1.5 * np.tanh(inland / 14) - 3.5 * smoothstep(0, -40, inland)
    centre_distance = np.hypot(*(axis - 0.5 for axis in noise.coordinates(SAMPLES)))
    deep = np.maximum(smoothstep(-20, -85, inland), smoothstep(0.41, 0.495, centre_distance))
    return mix(height + shore, LOWEST, deep), drained


def _colours(height: Array, drained: Array) -> Array:
    """Sand, meadow, woods in the valleys and rock on the steeps. No sunlight is painted in."""
    size = 2 * SAMPLES - 1
    slope = _resampled(np.hypot(*noise.slopes(height)) * (SAMPLES - 1) / EXTENT, size)
    hollow = _resampled(noise.blur(height, 5) - height, size)
    damp = _resampled(noise.blur(np.log(drained + 1), 1.5), size)
    height = _resampled(height, size)
    patches = noise.fractal(size, 12, 1, octaves=6, gain=0.65)
    grain = noise.fractal(size, 110, 2, octaves=3, gain=0.7)

    meadow = ramp(0.5 + 0.13 * patches - 0.2 * hollow + 0.04 * grain,
                  "#53753b", "#6c8945", "#899853", "#a39e68")
    crowns = noise.voronoi(size, 170, 5)
    woods = ramp(0.75 - 0.7 * crowns.nearest + 0.3 * crowns.value, "#2c4a29", "#416532", "#5d7f3c")
    wooded = smoothstep(2.0, 2.7, damp + 0.6 * patches + 0.6 * hollow + crowns.value - 0.5)
    ground = overlay(meadow, woods, wooded * smoothstep(3, 8, height) * smoothstep(62, 40, height))
    rock = ramp(0.5 + 0.1 * grain + 0.1 * np.sin(height * 1.3 + patches * 2) - 0.12 * hollow,
                "#555047", "#7e7666", "#a0967f")
    bare = slope + 0.07 * grain + 0.06 * patches - 0.16 * hollow + height / 350
    ground = overlay(ground, rock, smoothstep(1.48, 1.75, bare + 0.05 * grain))
    sand = ramp((height + 4) / 6 + 0.02 * grain, "#a9ab8c", "#c4b890", "#bfab80", "#dfcfa4")
    reefs = smoothstep(0.4, 1.5, patches) * smoothstep(-1.5, -4, height)
    sand = overlay(sand, rgb("#5d7465"), reefs)
    sand = overlay(sand, rgb("#47656a"), smoothstep(-4, -17, height))
    beach = smoothstep(2.3, 1.6, height + 0.22 * patches + 0.12 * grain) * smoothstep(1, 0.6, slope)
    return floats(overlay(ground, sand, np.maximum(beach, smoothstep(0, -1, height)))
                  * (1 - 0.06 * hollow.clip(0, 3))[..., None])


def island() -> None:
    height, drained = _heights()
    save_png16("textures/island_height.png", (height - LOWEST) / (HIGHEST - LOWEST))
    save_png("textures/island_color.png", _colours(height, drained), colours=256)


ASSETS = {"island": island}
