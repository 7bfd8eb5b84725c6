/* diorama
help = "A level ground that shows only the sun's shadows on it"
mesh = { vertices = 6, transparent = true }
[params]
level = { default = 0, range = [-1e5, 1e5], unit = "m", help = "Its height" }
reach = { default = 100, range = [1, 1e5], unit = "m", help = "By which it has faded" }
strength = { default = 1, range = [0, 1], help = "How much of a shadow's darkness shows" }
*/
#include <diorama/lighting.glsl>

void self_vertex(inout DioVertex vertex) {
    const vec2 CORNERS[6] = {{-1, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, 1}, {1, -1}};
    vertex.position = vec3(CORNERS[vertex.index] * self_reach, self_level - dio_origin.y).xzy;
    vertex.normal = vec3(0.0, 1.0, 0.0);
}

// Black, and as opaque as a real ground would be darker than in the open.
void self_material(inout DioSurface surface, vec3 point) {
    float rise = max(dio_sun_direction.y, 0.0);
    float lost = dio_luminance(dio_sun_color - dio_sunlight(surface)) * rise;
    float open = dio_luminance(dio_sun_color * rise + dio_ambient);
    surface.albedo = surface.specular = vec3(0.0);
#ifdef DIO_DATA
    surface.opacity = 0.0;
#else
    float presence = 1.0 - smoothstep(0.5 * self_reach, self_reach, length(surface.position.xz));
    surface.opacity = self_strength * presence * clamp(lost / max(open, 1e-6), 0.0, 1.0);
#endif
}
