// The two ways in which glTF compresses geometry.
#pragma once

#include "json.hpp"

#include <memory>
#include <string_view>

namespace draco {
class Mesh;
}

namespace models::gltf {

/// `options` is the view's EXT_meshopt_compression.
std::string decode_meshopt(std::string_view bytes, const Json& options);

/// A primitive's KHR_draco_mesh_compression.
class DracoMesh {
public:
    DracoMesh(std::string_view bytes, Json extension);
    ~DracoMesh();

    size_t vertex_count() const;
    std::vector<uint32_t> indices() const;
    bool has(const std::string& attribute) const {
        return static_cast<bool>(extension_["attributes"][attribute]);
    }
    /// `width` numbers for each vertex.
    std::vector<float> values(const std::string& attribute, size_t width, bool is_normalised);

private:
    Json extension_;
    std::unique_ptr<draco::Mesh> mesh_;
};

} // namespace models::gltf
