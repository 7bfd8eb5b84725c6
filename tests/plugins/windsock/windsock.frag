#include <diorama/background.glsl>
#include <diorama/wind.glsl>

uniform vec3 self_service_wind;

void main() {
    dio_output_sky(abs(dio_screen_uv().x < 0.5 ? dio_wind(vec3(0.0)) : self_service_wind));
}
