// A shader plugin's sky, as it is seen.
#include <diorama/background.glsl>

void main() {
    dio_output_sky(self_sky(dio_sky_direction()));
}
