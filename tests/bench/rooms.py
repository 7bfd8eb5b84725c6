"""Three small scenes of matte boxes, for Diorama and for a path tracer."""

from dataclasses import dataclass

Vector = tuple[float, float, float]
BLACK = (0.0, 0.0, 0.0)
WHITE = (0.73, 0.73, 0.73)


@dataclass
class Box:
    low: Vector
    high: Vector
    color: Vector = WHITE
    emission: Vector = BLACK


@dataclass
class Room:
    boxes: list[Box]
    eye: Vector
    target: Vector
    fov: float
    sky: Vector = BLACK
    sun: tuple[float, float, float] = (180, 45, 0)  # Azimuth, elevation and strength.
    exposure: float = 1


CORNELL = Room(
    [Box((-3, -0.2, -3), (3, 0, 2.8)),
     Box((-3, 5.5, -3), (3, 5.7, 2.8)),
     Box((-3, 0, -3), (3, 5.5, -2.8)),
     Box((-3, 0, -2.8), (-2.8, 5.5, 2.8), (0.65, 0.05, 0.05)),
     Box((2.8, 0, -2.8), (3, 5.5, 2.8), (0.12, 0.45, 0.15)),
     Box((-1.9, 0, -1.7), (-0.2, 3.3, -0.1)),
     Box((0.3, 0, 0.2), (1.9, 1.6, 1.8)),
     Box((-0.75, 5.46, -0.6), (0.75, 5.5, 0.6), BLACK, (15, 12, 7))],
    eye=(0, 2.75, 9), target=(0, 2.75, 0), fov=42)

WINDOW = Room(
    [Box((-60, -0.3, -60), (60, -0.1, 60), (0.25, 0.3, 0.15)),
     Box((-2.7, -0.1, -3.2), (2.7, 0, 3.2), (0.6, 0.42, 0.25)),
     Box((-2.7, 2.8, -3.2), (2.7, 3, 3.2)),
     Box((-2.7, 0, -3.2), (2.7, 2.8, -3)),
     Box((-2.7, 0, 3), (2.7, 2.8, 3.2)),
     Box((2.5, 0, -3), (2.7, 2.8, 3), (0.45, 0.55, 0.7)),
     # The west wall, round its window.
     Box((-2.7, 0, -3), (-2.5, 2.8, -1.9)),
     Box((-2.7, 0, 0.3), (-2.5, 2.8, 3)),
     Box((-2.7, 0, -1.9), (-2.5, 0.8, 0.3)),
     Box((-2.7, 2.4, -1.9), (-2.5, 2.8, 0.3)),
     Box((0.4, 0, -3), (2.4, 0.8, -2.1), (0.6, 0.15, 0.1))],
    eye=(1.6, 1.5, 2.6), target=(-0.6, 1.2, -3), fov=65,
    sky=(0.25, 0.32, 0.45), sun=(255, 35, 1), exposure=6)

COURTYARD = Room(
    [Box((-60, -0.2, -60), (60, 0, 60), (0.62, 0.45, 0.3)),
     Box((-5, 0, -8.4), (5, 6, -8), (0.75, 0.7, 0.6)),
     Box((-5, 0, 5), (5, 6, 5.4), (0.75, 0.7, 0.6)),
     Box((-5.4, 0, -8.4), (-5, 6, 5.4), (0.75, 0.75, 0.75)),
     Box((5, 0, -8.4), (5.4, 6, 5.4), (0.7, 0.3, 0.15)),
     # An arcade along the west wall.
     Box((-5, 3, -8), (-2.4, 3.3, 5)),
     *(Box((-2.9, 0, z), (-2.4, 3, z + 0.5)) for z in (-5.5, -2.5, 0.5, 3.5)),
     Box((0.5, 0, -4), (2.5, 0.9, -2))],
    eye=(1.5, 1.7, 4), target=(-1, 2, -8), fov=65,
    sky=(0.12, 0.17, 0.28), sun=(245, 55, 1), exposure=1.5)

ROOMS = {"cornell": CORNELL, "window": WINDOW, "courtyard": COURTYARD}
