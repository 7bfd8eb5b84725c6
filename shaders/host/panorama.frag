// Joins six faces. Their colours blend where they overlap, so what each has made of its own picture
// leaves no seam. All else is the nearest face's.
#include <diorama/frame.glsl>

layout(binding = 1) uniform sampler2DArray colors;
layout(binding = 2) uniform sampler2DArray depths;

in vec2 dio_uv;
layout(location = 0) out vec4 color;

#ifdef DIO_KEEPS_SURFACES
layout(binding = 3) uniform usampler2DArray ids;
layout(binding = 4) uniform usampler2DArray surfaces;
layout(location = 2) out uvec2 id;
layout(location = 3) out uvec4 surface;
#endif

// Where a direction is in the face that an axis gives, and which that is; see Camera::view().
vec3 place_in(int axis, vec3 seen) {
    float side = seen[axis] < 0.0 ? 1.0 : -1.0;
    vec2 slope = axis == 0   ? vec2(-side * seen.z, seen.y)
                 : axis == 1 ? vec2(seen.x, -side * seen.z)
                             : vec2(side * seen.x, seen.y);
    return vec3(0.5 + 0.5 * slope * dio_projection[0][0] / max(abs(seen[axis]), 1e-6),
                float((axis + 1) % 3 * 2) + 0.5 - 0.5 * side);
}

void main() {
    vec3 seen = dio_panorama_direction(dio_uv) * dio_camera_axes;
    vec3 size = abs(seen);
    float largest = max(size.x, max(size.y, size.z));
    // 1 at a face's own edge, and 0 a little short of where its picture ends.
    vec3 weights = smoothstep(1.03 * dio_projection[0][0], 1.0, size / largest);
    color = vec4(0.0);
    for (int axis = 0; axis < 3; ++axis)
        color += weights[axis] * textureLod(colors, place_in(axis, seen), 0.0);
    color /= weights.x + weights.y + weights.z;

    vec3 place = place_in(size.x == largest ? 0 : size.y == largest ? 1 : 2, seen);
    float depth = textureLod(depths, place, 0.0).r;
    gl_FragDepth = depth > 0.0 ? max(largest * (depth + dio_lens.y) - dio_lens.y, 1e-12) : 0.0;
#ifdef DIO_KEEPS_SURFACES
    id = textureLod(ids, place, 0.0).xy;
    surface = textureLod(surfaces, place, 0.0);
#endif
}
