// Wavefront MTL, as exporters really write it.
#pragma once

#include "material.hpp"
#include "statements.hpp"

namespace models {

/// Reads UTF-8 text. What cannot be understood is skipped with a warning. The maps' files are as
/// the text spells them.
std::vector<Material> parse_mtl(std::string text, const std::string& file, Warnings& warnings);

} // namespace models
