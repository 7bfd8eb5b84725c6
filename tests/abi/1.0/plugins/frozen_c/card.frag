// The card lacks its right quarter. It glows blue with the number of an expectation that fails.
#include "expect.glsl"
#include <diorama/color.glsl>
#include <diorama/fragment.glsl>
#include <diorama/frame.glsl>
#include <diorama/random.glsl>
#include <diorama/surface.glsl>
#include <diorama/wind.glsl>

#ifndef DIO_FRAGMENT
#error the stage has no macro
#endif

uniform vec3 self_position;
uniform vec3 self_color;
uniform vec2 self_pair;
uniform bool self_flag;
uniform int self_suit;
uniform vec4 self_moment;   // the origin and the time
uniform ivec2 self_choices; // the seed and the quality
uniform vec4 self_detail;   // the view's size, lod_scale and lod_pixels
uniform sampler2D self_stamp;

in vec2 place;

void expect_of_frame(vec3 position) {
    expect(SEVEN == 7 && self_EIGHT == 8 && self_flag && self_suit == 1 && self_pair.y == 4.0);
    expect(texelFetch(self_stamp, ivec2(1, 0), 0).rgb, vec3(0.75, 0.5, 0.4));
    expect(dio_origin, self_moment.xyz);
    expect(dio_time, self_moment.w);
    expect(dio_seed == uint(self_choices.x) && DIO_QUALITY == self_choices.y);
    expect(ivec4(DIO_QUALITY_LOW, DIO_QUALITY_MEDIUM, DIO_QUALITY_HIGH, DIO_QUALITY_ULTRA) ==
           ivec4(0, 1, 2, 3));
    expect(dio_world(position), self_position + vec3(place, 0.0));
    expect(dio_tiled_origin.z, mod(dio_origin.z, DIO_TILE));
    expect(dio_tiled(position), position + dio_tiled_origin);
    expect(dio_sun_direction, vec3(0.0, 0.6, 0.8));
    expect(vec3(dio_sun_color.r, dio_ambient.g, dio_daylight), vec3(1.0, 0.5, 0.25));
    expect(dio_wind(position), vec3(3.0, 2.0, 2.0)); // The breeze, and the hook's share.
}

void expect_of_view(vec3 position) {
    vec4 point = vec4(position, 1.0);
    vec4 clip = dio_view_projection * point;
    expect((dio_projection * dio_view * point).xyw, clip.xyw);
    expect((dio_inverse_view_projection * clip).xyz, position);
    expect(vec3(dio_screen_uv(), 0.0), vec3(clip.xy / clip.w * 0.5 + 0.5, 0.0));
    expect(dio_pixel() == gl_FragCoord.xy && dio_view_size == self_detail.xy);
    expect(dio_in_region(vec2(-5.0)) == dio_view_region.xy + 0.5);
    expect(dio_in_region(gl_FragCoord.xy) == gl_FragCoord.xy);
    expect(vec2(dio_lod_scale, dio_lod_pixels) == self_detail.zw);
    expect(dio_view_direction(dio_screen_uv()), normalize(position - dio_eye));
    expect(dio_linear_depth(gl_FragCoord.z), dot(position - dio_eye, dio_forward));
    expect(dio_linear_depth(0.0), dio_far);
    expect(abs(dio_rough_log2(12.0) - 3.585) < 0.05 && DIO_KIND_SUBMERGED == 16u);
    expect(dio_pixel_size(dio_lod_pixels), dio_lod_scale);
    expect(dot(dio_frustum[5], point) > 0.0 && dot(dio_clip_plane, point) > 0.0);
    expect(dio_sees_sphere(position, 0.1) && !dio_sees_sphere(dio_eye - 9.0 * dio_forward, 1.0));
    expect(!dio_is_orthographic());
#if defined(DIO_VIEW_MAIN)
    expect(dio_eye, vec3(0.0));
#elif defined(DIO_VIEW_COLOR)
    expect(dio_world(dio_eye).y, -dio_origin.y); // In a floor at y = 0.
#elif !defined(DIO_VIEW_DEPTH)
#error the view has no macro
#endif
}

void expect_of_formulas() {
    expect(DIO_PI, acos(-1.0));
    expect(dio_luminance(vec3(0.0, 1.0, 0.0)), 0.7152);
    expect(dio_to_srgb(vec3(0.214)), vec3(0.5));
    expect(dio_from_srgb(vec3(0.5)), vec3(0.214));
    expect(dio_storable(vec3(-1.0, 2.0, 0.0)), vec3(0.0, 2.0, 0.0));
    expect(dio_storable(vec3(1e9)).r <= 65504.0);
    uint state = 5u;
    expect(dio_random(state), dio_unit_float(dio_hash(5u)));
    expect(dio_hash(1u, ivec2(2, 3)) == dio_hash(dio_hash(1u, 2u) + 3u));
    expect(dio_dither(dio_pixel()) >= 0.0 && dio_dither(dio_pixel()) < 1.0);
    expect(uvec3(DIO_KIND_GROUND, DIO_KIND_FOLIAGE, DIO_KIND_LIQUID) == uvec3(1u, 2u, 4u));
}

void main() {
    DioSurface surface = dio_surface(vec3(0.0, 0.0, 2.0), self_color);
#ifndef DIO_VIEW_DEPTH
    expect(surface.position, dio_position());
    expect(surface.normal, vec3(0.0, 0.0, 1.0));
    expect_of_frame(surface.position);
    expect_of_view(surface.position);
    expect_of_formulas();
#endif
    surface.specular = vec3(0.0);
    surface.roughness = 1.0;
    surface.emission = vec3(0.0, 0.0, first_failure);
    surface.opacity = place.x < 0.5 ? 1.0 : 0.0;
    surface.translucency = 0.0;
    surface.occlusion = 1.0;
    surface.kind = DIO_KIND_FOLIAGE;
    surface.object = 9u;
#ifdef DIO_CUTOUT
    dio_output(surface);
#endif
}
