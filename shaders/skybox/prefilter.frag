// Blurs the captured sky by a GGX lobe that is seen head on (Karis 2013). Each tap reads the mipmap
// that fills the room between it and its neighbours (Krivanek and Colbert 2008).
#include "environment.glsl"
#include <diorama/frame.glsl>
#include <diorama/microfacets.glsl>

uniform sampler2D self_captured;
uniform int self_taps;

in vec2 place;
flat in float roughness;
layout(location = 0) out vec4 result;

void main() {
    const mat2 GOLDEN_TURN = mat2(-0.737369, 0.675490, -0.675490, -0.737369);
    const float TEXEL_ANGLE = 4.0 * DIO_PI / float(self_SHARPEST * self_SHARPEST); // steradians

    vec3 normal = normalize(self_octahedral_point(place));
    vec3 right = normalize(cross(normal, abs(normal.y) < 0.999 ? vec3(0, 1, 0) : vec3(1, 0, 0)));
    vec3 ahead = cross(normal, right);
    float alpha = max(roughness * roughness, 1e-3);
    // The share of the facets that send light above the surface; the taps are spent on those.
    float useful = 1.0 / (1.0 + alpha * alpha);

    vec4 sum = vec4(0.0);
    vec2 heading = vec2(1.0, 0.0);
    for (int tap = 0; tap < self_taps; ++tap) {
        float share = useful * (float(tap) + 0.5) / float(self_taps);
        float cosine_squared = (1.0 - share) / (1.0 + (alpha * alpha - 1.0) * share);
        float rise = 2.0 * cosine_squared - 1.0;
        vec3 direction = normal * rise + (right * heading.x + ahead * heading.y) *
                                             sqrt(max(1.0 - rise * rise, 0.0));

        float angle = 4.0 * DIO_PI * useful /
                      (float(self_taps) * dio_ggx_distribution(alpha, sqrt(cosine_squared)));
        float level = roughness > 0.0 ? 0.5 * log2(angle / TEXEL_ANGLE) + 0.5 : 0.0;
        vec4 texel = textureLod(self_captured, 0.5 + 0.5 * self_octahedral_place(direction), level);
        sum += vec4(texel.rgb / texel.a, 1.0) * rise;
        heading = GOLDEN_TURN * heading;
    }
    result = vec4(dio_storable(sum.rgb / sum.a), 1.0);
}
