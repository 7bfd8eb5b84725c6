// The sky as it is seen.
#include "sky.glsl"
#include <diorama/background.glsl>
#include <diorama/history.glsl>

#if self_SOURCE == self_COMPUTED
#include "heavens.glsl"
#endif
#if self_SOURCE == self_IMAGE
#include "image.glsl"
#endif

uniform sampler2D self_cloud_picture;
// From this view's pixels to the corner of that picture which holds its clouds.
uniform vec2 self_cloud_scale;
uniform vec2 self_cloud_offset;
uniform vec2 self_cloud_limit;

vec3 behind_clouds(vec3 color) {
    vec2 pixel = gl_FragCoord.xy;
#ifdef DIO_TEMPORAL
    pixel -= dio_jitter * dio_view_size;
#endif
    vec2 place = min(pixel * self_cloud_scale + self_cloud_offset, self_cloud_limit);
    vec4 clouds = textureLod(self_cloud_picture, place, 0.0);
    return color * max(1.0 - clouds.a, 0.0) + clouds.rgb;
}

void main() {
    vec3 direction = self_shown(dio_sky_direction());
#if self_SOURCE == self_COMPUTED
    vec3 color = heavens(direction) * (1.0 - self_lid.a);
#if !self_CLOUDS
    color += self_sky(direction);
#endif
#elif self_SOURCE == self_IMAGE
    vec3 color = self_under_lid(image(direction), direction);
#else
    vec3 color = self_sky(direction);
#endif
#if self_CLOUDS
    color = behind_clouds(color);
#endif
    dio_output_sky(color);
}
