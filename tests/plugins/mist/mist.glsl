#include <diorama/lighting.glsl>

uniform vec3 self_color;
uniform float self_amount;

void self_air(inout DioAir air, DioRay ray) {
    dio_add_air(air, vec3(1.0 - self_amount), self_color * self_amount);
}

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    visibility *= step(dio_world(surface.position).x, 0.0);
}
