// Reads a model's file, whatever its format, with all that it names.
#pragma once

#include "mesh.hpp"
#include "text_file.hpp"

#include <functional>

namespace models {

struct ModelFile {
    Mesh mesh;
    std::vector<Material> materials;     ///< Their maps name files that exist, or hold their bytes.
    std::vector<std::string> companions; ///< The other files that were read, but for images.
    Warnings warnings;
};

/// Makes a binary glTF of a file that is neither OBJ nor glTF.
using Convert = std::function<std::string(const std::string& path)>;

/// Throws dio::InputError for faults in the geometry. A missing texture or library is a warning.
ModelFile read_model(const ModelRequest& request, const Convert& convert);

} // namespace models
