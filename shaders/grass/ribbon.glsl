// A blade as it is drawn, and its 48 bytes between culling and drawing.

struct Ribbon {
    vec3 root;
    vec3 control; // from the root
    vec3 tip;     // from the root
    vec3 side;    // from the middle to an edge, at the nominal width
    float waist;  // width at the root, over the nominal width
    vec3 root_color;
    vec3 tip_color;
    float root_light; // share of the sky that the root sees
    vec3 ground_normal;
    float fade;   // 1 where it is shaded just as the ground is
    vec3 motion;  // to where the tip was a frame ago
    bool is_head; // it rides on a stalk, and so moves as a whole
};

// An instance of one small strip would cost far more than its vertices do.
const int RIBBONS_PER_INSTANCE = 16;

// The waist of a ribbon that is one triangle.
const float TRIANGLE_WAIST = 1.43;

// The outline is a parabola that ends in a point, and has the same area for any waist.
float width_at(Ribbon ribbon, float along) {
    return (1.0 - along) * (ribbon.waist + 3.0 * (TRIANGLE_WAIST - ribbon.waist) * along);
}

uvec2 pack_halves(vec4 numbers) {
    return uvec2(packHalf2x16(numbers.xy), packHalf2x16(numbers.zw));
}

vec4 unpack_halves(uvec2 bits) {
    return vec4(unpackHalf2x16(bits.x), unpackHalf2x16(bits.y));
}

// The motion fills the gaps: its x and z as halves, and its y as a signed root in a byte.
uvec4[3] pack_ribbon(Ribbon ribbon) {
    uint ground = packSnorm4x8(vec4(ribbon.ground_normal.xz, 0.0, 0.0));
    float rise = sign(ribbon.motion.y) * sqrt(abs(ribbon.motion.y));
    return uvec4[](
        uvec4(floatBitsToUint(ribbon.root), ground | packHalf2x16(vec2(0.0, ribbon.motion.z))),
        uvec4(pack_halves(vec4(ribbon.control, ribbon.is_head ? -ribbon.waist : ribbon.waist)),
              pack_halves(vec4(ribbon.tip, ribbon.fade))),
        uvec4(pack_halves(vec4(ribbon.side, ribbon.motion.x)),
              packUnorm4x8(vec4(sqrt(ribbon.root_color), ribbon.root_light)),
              packUnorm4x8(vec4(sqrt(ribbon.tip_color), rise + 128.0 / 255.0))));
}

uniform usamplerBuffer self_ribbons;

Ribbon fetch_ribbon(int index) {
    uvec4 bits[3];
    for (int word = 0; word < 3; ++word)
        bits[word] = texelFetch(self_ribbons, 3 * index + word);
    vec4 control = unpack_halves(bits[1].xy);
    vec4 tip = unpack_halves(bits[1].zw);
    vec4 low = unpackUnorm4x8(bits[2].z);
    vec4 high = unpackUnorm4x8(bits[2].w);
    vec4 side = unpack_halves(bits[2].xy);
    vec2 tilt = unpackSnorm4x8(bits[0].w).xy;
    vec3 ground_normal = vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 0.0)), tilt.y);
    float rise = high.a - 128.0 / 255.0;
    vec3 motion = vec3(side.w, rise * abs(rise), unpackHalf2x16(bits[0].w).y);
    return Ribbon(uintBitsToFloat(bits[0].xyz), control.xyz, tip.xyz, side.xyz, abs(control.w),
                  low.rgb * low.rgb, high.rgb * high.rgb, low.a, ground_normal, tip.w, motion,
                  control.w < 0.0);
}
