// What glossy things mirror of their neighbours: from the last picture where that shows them, and
// else from the probes.
#include <diorama/history.glsl>
#include <diorama/random.glsl>

#include "probes.glsl"

#if self_MIRRORS && defined(DIO_VIEW_MAIN) && defined(DIO_FRAGMENT)
uniform sampler2D self_picture; // see picture.frag

// How far a point, in the last camera's clip space, is behind what that saw there, as a share of
// the way.
float self_behind(vec4 clip) {
    vec2 uv = 0.5 + 0.5 * clip.xy / clip.w;
    ivec2 size = textureSize(self_picture, 0);
    float seen = texelFetch(self_picture, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0).a;
    return seen > 0.0 ? 1.0 - seen / clip.w : -1.0;
}

// The colour, and how far it can be trusted.
vec4 self_look_in_picture(DioSurface surface, vec3 direction) {
    const int STEPS = DIO_QUALITY >= DIO_QUALITY_HIGH ? 24 : 12;
    const int HALVINGS = 4;
#ifdef DIO_TEMPORAL
    const float ROUGHEST = 0.55;
    float noise = dio_noise(gl_FragCoord.xy);
    vec3 scatter = fract(noise * vec3(7.0, 19.0, 43.0) + vec3(0.0, 0.3, 0.7)) - 0.5;
    direction = normalize(direction + scatter * (1.2 * surface.roughness * surface.roughness));
#else
    const float ROUGHEST = 0.3;
    const float noise = 0.5;
#endif
    float gloss = 1.0 - smoothstep(0.7 * ROUGHEST, ROUGHEST, surface.roughness);
    if (gloss == 0.0 || (surface.kind & DIO_KIND_FOLIAGE) != 0u) return vec4(0.0);

    // Even steps across the picture, as far as its edge.
    float away = length(surface.position);
    vec4 start = dio_previous_view_projection *
                 vec4(surface.position + surface.normal * (0.008 * away), 1.0);
    vec4 stride = dio_previous_view_projection * vec4(direction, 0.0);
    vec4 closing = vec4(stride.xy - stride.w, -stride.xy - stride.w);
    vec4 edges = vec4(start.w - start.xy, start.w + start.xy) / max(closing, 1e-6);
    vec4 end =
        start + stride * clamp(min(min(edges.x, edges.y), min(edges.z, edges.w)), 0.0, 30.0 * away);
    vec2 span = vec2(0.0, -1.0); // the last share that was in front, and the first behind
    float behind = 0.0;          // at that one
    int steps = 0;
    int halvings = 0;
    // One loop for both, since a software renderer runs each at least once for every pixel.
    do {
        float share = (float(steps) + 0.5 + 0.5 * noise) / float(STEPS);
        share *= 0.3 + 0.7 * share;
        share =
            span.y < 0.0 ? share * start.w / mix(end.w, start.w, share) : 0.5 * (span.x + span.y);
        halvings += int(span.y >= 0.0);
        float here = self_behind(mix(start, end, share));
        span = here > 0.0 ? vec2(span.x, share) : vec2(share, span.y);
        behind = here > 0.0 ? here : behind;
    } while (span.y < 0.0 ? ++steps < STEPS : halvings < HALVINGS);
    if (span.y < 0.0) return vec4(0.0);

    vec4 clip = mix(start, end, span.y);
    vec2 place = clip.xy / clip.w;
    float thickness = 0.03 + abs(end.w - start.w) * (span.y - span.x) / clip.w;
    float trust = gloss * (1.0 - smoothstep(thickness, 2.0 * thickness, behind)) *
                  smoothstep(0.0, 0.12, 1.0 - max(abs(place.x), abs(place.y)));
    return vec4(textureLod(self_picture, 0.5 + 0.5 * place, 0.0).rgb, trust);
}
#endif

void self_reflection(inout vec3 color, DioSurface surface, vec3 direction) {
    vec4 light = self_found.light;
#if DIO_QUALITY >= DIO_QUALITY_HIGH
    light =
        self_light_at(self_found.place.xyz, direction) * (self_found.place.w * self_found.presence);
#endif
    // A probe sees half of all round at once. A narrow look is taken to meet what most of that
    // does.
    float open = clamp(light.a / max(self_found.presence, 1e-3), 0.0, 1.0);
    float sharpened = mix(smoothstep(0.15, 0.7, open), open, surface.roughness);
    light.rgb *= min((1.0 - sharpened) / max(1.0 - open, 0.05), 2.0) * surface.occlusion;
    light.a = sharpened * self_found.presence;
    color = self_with_sky(color, light, self_found.presence);
#if self_MIRRORS && defined(DIO_VIEW_MAIN) && defined(DIO_FRAGMENT)
    vec4 seen = self_look_in_picture(surface, direction);
    color = mix(color, seen.rgb, seen.a);
#endif
}
