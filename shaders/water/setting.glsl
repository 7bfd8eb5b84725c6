// What surrounds a point of the surface. It changes slowly, so below high quality the vertices find
// it, and pixels interpolate.
#include "layers.glsl"
#include "light.glsl"

struct Setting {
    vec3 sun; // as it arrives, past shadows and clouds
    vec3 transmittance;
    vec3 glow;
    float gust; // 0 in a slick, 1 in a gust
#if self_VERTEX_SETTING
    vec3 low_sky; // what rough water mirrors, at the two elevations of sky_rises()
    vec3 high_sky;
#endif
};

// The sines of two elevations, between which lies the sky that ripples turn towards the eye.
vec2 sky_rises(vec3 to_eye) {
    return min(abs(to_eye.y) * vec2(0.6, 1.0) + vec2(0.03, 0.35), vec2(0.7, 0.99));
}

// The level unit vector away from the eye.
vec2 heading_from(vec3 to_eye) {
    return -to_eye.xz * inversesqrt(max(dot(to_eye.xz, to_eye.xz), 1e-8));
}

vec3 sky_at(vec3 position, vec2 heading, float rise) {
    return dio_plain_sky_color(position, vec3(heading * sqrt(1.0 - rise * rise), rise).xzy, 0.0);
}

// `spacing` is the metres between the points at which it is found.
Setting find_setting(vec3 position, vec2 rest, float spacing) {
    DioAir air = dio_air(position);
    float level = self_level(self_patterns, self_GUSTS, spacing);
    Setting setting;
    setting.sun = dio_sunlight(water_surface(position, vec3(0.0, 1.0, 0.0), 0.0));
    setting.transmittance = air.transmittance;
    setting.glow = air.glow;
    setting.gust = textureLod(self_patterns, self_layer_uv(self_GUSTS, rest), level).b;
#if self_VERTEX_SETTING
    vec3 to_eye = dio_to_eye(position);
    vec2 rises = sky_rises(to_eye);
    setting.low_sky = sky_at(position, heading_from(to_eye), rises.x);
    setting.high_sky = sky_at(position, heading_from(to_eye), rises.y);
#endif
    return setting;
}

// The last triangles of a sea reach the horizon, and the air must cross them evenly on the screen.
// Scaling by w before interpolation and by 1 / w after does that; Mesa clips `noperspective`
// wrongly.
Setting with_air_scaled(Setting setting, float factor) {
    setting.transmittance *= factor;
    setting.glow *= factor;
    return setting;
}
