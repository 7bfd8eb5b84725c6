// The surface from above: the bed through the water, under the reflection, under the foam.
#include "body.glsl"
#include "caustics.glsl"
#include "foam.glsl"
#include "mirror_image.glsl"
#include "refraction.glsl"
#include <diorama/color.glsl>
#include <diorama/fragment.glsl>

#if self_GOURAUD
in WaterLight vertex_light;
#endif

const float RESTLESSNESS = 0.35;
const float FOAM_ALBEDO = 0.85;
const float WATERLINE_DEPTH = 0.03; // over which the water fades in

// 0 for a beach, and 1 for a wall or where the bed jumps from one pixel to the next.
float steepness_of(vec3 bed, float footprint) {
    vec3 change = fwidth(bed);
    return clamp(4.0 * change.y / (min(change.x + change.z, 3.0 * footprint) + 1e-6) - 1.0, 0.0,
                 1.0);
}

struct Patterns {
    float foam;  // the share of the pixel that it covers
    float focus; // see self_focus()
};

Patterns patterns_at(Facet facet, float depth, float steepness, Beyond bed) {
    float amount = foam_amount(facet, depth, steepness);
    float bed_depth = clamp(position.y - bed.position.y, 0.0, 50.0);
    float footprint = 0.7 * facet.footprint;
#if DIO_QUALITY >= DIO_QUALITY_HIGH
    float lace = texture(self_patterns, self_layer_uv(self_FOAM, lace_point(facet))).r;
    return Patterns(foam_cover(facet, amount, lace),
                    self_focus(bed.position, bed_depth, footprint));
#else
    // One lookup serves both: caustics fade as foam gathers, and the ripples stir them.
    const float LEAST_FOAM = 0.08;
    float foamy = amount / LEAST_FOAM - 1.0;
    vec4 layer = foamy > 0.0 ? self_FOAM : self_CAUSTICS;
    vec2 point = foamy > 0.0 ? lace_point(facet) : self_entry(bed.position, bed_depth) + facet.bend;
    float blur = foamy > 0.0 ? facet.footprint : self_net_blur(bed_depth, footprint);
    vec2 texel = textureLod(self_patterns, self_layer_uv(layer, point),
                            self_level(self_patterns, self_FOAM, blur))
                     .rg;
    return Patterns(foam_cover(facet, amount, texel.r) * clamp(foamy, 0.0, 1.0),
                    self_focus_of(texel.g, bed_depth, footprint) * (0.7 * max(-foamy, 0.0)));
#endif
}

// Crests are thin enough for light to shine through, most of all towards a low sun.
vec3 crest_glow(Facet facet, vec3 diffuse) {
    vec3 to_eye = dio_to_eye(position);
    float towards = max(-dot(to_eye, dio_sun_direction), 0.0);
    float face = clamp(0.25 + 2.5 * dot(facet.surface.normal.xz, to_eye.xz), 0.0, 1.0);
    vec3 through = facet.setting.sun * (1.6 * towards * towards * towards * face);
    return self_shallows * vec3(1.0, 1.0, 0.75) * (0.3 * diffuse + through) * max(facet.crest, 0.0);
}

// The light that comes up out of the water, as it reaches the eye but for the air's glow.
vec3 upwelling(Facet facet, Beyond bed, float focus, vec3 diffuse) {
    float depth = max(position.y - bed.position.y, 0.0);
    float direct = facet.setting.sun.g * max(dio_sun_direction.y, 0.0);
    focus *= direct / (direct + dio_ambient.g + 1e-6);
    focus *= clamp(1.0 + 8.0 * facet.crest, 0.2, 1.6); // a crest is a lens too
    vec3 bed_color = max(color_of(bed) - facet.setting.glow, 0.0) * (1.0 + focus);

    // Down to the bed and back. The way back is steeper than the straight line, by refraction.
    float metres = 1.7 * depth + 0.12 * max(bed.distance, 0.0);
    vec3 through = self_transmittance(metres);

    vec3 body = self_body_color(0.5 * metres) * diffuse + crest_glow(facet, diffuse);
    return bed_color * through + body * (1.0 - through.b) * facet.setting.transmittance;
}

void main() {
    Facet facet = water_facet(1.0);
#if self_GOURAUD
    WaterLight light = vertex_light;
#else
    WaterLight light = light_water(facet.surface, facet.setting.sun);
#endif
    vec3 to_eye = dio_to_eye(position);
    float range = dio_is_parallel ? 0.0 : distance(position, dio_eye);

    Beyond straight = beyond_at(gl_FragCoord.xy, position);
    float depth = max(position.y - straight.position.y, 0.0);
    float steepness = steepness_of(straight.position, facet.footprint);
    vec3 aside = vec3(facet.bend.x, 0.0, facet.bend.y) * (0.6 * min(depth, 2.5));
    Beyond bed = DIO_QUALITY > DIO_QUALITY_LOW
                     ? refracted(straight, on_screen(aside) / (range + 1.0), position)
                     : straight;

    // The water fades in as it deepens, which softens the waterline. A glancing ray that goes far
    // before it meets the bed is not at the waterline, however shallow it ends.
    float wet = clamp(depth / WATERLINE_DEPTH + 0.1 * straight.distance, 0.0, 1.0);
    float cosine = facing_cosine(facet, to_eye);
    float mirrored = dio_schlick(vec3(WATER_F0), 1.0, cosine).r * wet;
    Patterns patterns = patterns_at(facet, depth, steepness, bed);

    vec3 clearness = facet.setting.transmittance;
    vec3 on_top =
        reflection(facet, to_eye, cosine, straight.distance) * mirrored + light.glints * wet;
    vec3 color = upwelling(facet, bed, patterns.focus, light.diffuse) * (1.0 - mirrored) +
                 on_top * clearness;
    color = mix(color, FOAM_ALBEDO * light.diffuse * clearness, patterns.foam * wet);
    // Ripples, glints and images all move otherwise than the water does.
    facet.surface.restlessness = RESTLESSNESS;
    facet.surface.albedo = mix(self_depths, vec3(FOAM_ALBEDO), patterns.foam * wet);
    if (facet.is_absent) discard;
    dio_output_color(facet.surface, color + facet.setting.glow);
}
