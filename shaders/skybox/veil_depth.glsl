#include <diorama/scene.glsl>

uniform bool self_covers_sky;

const float ENDLESS = 1e6;

// The line of sight to what the view shows at a place.
vec3 sight_at(vec2 uv, out bool is_veiled) {
    float depth = textureLod(dio_scene_depth, uv, 0.0).r;
    is_veiled = depth > 0.0 || self_covers_sky;
    vec3 sight = dio_sight(dio_unproject(uv, depth));
    // The sky and a sea both go on beyond the far plane.
    return dio_linear_depth(depth) > 0.999 * dio_far ? normalize(sight) * ENDLESS : sight;
}
