// glTF's materials and their extensions, in the terms that Diorama shades with.
#pragma once

#include "document.hpp"
#include "material.hpp"

namespace models::gltf {

struct ReadMaterial {
    Material material;
    bool is_two_sided = false;
    std::array<size_t, 2> uv_sets{}; ///< The file's numbers for the two that its maps may use.
};

class MaterialReader {
public:
    /// `file` names embedded images in messages.
    MaterialReader(Document& document, std::string file)
        : document_(document), file_(std::move(file)) {}

    /// A value that is left out gives glTF's default material.
    ReadMaterial read(const Json& source);

private:
    void read_base(const Json& source);
    void read_glossiness(const Json& source);
    void read_reflection(const Json& source);
    void read_layers(const Json& source);
    void read_transmission(const Json& source);

    Map& read_map(const Json& reference, MapSlot slot, char channel = 'r');
    const Map& image(size_t index);
    size_t uv_set(size_t number, const Json& place);

    Document& document_;
    std::string file_;
    std::map<size_t, Map> images_;
    Material material_;
    std::vector<size_t> uv_sets_;
};

} // namespace models::gltf
