"""Runs inside Blender: blender -b -P cycles.py -- ROOM.json PIXELS.json WIDTH HEIGHT SAMPLES."""

import json
import math
import sys
from typing import Any

import bpy  # type: ignore[import]
from mathutils import Vector  # type: ignore[import]


def upright(point: list[float]) -> Any:
    """Blender has Z up."""
    return Vector((point[0], -point[2], point[1]))


def add_box(box: dict[str, list[float]]) -> None:
    low, high = upright(box["low"]), upright(box["high"])
    bpy.ops.mesh.primitive_cube_add(size=1, location=(low + high) / 2)
    bpy.context.object.scale = [abs(edge) for edge in high - low]
    material = bpy.data.materials.new("matte")
    material.use_nodes = True
    nodes = material.node_tree.nodes
    matte, glow, both = (nodes.new(f"ShaderNode{kind}")
                         for kind in ("BsdfDiffuse", "Emission", "AddShader"))
    matte.inputs["Color"].default_value = (*box["color"], 1)
    glow.inputs["Color"].default_value = (*box["emission"], 1)
    material.node_tree.links.new(matte.outputs[0], both.inputs[0])
    if any(box["emission"]):
        material.node_tree.links.new(glow.outputs[0], both.inputs[1])
    material.node_tree.links.new(both.outputs[0], nodes["Material Output"].inputs["Surface"])
    bpy.context.object.data.materials.append(material)


def add_light(room: Any) -> None:
    world = bpy.context.scene.world = bpy.data.worlds.new("sky")
    world.use_nodes = True
    world.node_tree.nodes["Background"].inputs["Color"].default_value = (*room["sky"], 1)
    azimuth, elevation = (math.radians(angle) for angle in room["sun"][:2])
    to_sun = upright([math.sin(azimuth) * math.cos(elevation), math.sin(elevation),
                      -math.cos(azimuth) * math.cos(elevation)])
    bpy.ops.object.light_add(type="SUN", rotation=to_sun.to_track_quat("Z", "Y").to_euler())
    bpy.context.object.data.energy = math.pi * room["sun"][2]
    bpy.context.object.data.angle = math.radians(0.8)


def add_camera(room: Any) -> None:
    forward = upright(room["target"]) - upright(room["eye"])
    bpy.ops.object.camera_add(location=upright(room["eye"]),
                              rotation=forward.to_track_quat("-Z", "Y").to_euler())
    camera = bpy.context.scene.camera = bpy.context.object
    camera.data.sensor_fit = "VERTICAL"
    camera.data.angle_y = math.radians(room["fov"])


def main() -> None:
    source, picture, width, height, samples = sys.argv[sys.argv.index("--") + 1:]
    with open(source) as file:
        room = json.load(file)
    bpy.ops.wm.read_factory_settings(use_empty=True)
    for box in room["boxes"]:
        add_box(box)
    add_light(room)
    add_camera(room)

    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.render.resolution_x, scene.render.resolution_y = int(width), int(height)
    scene.cycles.samples = int(samples)
    scene.cycles.use_denoising = scene.cycles.use_adaptive_sampling = False
    scene.cycles.max_bounces = scene.cycles.diffuse_bounces = 16
    scene.cycles.sample_clamp_indirect = 0
    scene.cycles.pixel_filter_type = "BOX"
    scene.render.image_settings.file_format = "OPEN_EXR"
    scene.render.filepath = picture + ".exr"
    bpy.ops.render.render(write_still=True)
    with open(picture, "w") as file:
        json.dump(list(bpy.data.images.load(scene.render.filepath).pixels), file)


main()
