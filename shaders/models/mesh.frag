#include <diorama/fragment.glsl>

#include "foliage.glsl"
#include "maps.glsl"

uniform vec4 self_color; // and opacity
uniform vec4 self_gloss; // reflectance, and the Blinn-Phong exponent
uniform vec3 self_emission;
uniform vec4 self_shininess_channels;

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec3 tint;
flat in float glow;
flat in float fade;
flat in uint object;

// The inverse of dio_shininess().
float roughness_of(float shininess) {
    return sqrt(sqrt(2.0 / (max(shininess, 0.0) + 2.0)));
}

vec3 shading_normal() {
    vec3 facing = normalize(normal + vec3(0.0, 1e-6, 0.0));
#if defined(BUMP_MAP) && defined(DIO_VIEW_MAIN) && DIO_QUALITY > DIO_QUALITY_LOW
    facing = bumped(facing, position, uv);
#endif
#ifndef FOLIAGE
    facing = gl_FrontFacing ? facing : -facing;
#endif
    return facing;
}

void main() {
    DioSurface surface = dio_surface_at(position, shading_normal(), self_color.rgb * tint);
    surface.specular = self_gloss.rgb;
    surface.emission = self_emission * glow;
    surface.object = object;
    float shininess = self_gloss.a;
#ifdef COLOR_MAP
    vec4 color = look_up(color_map, COLOR, uv);
    surface.albedo = clamp(surface.albedo * color.rgb, 0.0, 1.0);
#if defined(DIO_CUTOUT) || defined(GLASS)
    surface.opacity = color.a;
#endif
#endif
#ifdef GLASS
    surface.opacity *= self_color.a;
#endif
#ifdef SPECULAR_MAP
    surface.specular *= clamp(look_up(specular_map, SPECULAR, uv).rgb, 0.0, 1.0);
#endif
#ifdef SHININESS_MAP
    shininess *= dot(look_up(shininess_map, SHININESS, uv), self_shininess_channels);
#endif
#ifdef EMISSION_MAP
    surface.emission *= max(look_up(emission_map, EMISSION, uv).rgb, 0.0);
#endif
    surface.roughness = roughness_of(shininess);
#ifdef CLOTH
    surface.kind = DIO_KIND_LOOSE;
    surface.translucency = 0.8;
#endif
#ifdef FOLIAGE
    make_leafy(surface);
    if (shows_impostor(fade)) surface.opacity = 0.0;
#endif
    dio_output(surface);
}
