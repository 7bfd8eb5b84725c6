/* diorama
help = "Depth of field and motion blur"
[params]
focus = { optional = true, range = [0.01, 1e6], unit = "m", help = "Without it, on the middle" }
blur = { default = 0.6, range = [0, 3], unit = "%", help = "Far off, of the picture's height" }
shutter = { default = 0.5, range = [0, 1], help = "The share of a frame that it is open for" }
[buffers]
plane = { size = [1, 1], format = "r32f" }
scattered = { scale = 0.5 }
blurred = { scale = 0.5 }
travel = { scale = 0.125, format = "rg16f" }
*/
const mat2 GOLDEN_TURN = mat2(-0.737369, 0.675490, -0.675490, -0.737369);
const float NEAREST = 2.0; // The foreground blurs at most so many times as much as the distance.

float self_depth(vec2 uv) {
    return dio_pixel_at(uv).depth;
}

// One over the distance that is sharp. A wide patch keeps it from leaping.
vec4 self_draw_plane(vec2 uv) {
    vec2 sum = vec2(0.0);
    vec2 arm = vec2(0.0, 0.1);
    for (int tap = 0; tap < 256; ++tap, arm = GOLDEN_TURN * arm) {
        float share = (float(tap) + 0.5) / 256.0;
        sum += vec2(1.0 / self_depth(0.5 + arm * share), 1.0) * (1.0 - share);
    }
    return vec4(self_focus_is_set ? 1.0 / self_focus : sum.x / sum.y);
}

// The radius of a point's blur in pixels of the picture: negative in front of the focus.
float self_radius(vec2 uv) {
    float off = 1.0 - 1.0 / (self_depth(uv) * texelFetch(self_plane, ivec2(0), 0).r);
    return max(off, -NEAREST) * (0.005 * self_blur * dio_view_size.y);
}

vec4 self_draw_scattered(vec2 uv) {
    return vec4(dio_color_at(uv), self_radius(uv));
}

// Gathers what would scatter here (Gustafsson 2018), and says how wide that blur is.
vec4 self_draw_blurred(vec2 uv) {
    const int TAPS = 24 + 16 * DIO_QUALITY;
    vec4 here = textureLod(self_scattered, uv, 0.0);
    vec4 sum = vec4(here.rgb, abs(here.a));
    vec2 arm = vec2(NEAREST * 0.005 * self_blur * dio_view_size.y, 0.0);
    for (int tap = 1; tap < TAPS; ++tap, arm = GOLDEN_TURN * arm) {
        vec2 offset = arm * sqrt(float(tap) / float(TAPS));
        vec4 there = textureLod(self_scattered, uv + offset / dio_view_size, 0.0);
        // What is behind does not spill over what is sharper.
        float reach = there.a > here.a ? min(abs(there.a), 2.0 * abs(here.a)) : abs(there.a);
        float covers = clamp(reach - length(offset) + 0.5, 0.0, 1.0);
        sum += mix(sum / float(tap), vec4(there.rgb, reach), covers);
    }
    return sum / float(TAPS);
}

// The fastest motion nearby (McGuire et al. 2012), so that a thing smears past its outline.
vec4 self_draw_travel(vec2 uv) {
    vec2 fastest = vec2(0.0);
    vec2 arm = vec2(0.02, 0.0);
    for (int tap = 0; tap < 16; ++tap, arm = GOLDEN_TURN * arm) {
        vec2 motion = dio_pixel_at(uv + arm * sqrt(float(tap) / 16.0)).motion;
        if (dot(motion, motion) > dot(fastest, fastest)) fastest = motion;
    }
    return vec4(fastest * min(self_shutter, 0.08 / max(length(fastest), 1e-6)), 0.0, 0.0);
}

vec3 self_focused(vec2 uv) {
    vec4 blurred = textureLod(self_blurred, uv, 0.0);
    return mix(dio_color_at(uv), blurred.rgb, smoothstep(0.5, 1.6, blurred.a));
}

vec3 self_effect(vec3 color, vec2 uv) {
    vec3 still = self_focused(uv);
    vec2 travel = textureLod(self_travel, uv, 0.0).xy;
    float span = length(travel * dio_view_size);
    DioPixel here = dio_pixel_at(uv);
    float own_span = self_shutter * length(here.motion * dio_view_size);
    int taps = span < 1.0 ? 0 : 6 + 2 * DIO_QUALITY;
    vec3 sum = still * 1e-3;
    for (int tap = 0; tap < taps; ++tap) {
        float when = (float(tap) + dio_dither(gl_FragCoord.xy)) / float(taps) - 0.5;
        DioPixel there = dio_pixel_at(uv + when * travel);
        // Whichever of the two is in front must move far enough to cover or uncover this pixel.
        float moved = there.depth < here.depth ? self_shutter * length(there.motion * dio_view_size)
                                               : own_span;
        sum += mix(still, self_focused(uv + when * travel),
                   clamp(0.5 * moved - abs(when) * span + 1.0, 0.0, 1.0));
    }
    return sum / (float(taps) + 1e-3);
}
