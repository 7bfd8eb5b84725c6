// Mends an OBJ file's faces before they become triangles.
#pragma once

#include "obj_geometry.hpp"

#include <functional>

namespace models {

/// Removes every face, line and point that uses such a position, and counts them.
size_t drop_elements(ObjGeometry& geometry, const std::function<bool(uint32_t)>& is_bad);

/// SketchUp, and so ShapeNet, gives each face twice, back to back, with a material for each side.
/// Moves such faces to batches that are seen from one side only. Every position must be in range.
void separate_twins(ObjGeometry& geometry);

} // namespace models
