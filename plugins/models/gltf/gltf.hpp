// glTF 2.0, as .gltf and .glb.
#pragma once

#include "limits.hpp"
#include "model_request.hpp"

namespace models {

struct Gltf : ModelData {
    std::vector<std::string> warnings;
    std::vector<std::string> files_read; ///< Besides itself and its images.
};

/// The default scene, with Y up. Throws dio::InputError. `budget` is for Document::spend().
Gltf read_gltf(std::string bytes, const ModelRequest& request, size_t budget = max_gltf_numbers);

} // namespace models
