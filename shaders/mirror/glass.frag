// The reflection, over the material that is polished.
#include <diorama/fragment.glsl>
#include <diorama/history.glsl>
#include <diorama/lighting.glsl>
#include <diorama/random.glsl>
#include <diorama/reflection.glsl>
#include <diorama/scene.glsl>

uniform vec3 self_facing;
uniform float self_reflectivity;
uniform vec3 self_tint;
uniform float self_fresnel;
uniform float self_blur;
uniform float self_scatter; // the tangent of the angle by which light is scattered
uniform vec3 self_color;
uniform float self_opacity;

#if self_TAPS == 1
vec3 reflection(vec2 uv) {
    return dio_reflection_at(uv);
}
#else
// Averages a disc of taps on Vogel's spiral, turned differently at each pixel.
vec3 reflection(vec2 uv) {
    const float GOLDEN_ANGLE = 2.39996323;
    const mat2 TURN =
        mat2(cos(GOLDEN_ANGLE), sin(GOLDEN_ANGLE), -sin(GOLDEN_ANGLE), cos(GOLDEN_ANGLE));
    float angle = 2.0 * DIO_PI * dio_noise(gl_FragCoord.xy);
    vec2 arm = vec2(cos(angle), sin(angle));
    vec2 radius = 0.5 * self_scatter * vec2(dio_projection[0][0], dio_projection[1][1]);

    // Near things set the radius around them too, or the blurred background would eat into them.
    float share = dio_reflection_share_beyond(uv);
    vec2 aside = 0.5 * share * radius * arm;
    radius *= min(share, min(dio_reflection_share_beyond(uv + aside),
                             dio_reflection_share_beyond(uv - aside)));

    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < self_TAPS; ++tap) {
        sum += dio_reflection_at(uv + radius * arm * ((tap + 0.5) / self_TAPS));
        arm = TURN * arm;
    }
    return sum / self_TAPS;
}
#endif

// What shows beyond the scene's limits on views: the sky, through any fog.
vec3 sky_in(DioSurface surface, vec3 to_eye) {
    vec3 direction = reflect(-to_eye, self_facing);
    return dio_through(dio_air_along(direction, dio_far, true),
                       dio_sky_color(surface.position, direction, self_blur));
}

void main() {
    DioSurface surface = dio_surface(self_facing, self_color);
    vec3 to_eye = dio_to_eye(surface.position);
    vec3 reflected = dio_has_reflection() ? reflection(dio_screen_uv()) : sky_in(surface, to_eye);
    // With only the sky to show, a polished floor would be a blank sheet at a glance.
    float grazing = mix(self_reflectivity, 1.0, self_fresnel * (dio_has_reflection() ? 1.0 : 0.2));
    float reflectance = dio_schlick(vec3(self_reflectivity), grazing, dot(self_facing, to_eye)).r;
    // What a hook lays on the glass, such as snow, dulls it.
    surface.roughness = 0.0;
    dio_hook_surface(surface);
    float covered = smoothstep(0.1, 0.65, surface.roughness);
    reflectance *= 1.0 - covered;

    vec3 image = reflected * self_tint * reflectance;
    vec3 color = image;
    // Without such a hook, the compiler knows the answer.
    if (self_LIT != 0 || covered > 0.0) {
        vec3 material = dio_gather_light(surface, to_eye).diffuse * surface.albedo;
        color += material * (1.0 - reflectance) * self_opacity;
    }
    DioAir air = dio_air(surface.position);
    color = dio_through(air, color);
#if self_SEE_THROUGH
    color +=
        (dio_color_at(dio_screen_uv()) - air.glow) * (1.0 - reflectance) * (1.0 - self_opacity);
#endif
#ifdef DIO_MOTION
    // An image lies beyond the glass, and so slides over it as the eye moves. Where the image is
    // what shows most, history should follow that.
    if (dio_has_reflection()) {
        float showing =
            smoothstep(0.3, 0.6, dio_luminance(image) / max(dio_luminance(color), 1e-6));
        surface.motion =
            dio_previous_eye * (showing * dio_reflection_share_beyond(dio_screen_uv()));
        surface.restlessness = 0.2;
    }
#endif
    dio_output_color(surface, max(color, 0.0));
}
