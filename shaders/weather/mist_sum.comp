// Sums the cells of each column, from the camera outwards.
#include "mist.glsl"

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, rgba16f) writeonly uniform image3D sums;

uniform sampler3D self_mist_cells;

vec4 pooled(vec3 place, vec2 reach) {
    vec3 arm = vec3(reach, 0.0);
    vec3 other = vec3(reach.x, -reach.y, 0.0);
    return 0.25 * (textureLod(self_mist_cells, place + arm, 0.0) +
                   textureLod(self_mist_cells, place - arm, 0.0) +
                   textureLod(self_mist_cells, place + other, 0.0) +
                   textureLod(self_mist_cells, place - other, 0.0));
}

void main() {
    ivec3 size = imageSize(sums);
    vec2 uv = (vec2(gl_GlobalInvocationID.xy) + 0.5) / vec2(size.xy);
    vec3 start, direction;
    self_mist_column(uv, start, direction);
    // At the rim, where the pool would take the same cell twice, it moves in.
    vec2 middle = clamp(uv, 1.0 / vec2(size.xy), 1.0 - 1.0 / vec2(size.xy));
#ifdef DIO_PANORAMA
    middle.x = uv.x;
#endif
    vec2 reach = vec2(equal(middle, uv)) * 0.5 / vec2(size.xy);
    vec4 glow = vec4(0.0);   // and its weights
    vec2 depths = vec2(0.0); // as it is, and of the plain layer
    float near = 0.0;
    for (int slice = 0; slice < size.z; ++slice) {
        float far = self_mist_distance(float(slice + 1) / float(size.z));
        vec4 cell = pooled(vec3(middle, (float(slice) + 0.5) / float(size.z)), reach);
        float plain = self_plain_mist(start + direction * near, direction, far - near);
        float depth = plain * cell.a;
        float opacity = depth < 0.01 ? depth + 1e-12 : 1.0 - exp(-depth);
        glow += vec4(cell.rgb, 1.0) * (opacity * exp(-depths.x));
        depths += vec2(depth, plain);
        imageStore(sums, ivec3(gl_GlobalInvocationID.xy, slice),
                   vec4(glow.rgb / glow.a, depths.x / depths.y));
        near = far;
    }
}
