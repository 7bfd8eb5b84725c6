// A shader plugin's sky as it lights things, in two octahedral maps: its radiance, and that of
// white matte that faces each way.

uniform sampler2D self_sky_map;
uniform sampler2D self_sky_glow;

vec2 self_sky_place(vec3 way) {
    vec2 level = way.xz / dot(abs(way), vec3(1.0));
    return 0.5 +
           0.5 * (way.y < 0.0 ? (1.0 - abs(level.yx)) * (2.0 * step(0.0, level) - 1.0) : level);
}
