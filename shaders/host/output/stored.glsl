// What the opaque stage has stored; see gbuffer.glsl and ids.glsl.
#include "gbuffer.glsl"

uniform usampler2D dio_scene_surfaces;
uniform usampler2D dio_scene_ids;
