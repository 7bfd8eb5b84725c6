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
    float fade; // 1 where it is shaded just as the ground is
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

uvec4[3] pack_ribbon(Ribbon ribbon) {
    return uvec4[](
        uvec4(floatBitsToUint(ribbon.root), packSnorm4x8(vec4(ribbon.ground_normal, 0.0))),
        uvec4(pack_halves(vec4(ribbon.control, ribbon.waist)),
              pack_halves(vec4(ribbon.tip, ribbon.fade))),
        uvec4(pack_halves(vec4(ribbon.side, 0.0)),
              packUnorm4x8(vec4(sqrt(ribbon.root_color), ribbon.root_light)),
              packUnorm4x8(vec4(sqrt(ribbon.tip_color), 0.0))));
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
    return Ribbon(uintBitsToFloat(bits[0].xyz), control.xyz, tip.xyz, unpack_halves(bits[2].xy).xyz,
                  control.w, low.rgb * low.rgb, high.rgb * high.rgb, low.a,
                  unpackSnorm4x8(bits[0].w).xyz, tip.w);
}
