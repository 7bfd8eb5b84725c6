// The scene's own picture of the sky.
#include "sky.glsl"

#if self_PANORAMA
uniform sampler2D self_image;
#else
uniform samplerCube self_image;
#endif
uniform float self_image_level;

// Along a direction in its own frame.
vec3 image_texel(vec3 local, float level) {
#if self_PANORAMA
    // The tiny offset keeps atan() defined at the poles.
    vec2 angles = vec2(atan(local.x, 1e-12 - local.z), atan(-local.y, length(local.xz)));
    vec2 place = 0.5 + angles / vec2(2.0 * DIO_PI, DIO_PI);
#else
    // Seen from inside, a cube map is left-handed: its +Z is north.
    vec3 place = vec3(local.xy, -local.z);
#endif
    return textureLod(self_image, place, level).rgb;
}

vec3 image(vec3 direction) {
    return image_texel(self_in_sky_frame(direction), self_image_level) * self_gain;
}
