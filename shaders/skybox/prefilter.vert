// A square for each map of environment.glsl, with its margin.
#include "environment.glsl"

uniform int self_first_level;

out vec2 place;
flat out float roughness;

void main() {
    float level = float(self_first_level + gl_InstanceID);
    vec3 tile = self_tile(level);
    vec2 corner = (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * (tile.z + self_MARGIN);
    place = corner / tile.z;
    roughness = level / float(self_LEVELS - 1);
    gl_Position = vec4((tile.xy + corner) / self_ROW_SIZE * 2.0 - 1.0, 0.0, 1.0);
}
