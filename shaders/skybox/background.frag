// The sky as it is seen.
#include "sky.glsl"
#include <diorama/background.glsl>

#if self_SOURCE == self_COMPUTED
#include "heavens.glsl"
#endif
#if self_SOURCE == self_IMAGE
#include "image.glsl"
#endif

uniform sampler2D self_cloud_picture;
uniform vec2 self_cloud_pixels; // the corner of that picture which holds this view's clouds
uniform vec4 self_region;

vec3 behind_clouds(vec3 color) {
    vec2 pixel = (gl_FragCoord.xy - self_region.xy) / self_region.zw * self_cloud_pixels;
    pixel = min(pixel, self_cloud_pixels - 0.5);
    vec4 clouds =
        textureLod(self_cloud_picture, pixel / vec2(textureSize(self_cloud_picture, 0)), 0.0);
    return color * max(1.0 - clouds.a, 0.0) + clouds.rgb;
}

void main() {
    vec3 direction = dio_sky_direction();
#if self_SOURCE == self_COMPUTED
    vec3 color = self_sky(direction) + heavens(direction) * (1.0 - self_lid.a);
#elif self_SOURCE == self_IMAGE
    vec3 color = self_under_lid(image(direction));
#else
    vec3 color = self_sky(direction);
#endif
#if self_CLOUDS
    color = behind_clouds(color);
#endif
    dio_output_sky(color);
}
