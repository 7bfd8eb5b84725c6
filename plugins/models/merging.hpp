// Joins the primitives that can be drawn in one call.
#pragma once

#include "model_data.hpp"

namespace models {

/// One primitive for each material, part, topology and style, in the order that they first appear.
/// Every vertex of the result has a weld number.
std::vector<Primitive> merge_alike(std::vector<Primitive> primitives);

/// One more than the highest weld number.
uint32_t weld_count(std::span<const Primitive> primitives);

} // namespace models
