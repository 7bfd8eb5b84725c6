// Tangents for a normal map, where the file gives none.
#pragma once

#include "model_data.hpp"

namespace models {

/// As MikkTSpace does (Mikkelsen 2008): each face's direction of u, flattened against the vertex's
/// normal and weighted by the corner's angle. A vertex where the UVs are mirrored is split. Does
/// nothing without triangles, normals and that set of UVs.
void generate_tangents(Primitive& primitive, size_t uv_set);

} // namespace models
