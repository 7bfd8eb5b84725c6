// Ink: as bright as sunlit ground of its colour would be, in the shade too.
#include <diorama/air.glsl>
#include <diorama/fragment.glsl>

uniform vec3 self_color;
uniform vec3 self_outline;

in vec2 place;
flat in float span;
flat in uint object;

void main() {
#ifdef OUTLINE
    vec3 ink = self_outline;
#else
    vec3 ink = self_color;
#endif
    DioSurface surface = dio_surface(vec3(0.0, 1.0, 0.0), ink);
    surface.opacity = float(distance(place, vec2(clamp(place.x, 0.0, span), 0.0)) < 1.0);
    surface.object = object;
    float light = dio_luminance(dio_ambient + 0.8 * dio_sun_color);
    // Through half of the haze, so that it can be read from afar.
    dio_output_color(surface,
                     mix(ink * light, dio_through(dio_air(surface.position), ink * light), 0.5));
}
