// The lamps, one a row; see plugins/lights/lamp.hpp.

uniform sampler2D self_lamps;

struct self_Lamp {
    vec3 position;
    float range;
    vec3 color;
    float bulb;
    vec4 beam;
};

self_Lamp self_lamp(int index) {
    vec4 place = texelFetch(self_lamps, ivec2(0, index), 0);
    vec4 glow = texelFetch(self_lamps, ivec2(1, index), 0);
    return self_Lamp(place.xyz, place.w, glow.rgb, glow.a,
                     texelFetch(self_lamps, ivec2(2, index), 0));
}

// The share of a lamp's light that leaves along a unit vector.
float self_beam(self_Lamp lamp, vec3 direction) {
    return smoothstep(0.0, 1.0, dot(lamp.beam, vec4(direction, 1.0)));
}
