// Small glTF files, put together in a test.
#pragma once

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

namespace dio::test {

class GltfFile {
public:
    /// One node with one mesh: a square from -1 to 1 in x and y that faces +Z, with normals, a
    /// whole texture on it, and material 0, which is matte white.
    GltfFile();

    /// Each returns the number of what it adds.
    int add_view(const std::string& bytes);
    int add_floats(const std::vector<float>& numbers, const std::string& type);
    template <class Number>
    int add(const std::vector<Number>& numbers, const std::string& type, int component) {
        return add_accessor(
            {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)},
            numbers.size(), type, component);
    }
    /// Of an image file's bytes. Returns a reference for a material.
    nlohmann::json add_texture(const std::string& bytes);

    /// A channel of the clip "move".
    void animate(int node, const std::string& path, const std::vector<float>& times,
                 const std::vector<float>& values, const std::string& interpolation = "LINEAR");

    nlohmann::json& primitive() { return json["meshes"][0]["primitives"][0]; }
    nlohmann::json& material() { return json["materials"][0]; }

    std::string glb() const;

    nlohmann::json json;
    std::string buffer;

private:
    int add_accessor(const std::string& bytes, size_t numbers, const std::string& type,
                     int component);
};

/// JSON from its text.
inline nlohmann::json parsed(const std::string& text) {
    return nlohmann::json::parse(text);
}

constexpr int gltf_byte = 5121;
constexpr int gltf_short = 5123;

} // namespace dio::test
