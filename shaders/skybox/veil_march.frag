// The clouds before the farthest thing that is drawn round a texel.
#define NEAR_CLOUDS
#include "cumulus.glsl"
#include "veil_depth.glsl"
#include <diorama/air.glsl>
#include <diorama/color.glsl>

uniform vec2 self_veil_size;

in vec2 dio_uv;
layout(location = 0) out vec4 light;
layout(location = 1) out vec2 reach; // times the opacity, so that it can be filtered

void main() {
    float limit = 0.0;
    for (int corner = 0; corner < 4; ++corner) {
        bool is_veiled;
        vec3 sight = sight_at(dio_uv + 1.2 * (vec2(corner & 1, corner >> 1) - 0.5) / self_veil_size,
                              is_veiled);
        if (is_veiled) limit = max(limit, length(sight));
    }
    vec3 far = dio_unproject(dio_uv, 0.0);
    vec3 eye = far - dio_sight(far);
    vec3 direction = normalize(dio_sight(far));
    Clouds clouds = cumulus(dio_is_parallel ? eye : dio_eye, direction, self_sky(direction), limit);

    // As for the sky, since clouds have their own haze.
    DioAir air = dio_air_along(direction, min(clouds.reach.x, dio_far), true);
    light = vec4(dio_storable(clouds.light.rgb * air.transmittance + air.glow * clouds.light.a),
                 clouds.light.a);
    reach = vec2(min(clouds.reach.x, clouds.reach.y), clouds.reach.y) * clouds.light.a;
}
