// Rock, projected along all three axes so that no face stretches it.

// The slopes across and down, the shade and the height; each has a mean of a half.
uniform sampler2D self_cliff;

const float CRAG_SIZE = 64.0;   // metres that the texture spans, and a divisor of DIO_TILE
const float STONE_SCALE = 8.0;  // how much smaller it is laid again, near the eye
const float STONE_RANGE = 0.25; // how near, in metres for each pixel of dio_lod_pixels

struct Cliff {
    vec3 tilt;    // to add to the normal
    float shade;  // to multiply the colour by
    float height; // about -0.5 to 0.5
};

// The level of detail is explicit, because pixels without rock skip the lookups.
Cliff cliff_at(vec3 point, vec3 normal, float range, bool is_needed) {
    vec3 weights = normal * normal;
    weights *= weights;
    weights /= weights.x + weights.y + weights.z;
    float texels_a_metre = float(textureSize(self_cliff, 0).x) / CRAG_SIZE;
    float level = log2(max(range / dio_lod_pixels * texels_a_metre, 1e-6));
    float nearness = 1.0 - smoothstep(0.5, 1.0, range / (STONE_RANGE * dio_lod_pixels));

    Cliff cliff = Cliff(vec3(0.0), 1.0, 0.0);
    vec3 uv = point / CRAG_SIZE;
    float strength = 1.0;
    int turns = is_needed ? 1 + int(nearness > 0.0) : 0;
    for (; turns > 0; --turns) {
        vec4 x = (textureLod(self_cliff, uv.zy, level) - 0.5) * weights.x;
        vec4 y = (textureLod(self_cliff, uv.xz, level) - 0.5) * weights.y;
        vec4 z = (textureLod(self_cliff, uv.xy, level) - 0.5) * weights.z;
        cliff.tilt -= 2.8 * strength * vec3(y.r + z.r, x.g + z.g, x.r + y.g);
        cliff.shade *= 1.0 + 1.8 * strength * (x.b + y.b + z.b);
        cliff.height += strength * strength * (x.a + y.a + z.a);
        uv *= STONE_SCALE;
        level += log2(STONE_SCALE);
        strength = 0.7 * nearness;
    }
    cliff.tilt -= normal * dot(cliff.tilt, normal);
    return cliff;
}
