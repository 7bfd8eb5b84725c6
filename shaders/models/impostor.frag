#include "foliage.glsl"
#include "naming.glsl"

layout(binding = 0) uniform sampler2DArray colors; // square roots, and coverage
layout(binding = 1) uniform sampler2DArray shapes; // normal and depth

uniform vec4 self_viewpoints;

in vec3 uuv;
flat in vec2 viewpoint;
flat in vec2 heading;
flat in vec2 depth_slope;
flat in vec3 tint;
flat in float fade;
flat in uvec2 object;

// The share of the way between two viewpoints over which one picture dissolves into the other.
const float DISSOLVE = 0.15;

// Texture coordinates and layer.
vec3 place_in_nearest_picture() {
    vec2 picture = floor(viewpoint + 0.5 + DISSOLVE * (dio_noise(gl_FragCoord.yx) - 0.5));
    float u = picture.x > viewpoint.x ? uuv.y : uuv.x;
    return vec3(u, uuv.z,
                picture.y * self_viewpoints.x + (picture.x < self_viewpoints.x ? picture.x : 0.0));
}

void main() {
    vec3 place = place_in_nearest_picture();
    vec4 color = texture(colors, place, dio_texture_bias);
    vec4 shape = texture(shapes, place, dio_texture_bias) * 2.0 - 1.0;

#ifdef DIO_VIEW_DEPTH
    // A trunk may be thinner than a texel of the map, and should still join the shadow to its tree.
    color.a *= mix(5.0, 1.0, smoothstep(0.2, 0.4, uuv.z));
#endif

    // With its true depth, a plant meets the land, and shades itself, as its mesh would.
    vec2 clip = vec2(gl_FragCoord.z, 1.0) / gl_FragCoord.w + depth_slope * shape.w;
    gl_FragDepth = clamp(clip.x / clip.y, 0.0, 1.0);

    vec2 turned = heading * shape.x + vec2(-heading.y, heading.x) * shape.z;
    DioSurface surface =
        dio_surface(vec3(turned.x, shape.y, turned.y), color.rgb * color.rgb * tint);
    make_leafy(surface);
    surface.opacity = shows_impostor(fade) && abs(place.x - 0.5) < 0.5 ? color.a : 0.0;
    name_surface(surface, object);
    dio_output(surface);
}
