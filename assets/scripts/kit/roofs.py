"""Gabled, conical and thatched roofs. Each has its origin level with the top of its walls."""

from dataclasses import dataclass

import numpy as np

from kit.arrays import Array, Numbers, floats, mix, smoothstep
from kit.joinery import NEW_WOOD, TIMBER, finial, framing, window
from kit.materials import Material
from kit.mesh import Mesh, join
from kit.shapes import beam, block, circle, lathe, polygon, steps, surface, tube, vectors
from kit.walls import Storey, wall

THICKNESS = 0.16
FLARE = 0.3  # how much flatter a slope is at the eaves than on average
SAG = 0.022  # how far a ridge dips, as a share of its length


@dataclass(frozen=True)
class Roof:
    """Two hollow slopes under a sagging ridge that runs along X."""

    length: float
    span: float
    rise: float
    material: Material
    tint: str = "#ffffff"
    overhang: float = 0.5

    def _underside(self, x: Numbers, z: Numbers) -> Array:
        down = abs(floats(z)) / (self.span / 2)
        dip = SAG * self.length * (1 - (2 * floats(x) / self.length) ** 2)
        return vectors(x, (1 - down) * (self.rise * (1 - FLARE * down) - dip), z)

    def slopes(self) -> Mesh:
        verge, eave = self.length / 2 + self.overhang * 0.8, self.span / 2 + self.overhang
        x = steps(-verge, verge, max(2, round(self.length / 1.8)))
        z = steps(eave, 0, 4 if self.span > 3 else 2)
        below = self._underside(x, z[:, None])
        above = below + (0, THICKNESS, 0)
        cover = surface(above, self.material).around(2)
        cover += tube(above[-1], 0.07 + 0.012 * self.span, 5, self.material)
        soffit = surface(below[:, [-1, len(x) // 2, 0]], Material.PLANKS).tinted(NEW_WOOD)
        edges = below + (0, THICKNESS / 2, 0)
        barge = np.vstack([edges[:, 0], edges[-2::-1, 0] * (1, 1, -1)])
        trim = beam(barge, 0.22 + 0.018 * self.span, 0.1, facing=(1, 0, 0))
        trim += surface([below[0], above[0]], Material.WOOD)
        return cover.tinted(self.tint) + (soffit + trim.tinted(TIMBER)).around(2)

    def gable(self, storey: Storey) -> Mesh:
        """The wall under the -X end, in the manner of the storey below, with an attic window."""
        half = self.span / 2
        z = steps(-half, half, 8)
        tops = self._underside(self.length / 2, z)[:, 1] + THICKNESS / 2
        pieces = [wall(z, tops, storey.material).tinted(storey.wash),
                  window(0.65, 0.85).moved(y=self.rise * 0.14),
                  finial(0.9).moved(y=self.rise + 0.2, z=self.overhang * 0.8)]
        if storey.framed:
            collar = self.rise * 0.14 + 1.1
            reach = float(np.interp(-collar, -tops[4:], z[4:]))
            strut = framing([(half * 0.62, 0), (0.55, collar)], 0.14, 0.045)
            strut += framing([(0.55, 0), (0.55, collar)], 0.14, 0.07)
            frame = strut.with_mirror_image() + framing([(0, collar), (0, self.rise)], 0.16, 0.07)
            frame += framing([(-reach, collar), (reach, collar)], 0.17, 0.09)
            pieces.append(frame.tinted(TIMBER))
        return join(pieces).moved(z=self.length / 2).turned(-90)

    def mesh(self, storey: Storey) -> Mesh:
        return self.slopes() + self.gable(storey).around(2)

    def wing(self, storey: Storey) -> Mesh:
        """With one gable, which faces +Z, for a roof whose other end is buried in a larger one."""
        return (self.slopes() + self.gable(storey)).turned(90)

    def dormer(self, wash: str) -> Mesh:
        """A window for this roof; the origin is at the foot of its front."""
        width, height, depth, rise = 1.2, 1.15, 2.0, 0.65
        cheeks = block(width, height + 0.5, depth, Material.PLASTER).moved(y=-0.5, z=-depth / 2)
        cheeks += polygon([(-width / 2, height, 0), (width / 2, height, 0), (0, height + rise, 0)],
                          Material.PLASTER)
        hood = Roof(depth, width, rise, self.material, self.tint, overhang=0.25).slopes()
        return (cheeks.tinted(wash) + window(0.68, 0.8).moved(y=0.25)
                + hood.turned(90).moved(y=height, z=-depth / 2))


def spire(radius: float, rise: float, sides: int, tint: str) -> Mesh:
    """A shingled cone or pyramid with a bell-cast foot."""
    t = steps(0, 1, 6)
    radii = radius * (1 - t) * (1 - 0.75 * t * (1 - t) ** 0.8) + 0.04
    half_angle = np.pi / sides
    face = vectors(np.outer(radii, (-1, 1)) * np.sin(half_angle), rise * t[:, None],
                   radii[:, None] * np.cos(half_angle))
    slant = np.append(0, np.hypot(np.diff(radii), np.diff(rise * t)).cumsum())
    uvs = vectors(face[..., 0], slant[:, None]) / Material.SHINGLES.finish.tile
    cone = surface(face, Material.SHINGLES, uvs).around(sides)
    eaves = lathe([(0, 0.1), (radius, -0.14), (radius + 0.04, 0)], sides, Material.WOOD, 30)
    return cone.tinted(tint) + eaves.tinted(TIMBER) + finial(1.3).moved(y=rise - 0.15)


def eyebrow(x: Numbers) -> Array:
    """How far the front eaves of a thatch rise, to clear a window above the door."""
    return floats(1.2 * np.exp(-((floats(x) / 1.25) ** 2)))


def thatch(length: float, span: float, rise: float) -> Mesh:
    """A plump hipped thatch with an eyebrow at the front and a scalloped ridge."""
    overhang, hip, sides = 0.75, 1.7, 48
    east, north = circle(sides).T
    plan = vectors(east, -north) / (east**6 + north**6)[:, None] ** (1 / 6)

    def ring(climb: Numbers, height: Numbers, swell: float = 0) -> Array:
        """`climb` runs from 0 at the eaves to 1 at the ridge."""
        up = floats(climb)
        x = plan[:, 0] * (length / 2 + overhang - hip * up**1.4 + swell)
        z = plan[:, 1] * ((span / 2 + overhang) * (1 - up) + swell)
        lift = eyebrow(x) * smoothstep(0, 1, plan[:, 1]) * smoothstep(0.8, 0.05, up)
        horns = 0.045 * x * x * up * up
        return vectors(x, floats(height) + lift + horns + swell, z)

    def slope(climb: Numbers, swell: float = 0) -> Array:
        return ring(climb, mix(0.05, rise, np.sin(floats(climb) * 1.1) / np.sin(1.1)), swell)

    coat = [ring(0.05, 1.0, swell=-1.0), ring(0.05, -0.3), ring(0, -0.1)]
    coat += [slope(climb) for climb in (0.03, 0.16, 0.34, 0.55, 0.8)]
    hem = 0.7 + 0.07 * (np.arange(sides + 1) % 2)
    cap = [slope(hem, -0.03), slope(hem, 0.1), slope(0.92, 0.1), slope(1) + (0, 0.16, 0)]
    return surface(coat, Material.THATCH) + surface(cap, Material.THATCH).tinted("#dcd0c4")
