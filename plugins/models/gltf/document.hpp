// A glTF file's structure and its bytes.
//
// tinygltf parses the geometry, the nodes and the animations. Buffers and images are found here, as
// it would look in the working folder, read any size, and refuse meshopt's buffers. Materials and
// extensions, for which it has no types, are read from the JSON.
#pragma once

#include "json.hpp"
#include "limits.hpp"

#include <tiny_gltf.h>

#include <filesystem>
#include <map>
#include <memory>
#include <string_view>

namespace models::gltf {

class Document {
public:
    /// Of a .gltf or a .glb. What it names is looked for beside `file`. Throws dio::InputError.
    Document(std::string bytes, const std::filesystem::path& file, size_t budget);
    ~Document();

    Json root() const;
    tinygltf::Model model;
    std::vector<std::string> warnings;
    std::vector<std::string> files_read; ///< Besides itself.

    /// For an accessor without a view, which holds zeros.
    bool is_blank(int view) const { return view < 0 || view == blank_view_; }
    /// Decompressed if need be. It lasts as long as the document.
    std::string_view view(size_t index);

    /// Nothing unless it is a data URI.
    static std::optional<std::string> embedded(const Json& uri);
    /// Nothing if there is no such file. A URL is refused.
    std::optional<std::filesystem::path> locate(const Json& uri) const;

    /// Called before memory is taken for so many numbers. A small file can ask for any amount, by
    /// using its parts again and again.
    void spend(size_t numbers);

private:
    void parse_structure();
    std::string_view buffer(size_t index);
    std::string_view slice(const Json& view);

    std::string bytes_;
    std::string_view binary_chunk_;
    std::filesystem::path folder_;
    size_t budget_;
    std::unique_ptr<nlohmann::json> json_;
    int blank_view_ = -1;
    std::map<size_t, std::string> buffers_;
    std::map<size_t, std::string> decompressed_;
};

} // namespace models::gltf
