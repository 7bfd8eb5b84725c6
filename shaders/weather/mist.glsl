// The mist's cells: columns across the camera's picture, cut into slices that grow with distance.
#include "layer.glsl"
#include <diorama/air.glsl>

uniform vec3 self_mist_layer; // see layer.glsl
uniform mat4 self_mist_camera;
uniform float self_mist_span; // the slices' doublings, from the camera to the far distance
// To the far side of each cell: the mist's mean radiance, and its depth over that of the plain
// layer. Both change slowly, so the cells do not show at the horizon or on the ground.
uniform sampler3D self_mist_sums;

const float self_MIST_NEAR = 4.0; // metres within which slices are about equally thick

// Metres from the camera, at a share of the slices.
float self_mist_distance(float share) {
    return self_MIST_NEAR * (exp2(share * self_mist_span) - 1.0);
}

// The line that a column follows.
void self_mist_column(vec2 uv, out vec3 start, out vec3 direction) {
#ifdef DIO_PANORAMA
    direction = dio_panorama_direction(uv);
#else
    direction = dio_view_direction(uv);
#endif
    start = dio_is_parallel ? dio_unproject(uv, 1.0) : vec3(0.0);
}

// Never 0, so that mist from a hook has something to be a multiple of.
float self_plain_mist(vec3 start, vec3 direction, float distance) {
    return self_layer_depth(self_mist_layer, start.y, start.y + direction.y * distance, distance) +
           2e-5 * distance;
}

// Another view makes do with the mist that the camera sees in front of the same point.
void self_add_mist(inout DioAir air, DioRay ray) {
    vec3 end = ray.start + ray.direction * ray.distance;
    vec4 clip = self_mist_camera * vec4(end, 1.0);
#ifdef DIO_PANORAMA
    clip = vec4(2.0 * dio_panorama_place(end) - 1.0, 0.0, 1.0);
#endif
#ifdef DIO_ORTHOGRAPHIC
    float metres = max(1.0 - clip.z, 0.0) * dio_far;
#else
    float metres = length(end);
#endif
    float slice = log2(1.0 + metres / self_MIST_NEAR) / self_mist_span -
                  0.5 / float(textureSize(self_mist_sums, 0).z);
    vec4 sums =
        textureLod(self_mist_sums, vec3(0.5 + 0.5 * clip.xy / max(clip.w, 1e-4), slice), 0.0);
#ifndef DIO_VIEW_MAIN
    sums.a = min(sums.a, 2.0);
#endif
    float visibility = exp(-sums.a * self_plain_mist(ray.start, ray.direction, ray.distance));
    dio_add_air(air, vec3(visibility), sums.rgb * (1.0 - visibility));
}
