// Notes what rays that escape will see.
#include <diorama/sky.glsl>

#include "work.glsl"

layout(local_size_x = 32) in;

void main() {
    int item = int(gl_GlobalInvocationID.x);
    vec2 place = (vec2(item % GRID_SKY_SIDE, item / GRID_SKY_SIDE) + 0.5) / float(GRID_SKY_SIDE);
    vec3 light = dio_sky_color(vec3(0.0), sky_direction(place), 0.35);
    for (int channel = 0; channel < 3; ++channel)
        work[WORK_SKY + 3 * item + channel] = floatBitsToUint(light[channel]);
}
