// Looks light up in the probes. Cascades lie one behind another in both textures.
#include <diorama/frame.glsl>
#include <diorama/surface.glsl>

// For six sides, side by side: the light besides the sky's, and the share of the sky's that
// arrives.
uniform sampler3D self_light;
// For each axis of a solid cell: whether it has a face either way (bits 7 and 6), and their mean
// height in it. Then whether a cell is a probe.
uniform sampler3D self_layout;
uniform vec4 self_grids[self_CASCADES]; // the corner, and cells to a metre
uniform vec3 self_lead;                 // where the cascades are centred, in their cells
uniform float self_strength;

// What the last surface found, for its reflection.
struct self_Finding {
    vec4 light;     // as in self_light, times `presence`
    float presence; // how far probes reach it
    float fineness; // how far they show what occlusion does
    vec4 place;     // in the finest of them, and one over the share of probes there
};
self_Finding self_found = self_Finding(vec4(0.0), 0.0, 0.0, vec4(0.0));

const float self_REACH = 0.5 * float(self_SIDE) - 2.5; // cells from the lead
const vec3 self_SIZE = vec3(self_SIDE, self_SIDE, (self_SIDE * self_CASCADES));

vec4 self_light_at(vec3 place, vec3 direction) {
    vec3 uvw = place / (self_SIZE * vec3(6.0, 1.0, 1.0));
    vec3 sides = uvw.x + (vec3(0.0, 2.0, 4.0) + vec3(lessThan(direction, vec3(0.0)))) / 6.0;
    vec3 weights = direction * direction;
    return textureLod(self_light, vec3(sides.x, uvw.yz), 0.0) * weights.x +
           textureLod(self_light, vec3(sides.y, uvw.yz), 0.0) * weights.y +
           textureLod(self_light, vec3(sides.z, uvw.yz), 0.0) * weights.z;
}

// From 0 at a cascade's rim to 1 well inside. It follows the camera smoothly, unlike the grid.
float self_depth_in(vec4 grid, vec3 position) {
    const float HALF = 0.5 * float(self_SIDE);
    const float BLEND = 4.0;
    vec3 from_lead = abs(position * grid.w - self_lead);
    vec3 from_middle = abs((position - grid.xyz) * grid.w - HALF);
    vec3 inside = min((self_REACH - from_lead) / BLEND, HALF - 1.5 - from_middle);
    return clamp(min(inside.x, min(inside.y, inside.z)), 0.0, 1.0);
}

// Off the surface, and then out of any wall on the side that it is on, so that no probe beyond
// counts.
vec3 self_place_in(vec4 grid, float cascade, vec3 position, vec3 offset) {
    vec3 place = (position - grid.xyz) * grid.w + offset;
    place =
        clamp(place, 1.0, float(self_SIDE) - 1.001) + vec3(0.0, 0.0, cascade * float(self_SIDE));
    vec3 cell = floor(place);
    ivec3 partings = ivec3(texelFetch(self_layout, ivec3(cell), 0).xyz * 255.0 + 0.5);
    vec3 up = vec3(partings >> 7);
    vec3 down = vec3(partings >> 6 & 1);
    vec3 ways =
        mix(-down, up,
            greaterThan((place - 0.7 * offset - cell) * 63.0 + up - down, vec3(partings & 63)));
    if (ways == vec3(0.0)) ways = up - down;
    return mix(cell + 0.5 + ways, place, equal(ways, vec3(0.0)));
}

void self_find(DioSurface surface) {
    // Each is half as fine as the last, so the first that can reach it is known beforehand.
    vec3 ahead = surface.position * self_grids[0].w;
    vec3 needed = max(ahead / (self_REACH + self_lead), -ahead / (self_REACH - self_lead));
    float growth = max(needed.x, max(needed.y, needed.z));
    float cascade = float(growth > 1.0) + float(growth > 2.0) + float(growth > 4.0);
    self_found = self_Finding(vec4(0.0), 0.0, 0.0, vec4(0.0));
    vec3 to_eye = normalize(1e-6 - dio_sight(surface.position));
    float retreat = 0.0; // cells towards the eye
    do {
        vec4 grid = cascade < 2.0 ? (cascade == 0.0 ? self_grids[0] : self_grids[1])
                                  : (cascade == 2.0 ? self_grids[2] : self_grids[3]);
        vec3 place = self_place_in(grid, cascade, surface.position + to_eye * (retreat / grid.w),
                                   surface.normal * (retreat > 0.0 ? 0.3 : 0.9));
        vec4 cells = textureLod(self_layout, place / self_SIZE, 0.0);
        float probes = cells.a;
        float gain = 1.0 / max(probes, 1e-3);
        float weight = (1.0 - self_found.presence) * self_depth_in(grid, surface.position) *
                       clamp(12.0 * probes - 0.25, 0.0, 1.0);
        self_found.light += self_light_at(place, surface.normal) * (gain * weight);
        self_found.fineness += weight * min(0.6 * grid.w, 0.85);
        if (weight > self_found.presence) self_found.place = vec4(place, gain);
        self_found.presence += weight;
        // A crevice has no probe. The way that it is seen by leads to one, and through no wall.
#ifdef DIO_FRAGMENT
        retreat = probes < 0.1 && retreat < 4.0 && cells.rgb != vec3(0.0) ? retreat + 1.5 : 0.0;
#endif
        cascade += float(retreat == 0.0);
    } while (self_found.presence < 0.999 && cascade < float(self_CASCADES));
}

// `light` is what self_light_at() gives.
vec3 self_with_sky(vec3 sky, vec4 light, float presence) {
    return max(sky * (1.0 - presence + light.a) + light.rgb * self_strength, 0.0);
}
