// Plain cut earth, darker with depth, so that it draws no eye from the land.
#include <diorama/fragment.glsl>

uniform float self_plinth_height;

in vec3 position;
in float depth;

void main() {
    vec3 facing = cross(normalize(dFdx(position)), normalize(dFdy(position)));
    facing *= dot(facing, dio_sight(position)) < 0.0 ? 1.0 : -1.0;
    float share = clamp(depth / self_plinth_height, 0.0, 1.0);
    dio_output(
        dio_surface(facing, mix(vec3(0.27, 0.235, 0.15), vec3(0.11, 0.1, 0.06), sqrt(share))));
}
