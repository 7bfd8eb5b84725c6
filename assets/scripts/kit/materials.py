"""The materials that all models share, and the MTL file that describes them."""

from enum import Enum
from typing import NamedTuple

from kit.pictures import output_path

LIBRARY = "materials.mtl"
Colour = tuple[float, float, float]


class Finish(NamedTuple):
    texture: str = ""  # a file in models/textures, without ".png"
    tile: float = 1.0  # metres that the texture covers
    relief: bool = False  # whether the texture has a normal map
    diffuse: Colour = (1, 1, 1)
    specular: Colour = (0.02, 0.02, 0.02)  # reflectance at normal incidence
    shininess: float = 8
    glow: Colour | None = None  # with a texture, this scales its glow map
    opacity: float = 1.0
    blocks: float = 1.0  # the share of light it stops when occlusion is baked
    metallic: float = 0


class Material(Enum):
    PLASTER = Finish("plaster", tile=3.0)
    STONE = Finish("stone", tile=2.6, relief=True)
    ROCK = Finish("rock", tile=2.0, relief=True)
    WOOD = Finish("wood", tile=1.2, shininess=16)
    PLANKS = Finish("planks", tile=1.4, shininess=16)
    PANTILES = Finish("pantiles", tile=2.4, relief=True, shininess=20)
    SHINGLES = Finish("shingles", tile=2.4, relief=True, shininess=28)
    THATCH = Finish("thatch", tile=2.6, shininess=4)
    CANVAS = Finish("canvas", blocks=0.1)
    FLOWERS = Finish("flowers", tile=0.8)
    BARK = Finish("bark", tile=1.4)
    PALM_BARK = Finish("palm_bark", tile=1.6)
    FROND = Finish("frond", shininess=28, blocks=0.10)
    OAK_LEAVES = Finish("oak_leaves", shininess=14, blocks=0.08)
    BUSH_LEAVES = Finish("bush_leaves", shininess=14, blocks=0.08)
    NEEDLES = Finish("needles", blocks=0.10)
    WINDOW = Finish("window", specular=(0.05, 0.05, 0.05), shininess=220, glow=(1, 1, 1))
    LAMP_GLASS = Finish(diffuse=(0.26, 0.24, 0.17), specular=(0.05, 0.05, 0.05), shininess=220,
                        glow=(2.0, 1.3, 0.55))
    BOTTLE_GLASS = Finish(diffuse=(0.03, 0.22, 0.11), specular=(0.05, 0.05, 0.05), shininess=500,
                          opacity=0.55, blocks=0)
    IRON = Finish(diffuse=(0.045, 0.06, 0.06), specular=(0.05, 0.05, 0.05), shininess=60)
    BRASS = Finish(diffuse=(0.96, 0.63, 0.24), specular=(0.04, 0.04, 0.04), shininess=110,
                   metallic=0.85)
    MARBLE = Finish("marble", specular=(0.04, 0.04, 0.04), shininess=140)

    @property
    def finish(self) -> Finish:
        finish: Finish = self.value
        return finish


def _statements(material: Material) -> list[str]:
    def numbers(colour: Colour) -> str:
        return " ".join(f"{channel:g}" for channel in colour)

    finish = material.finish
    lines = [f"newmtl {material.name.lower()}", f"Kd {numbers(finish.diffuse)}",
             f"Ks {numbers(finish.specular)}", f"Ns {finish.shininess:g}"]
    if finish.metallic:
        lines.append(f"Pm {finish.metallic:g}")
    if finish.glow:
        lines.append(f"Ke {numbers(finish.glow)}")
    if finish.opacity < 1:
        lines.append(f"d {finish.opacity:g}")
    if finish.texture:
        lines.append(f"map_Kd textures/{finish.texture}.png")
    if finish.texture and finish.glow:
        lines.append(f"map_Ke textures/{finish.texture}_glow.png")
    if finish.relief:
        lines.append(f"norm textures/{finish.texture}_normal.png")
    return lines


def save_library() -> None:
    entries = ["\n".join(_statements(material)) + "\n" for material in Material]
    output_path(f"models/{LIBRARY}").write_text("\n".join(entries))
