// Wavefront OBJ, as exporters really write it.
#pragma once

#include "model_data.hpp"
#include "statements.hpp"

namespace models {

/// A name that the file uses, and where it first does.
struct Mention {
    std::string name;
    std::string place;
};

/// A model whose materials are neutral until they are looked up in its libraries.
struct Obj : ModelData {
    std::vector<Mention> material_names; ///< The first is for faces before any `usemtl`.
    std::vector<Mention> libraries;
};

/// Reads UTF-8 text, or throws dio::InputError. `parts` are names of objects or groups.
Obj parse_obj(std::string text, const std::string& file, std::span<const std::string> parts,
              Warnings& warnings);

} // namespace models
