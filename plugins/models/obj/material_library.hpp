// Finds the materials that an OBJ file names, and their textures.
#pragma once

#include "obj.hpp"

namespace models {

struct MaterialChoice {
    std::vector<Material> materials;    ///< One for each of the Obj's; neutral if it is missing.
    std::vector<std::string> libraries; ///< The MTL files that were read.
    Warnings warnings;
};

MaterialChoice choose_materials(const Obj& obj);

} // namespace models
