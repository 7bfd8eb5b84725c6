// Looks a surface up in the finest shadow map that holds it. That depends only on where the
// surface is, so the same maps serve every view.
#include <diorama/frame.glsl>
#include <diorama/random.glsl>
#include <diorama/surface.glsl>

#include "penumbra.glsl"

uniform float self_strength;
uniform float self_bias;
uniform sampler2DArray self_tints; // what glass lets through, and the depth of the nearest
uniform mat3 self_light_axes;
uniform vec4 self_boxes[self_MAPS]; // where the camera is in each, and one over its half width
uniform float self_aspects[self_MAPS];

// The outer share of a box, where its map gives way to the next. Small things lose their shadows
// at the edge of an outer map, and must do so slowly enough to leave no line.
const float self_INNER_BLEND = 0.15;
const float self_OUTER_BLEND = 0.35;

#if DIO_QUALITY < DIO_QUALITY_HIGH || defined(DIO_TEMPORAL)
const bool self_TAKES_ONE_MAP = true;
#else
const bool self_TAKES_ONE_MAP = false;
#endif

// A point as one map sees it.
struct self_Spot {
    vec3 position; // -1 to 1 across the map's box, with z towards the light
    float layer;
    float aspect;
};

// How far to move a lookup, in filter radii, so that the surface's own texels all lie behind it:
// out along the normal (Holbert 2011). That lifts a shadow's tip but never detaches its foot.
vec3 self_clearance(DioSurface surface, float aspect) {
    const float MARGIN = 0.5;       // for casters that are coarser than what the eye sees
    const float LOOSE_MARGIN = 2.5; // for what is too thin to hide how far its caster strays

    vec3 normal = normalize(surface.normal * self_light_axes * vec3(1.0, aspect, 1.0));
    // Light that comes through a surface has arrived at its other side.
    if (normal.z < 0.0 && surface.translucency > 0.0) normal = -normal;
    vec3 clearance = normal * (abs(normal.x) + abs(normal.y)) + vec3(0.0, 0.0, MARGIN);

    // The normal of a loose thing says little about the way out of what it hangs on or grows from.
    vec3 up = vec3(0.0, 1.0, 0.0) * self_light_axes;
    if ((surface.kind & (DIO_KIND_LOOSE | DIO_KIND_FOLIAGE)) != 0u)
        clearance += up + vec3(0.0, 0.0, LOOSE_MARGIN);
    return clearance;
}

vec3 self_lit_share(self_Spot spot, DioSurface surface) {
    float filter_radius = 2.0 * float(self_FILTER_RADIUS) / float(self_MAP_SIZE);
    vec3 offset = self_clearance(surface, spot.aspect) * (filter_radius * self_bias);
    vec3 place = (spot.position + offset) * 0.5 + 0.5;
    place.z /= float(self_HEADROOM);
#if self_SOFTENS && defined(DIO_VIEW_MAIN) && defined(DIO_FRAGMENT)
    vec3 lit =
        vec3(self_soft_filter(vec4(place.xy, spot.layer, place.z),
                              surface.normal * self_light_axes * vec3(1.0, spot.aspect, 1.0)));
#else
    vec3 lit = vec3(self_filter(vec4(place.xy, spot.layer, place.z)));
#endif
#if self_TINTED
#ifdef DIO_TEMPORAL
    place.xy +=
        (fract(dio_noise(dio_pixel()) * vec2(3.0, 17.0)) - 0.5) * (3.0 / float(self_MAP_SIZE));
#endif
    vec3 tint = textureLod(self_tints, vec3(place.xy, spot.layer), 0.0).rgb;
    vec4 depths = textureGather(self_tints, vec3(place.xy, spot.layer), 3);
    float nearest = max(max(depths.x, depths.y), max(depths.z, depths.w));
    if (spot.layer < float(self_DETAILED_MAPS) &&
        nearest > place.z + filter_radius / float(self_HEADROOM))
        lit *= tint;
#endif
    return lit;
}

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    vec3 from_camera = surface.position * self_light_axes;
    self_Spot finest, next;
    float share = 1.0; // of the finest map; the next has the rest
    float presence;    // fades every shadow out at the rim of the last map
    for (int map = self_MAPS - 1; map >= 0; --map) {
        float aspect = map < self_DETAILED_MAPS ? 1.0 : self_aspects[map];
        float blend = map < self_DETAILED_MAPS - 1 ? self_INNER_BLEND : self_OUTER_BLEND;
        vec3 position = self_boxes[map].xyz + from_camera * self_boxes[map].w / vec3(1, aspect, 1);
        vec3 out_by = abs(position);
        float inside = (1.0 - max(out_by.x, max(out_by.y, out_by.z))) / blend;
        // Inner maps differ only in sharpness, so a pixel may take just one of them.
        if (self_TAKES_ONE_MAP && map < self_DETAILED_MAPS - 1)
            inside = float(inside > dio_noise(dio_pixel()));
        self_Spot spot = self_Spot(position, float(map), aspect);
        if (map == self_MAPS - 1) {
            finest = next = spot;
            presence = inside;
        } else if (inside > 0.0) {
            next = finest;
            finest = spot;
            share = inside;
        }
    }
    share = smoothstep(0.0, 1.0, share);

    // One turn, or two where maps blend. A software renderer would run both sides of a branch.
    vec3 lit = vec3(0.0);
    float rest = 1.0;
    do {
        lit += share * self_lit_share(finest, surface);
        rest -= share;
        share = rest;
        finest = next;
    } while (rest > 0.0);

    visibility *= mix(vec3(1.0), lit, self_strength * smoothstep(0.0, 1.0, presence));
}
