// All of the sky but its sun, as one octahedral map. Texels are weighted by the solid angle that
// they cover, so that the mipmaps neither gain nor lose light.
#include "environment.glsl"
#include "sky.glsl"
#include <diorama/color.glsl>

in vec2 dio_uv;
layout(location = 0) out vec4 result;

#if self_SOURCE == self_IMAGE
#include "image.glsl"

uniform vec4 self_image_sun;      // its direction in the image, and the cosine of the cone round it
uniform float self_image_ceiling; // in that cone, any more radiance is the sun's

vec3 radiance(vec3 direction) {
    vec3 color = image_texel(direction, self_image_level);
    bool is_near_sun = dot(direction, self_image_sun.xyz) > self_image_sun.w;
    return is_near_sun ? min(color, self_image_ceiling) : color;
}

const int SAMPLES = 2; // each way, so that no small lamp slips between them
#else
#include "cirrus.glsl"
#include "cumulus.glsl"

uniform vec4 self_scattered;

vec3 radiance(vec3 direction) {
    vec3 sky = self_sky(direction);
#if self_CLOUDS && DIO_QUALITY > DIO_QUALITY_LOW
    if (direction.y > 0.0) {
        vec4 clouds = cumulus(dio_eye, direction, sky, FARTHEST).light;
        clouds += (1.0 - clouds.a) * cirrus(direction, sky);
        sky = clouds.rgb + max(1.0 - clouds.a, 0.0) * sky;
    }
#else
    sky = mix(sky, self_scattered.rgb, self_scattered.a * clamp(8.0 * direction.y, 0.0, 1.0));
#endif
    // Below the horizon lies land, which gives metal its contrast.
    return mix(sky, self_diffuse(vec3(0.0, -1.0, 0.0)), clamp(-8.0 * direction.y, 0.0, 1.0));
}

const int SAMPLES = 1;
#endif

void main() {
    const float LEAST_REACH = 0.577; // of the octahedron, in the middle of a face
    result = vec4(0.0);
    for (int index = 0; index < SAMPLES * SAMPLES; ++index) {
        vec2 within = (vec2(index % SAMPLES, index / SAMPLES) + 0.5) / float(SAMPLES) - 0.5;
        vec3 point = self_octahedral_point(2.0 * (dio_uv + within / float(self_SHARPEST)) - 1.0);
        float nearness = LEAST_REACH / length(point);
        result +=
            vec4(dio_storable(radiance(normalize(point))), 1.0) * (nearness * nearness * nearness);
    }
    result /= float(SAMPLES * SAMPLES);
}
