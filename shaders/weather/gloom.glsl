// A stand-in for clouds, where no plugin draws a sky that could close in.
#include <diorama/color.glsl>

uniform float self_gloom;

vec3 self_greyed(vec3 sky) {
    return mix(sky, vec3(0.75 * dio_luminance(sky)), self_gloom);
}
