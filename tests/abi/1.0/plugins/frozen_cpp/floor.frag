// A mirror. It glows blue with the number of an expectation that fails.
#include "expect.glsl"
#include <diorama/air.glsl>
#include <diorama/brdf.glsl>
#include <diorama/fragment.glsl>
#include <diorama/lighting.glsl>
#include <diorama/reflection.glsl>
#include <diorama/scene.glsl>

#pragma hook frozen_cpp_tint(inout vec3 color)

uniform sampler2D self_card_depth;
uniform sampler2D self_greys;

// Of white leaves high in the air, where nothing shades them.
void expect_of_light() {
    vec3 up = vec3(0.0, 1.0, 0.0);
    DioSurface surface = dio_surface_at(50.0 * up, up, vec3(1.0));
    surface.specular = vec3(0.0);
    surface.kind = DIO_KIND_FOLIAGE;
    expect(dio_to_eye(surface.position), -up);
    expect(dio_sunlight(surface), vec3(0.5));
    expect(dio_sky_light(surface), vec3(0.125));
    expect(dio_sky_reflection(surface, up), vec3(0.0));
    expect(dio_gather_light(surface, up).diffuse, vec3(0.125 + 0.3 + 0.25));
    expect(dio_shade(surface), vec3(0.25 * (0.125 + 0.3 + 0.25)));

    DioLight light = dio_light(vec3(1.0));
    dio_hook_local_lights(light, surface, up);
    expect(light.diffuse + light.specular, vec3(1.25));
    dio_hook_surface(surface);
    expect(surface.albedo, vec3(0.5));
    expect(dio_schlick(vec3(0.0), 1.0, 0.5), vec3(1.0 / 32.0));
    expect(dio_fresnel(vec3(0.04), 1.0), vec3(0.04));
}

void expect_of_air() {
    DioAir air = dio_clear_air();
    dio_add_air(air, vec3(0.5), vec3(0.25));
    expect(air.transmittance + air.glow, vec3(0.75));
    expect(dio_through(air, vec3(2.0)), vec3(1.25));
    expect(dio_air(dio_position()).transmittance, vec3(0.5));
    expect(dio_air_along(dio_forward, dio_far, true).transmittance, vec3(1.0));
}

void expect_of_textures(vec2 uv) {
    expect(dio_color_at(uv), textureLod(dio_scene_color, uv, 0.0).rgb);
    expect(dio_depth_at(uv), dio_linear_depth(textureLod(dio_scene_depth, uv, 0.0).r));
    expect(dio_depth_at(uv), dot(dio_position_at(uv), dio_forward));
    expect(dio_has_reflection() && dio_reflection_share_beyond(uv) > 0.0);
    expect(texelFetch(self_card_depth, ivec2(0), 0).r, 0.75);
    expect(texelFetch(self_greys, ivec2(0), 0).rgb, vec3(0.2));
    expect(self_QUALITY == DIO_QUALITY);
}

void main() {
    expect_of_light();
    expect_of_air();
    expect_of_textures(dio_screen_uv());
    vec3 color = dio_reflection_at(dio_reflection_uv(dio_screen_uv()));
    dio_hook_frozen_cpp_tint(color);
    dio_output_color(dio_surface(vec3(0.0, 1.0, 0.0), vec3(0.0)),
                     color + vec3(0.0, 0.0, first_failure));
}
