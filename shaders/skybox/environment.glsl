// The sky as surfaces of every roughness mirror it: a row of octahedral maps (Cigolle et al. 2014),
// each rougher and smaller than the last. The roughest is also the diffuse light.

// The sharpest map's side and the number of maps are self_SHARPEST and self_LEVELS; see
// plugins/skybox/environment.cpp.
const float self_SMALLEST = 14.0; // texels that every map has across, besides its share
const float self_MARGIN = 2.0;    // texels round each, which continue it across its seams

// From -1 to 1, with the zenith in the middle and the nadir in the corners.
vec2 self_octahedral_place(vec3 direction) {
    vec2 place = direction.xz / (abs(direction.x) + abs(direction.y) + abs(direction.z));
    return direction.y < 0.0 ? (1.0 - abs(place.yx)) * (step(0.0, place) * 2.0 - 1.0) : place;
}

// The point of the octahedron, which is not of unit length. The place may lie beyond an edge.
vec3 self_octahedral_point(vec2 place) {
    if (abs(place.x) > 1.0) place = vec2(2.0 * sign(place.x) - place.x, -place.y);
    if (abs(place.y) > 1.0) place = vec2(-place.x, 2.0 * sign(place.y) - place.y);
    float height = 1.0 - abs(place.x) - abs(place.y);
    place -= max(-height, 0.0) * (step(0.0, place) * 2.0 - 1.0);
    return vec3(place.x, height, place.y);
}

// The middle of a map in the row, and half its side, in texels.
vec3 self_tile(float level) {
    float share = 1.0 / (level + 1.0);
    float half_side = 0.5 * (float(self_SHARPEST) * share * share + self_SMALLEST);
    float start =
        2.0 * float(self_SHARPEST) * (1.0 - share) + level * (self_SMALLEST + 2.0 * self_MARGIN);
    return vec3(vec2(start, 0.0) + self_MARGIN + half_side, half_side);
}

const vec2 self_ROW_SIZE = vec2(2 * self_SHARPEST, self_SHARPEST) +
                           vec2(self_LEVELS, 1) * (self_SMALLEST + 2.0 * self_MARGIN);
