"""A clinker-built, gaff-rigged boat. The bow points to +Z and the waterline is y = 0."""

import numpy as np

from kit.arrays import Array, Numbers, floats, mix
from kit.joinery import pennant
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.shapes import beam, polygon, surface, tube, unit_uvs, vectors
from kit.wavefront import save_model

STATIONS = floats([0, 0.14, 0.3, 0.47, 0.64, 0.79, 0.91, 1])  # stern to bow
STRAKES = [(0, "#8a4636"), (0.42, "#fffaf0"), (0.58, "#f4eee2"), (0.73, "#fffaf0"),
           (0.87, "#4f93a6")]  # where each plank starts between keel and sheer, and its paint
LAP = 0.035
SOLE = 0.62  # the floor lies this far up the hull, high enough to stay above the waves
VARNISH, DARK_WOOD, ROPE = "#d6a068", "#94603a", "#8a785c"
MAST_Z = 0.95


def _hull(along: Numbers, girth: Numbers) -> Array:
    """The +X side, from stern (0) to bow (1) and from keel (0) to sheer (1)."""
    t, up = floats(along), floats(girth)
    half_beam = 1.08 * np.where(t > 0.42, 1 - (abs(t - 0.42) / 0.58) ** 2.3,
                                1 - 0.42 * ((0.42 - t) / 0.42) ** 2)
    sheer = 0.66 + 1.25 * (t - 0.38) ** 2
    keel = -0.42 + 0.9 * (t - 0.45) ** 2
    rake = mix(-0.25, 0.65, t) * np.sin(up * np.pi / 2)
    return vectors(half_beam * np.sin(up * np.pi / 2) ** 0.85, mix(keel, sheer, up**1.3),
                   mix(-2.45, 2.2, t) + rake)


def _plank(lower: Array, upper: Array) -> Mesh:
    """A strip of the +X side, with the grain along it."""
    return surface(np.stack([lower, upper], axis=1), Material.WOOD)


def _planking() -> Mesh:
    pieces = []
    tops = [start for start, _ in STRAKES[1:]] + [1.0]
    for (start, paint), top in zip(STRAKES, tops):
        seam = _hull(STATIONS, start)
        proud = seam + (LAP, -LAP / 2, 0) if start else seam
        pieces.append(_plank(proud, _hull(STATIONS, top)).tinted(paint))
        if start:
            pieces.append(_plank(seam, proud).tinted(paint).tinted("#8c8c8c"))
    sheer, sole = _hull(STATIONS, 1), _hull(STATIONS, SOLE)
    pieces.append(_plank(sheer, sole * (0.94, 1, 1)).tinted(VARNISH))
    floor = np.stack([sole, sole * (0, 1, 1)], axis=1)
    pieces.append(surface(floor, Material.PLANKS, floor[..., ::2] / 1.4).tinted(VARNISH))
    pieces.append(beam(sheer, 0.13, 0.07, facing=(0, 1, 0)).tinted(DARK_WOOD))
    return join(pieces).with_mirror_image()


def _fittings() -> Mesh:
    edge = _hull(0, [start for start, _ in STRAKES] + [1]) + (LAP / 2, 0, 0)
    transom = polygon(np.vstack([edge[::-1], edge * (-1, 1, 1)]), Material.WOOD).with_back(0.04)
    stem = np.vstack([_hull(0.5, 0), _hull(1, [0, 0.3, 0.62, 1]), _hull(1, 1) + (0, 0.28, -0.02)])
    thwarts = join(beam([_hull(t, 0.88) * (-0.93, 1, 1), _hull(t, 0.88) * (0.93, 1, 1)],
                        0.34, 0.05, facing=(0, 1, 0)) for t in (0.06, 0.36, 0.66))
    rudder = beam([(0, -0.4, -2.72), (0, 0.2, -2.8), (0, 1.0, -2.8)], 0.26, 0.06, facing=(1, 0, 0))
    tiller = tube([(0, 0.95, -2.8), (0.05, 1.1, -2.3), (0.12, 1.08, -1.7)], (0.04, 0.035, 0.02),
                  3, Material.WOOD)
    dark = beam(stem, 0.15, 0.1, facing=(1, 0, 0)) + rudder + tiller
    return (transom + thwarts).tinted(VARNISH) + dark.tinted(DARK_WOOD)


def _sail(corners: Numbers, belly: float, rows: int, columns: int) -> Mesh:
    """Cloth between (tack, clew) below and (throat, peak) above, filled by a wind towards +X."""
    tack, clew, throat, peak = floats(corners)
    uvs = unit_uvs(rows, columns)
    aft, up = uvs[..., :1], uvs[..., 1:]
    points = mix(mix(tack, clew, aft), mix(throat, peak, aft), up)
    fullness = np.sin(0.86 * np.pi * aft**0.8) * np.sin(np.pi * up).clip(0) ** 0.7
    return surface(points + fullness * (belly, 0, 0), Material.CANVAS, uvs).with_back()


def _rig() -> Mesh:
    head, bowsprit = (0, 5.6, MAST_Z), (0, 1.42, 3.75)
    tack, clew = (0, 1.45, MAST_Z), (0.85, 1.62, -2.25)
    throat, peak = (0, 4.5, MAST_Z), (0.85, 6.2, -1.15)
    spars = [tube([(0, 0.1, MAST_Z), head, (0, 5.95, MAST_Z)], (0.08, 0.05, 0), 5, Material.WOOD)]
    spars += [tube(ends, (0.055, 0.035), 4, Material.WOOD)
              for ends in ((tack, clew), (throat, peak), ((0, 1.05, 2.5), bowsprit))]
    jib_clew, jib_head = (0.6, 1.5, 1.2), mix(head, bowsprit, 0.08)
    lines = [(head, bowsprit), (head, peak), (clew, _hull(0.03, 1)), (jib_clew, _hull(0.5, 1)),
             (head, _hull(0.58, 1)), (head, _hull(0.58, 1) * (-1, 1, 1))]
    ropes = join(tube(floats(line), 0.012, 3, Material.WOOD) for line in lines)
    sails = _sail([tack, clew, throat, peak], 0.55, 6, 5)
    sails += _sail([mix(head, bowsprit, 0.96), jib_clew, jib_head, jib_head], 0.35, 5, 4)
    sails += pennant(0.8, 0.22, "#d8583c").turned(-20).moved(0, 5.78, MAST_Z)
    return join(spars).tinted(VARNISH) + ropes.tinted(ROPE) + sails


def boat() -> None:
    save_model("boat", _planking() + _fittings() + _rig(), budget=900, contact=0.15)


ASSETS = {"boat": boat}
