#include "gltf_file.hpp"

namespace dio::test {
namespace {

std::string word(size_t number) {
    const auto bits = static_cast<uint32_t>(number);
    return {reinterpret_cast<const char*>(&bits), sizeof bits};
}

} // namespace

GltfFile::GltfFile()
    : json(parsed(
          R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"material": 0}]}],
        "materials": [{"pbrMetallicRoughness": {"metallicFactor": 0}}]})")) {
    const int positions = add_floats({-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, "VEC3");
    const int normals = add_floats({0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1}, "VEC3");
    const int uvs = add_floats({0, 1, 1, 1, 1, 0, 0, 0}, "VEC2");
    const int indices = add<uint16_t>({0, 1, 2, 0, 2, 3}, "SCALAR", gltf_short);
    primitive()["attributes"] = {{"POSITION", positions}, {"NORMAL", normals}, {"TEXCOORD_0", uvs}};
    primitive()["indices"] = indices;
}

int GltfFile::add_view(const std::string& bytes) {
    json["bufferViews"].push_back(
        {{"buffer", 0}, {"byteOffset", buffer.size()}, {"byteLength", bytes.size()}});
    buffer += bytes + std::string(-bytes.size() % 4, '\0');
    json["buffers"][0]["byteLength"] = buffer.size();
    return static_cast<int>(json["bufferViews"].size()) - 1;
}

int GltfFile::add_accessor(const std::string& bytes, size_t numbers, const std::string& type,
                           int component) {
    const size_t width = type == "SCALAR" ? 1 : type == "MAT4" ? 16 : type.back() - '0';
    const int view = add_view(bytes);
    json["accessors"].push_back({{"bufferView", view},
                                 {"componentType", component},
                                 {"count", numbers / width},
                                 {"type", type}});
    return static_cast<int>(json["accessors"].size()) - 1;
}

int GltfFile::add_floats(const std::vector<float>& numbers, const std::string& type) {
    return add(numbers, type, 5126);
}

nlohmann::json GltfFile::add_texture(const std::string& bytes) {
    const int view = add_view(bytes);
    json["images"].push_back({{"bufferView", view}, {"mimeType", "image/png"}});
    json["textures"].push_back({{"source", json["images"].size() - 1}});
    return {{"index", json["textures"].size() - 1}};
}

void GltfFile::animate(int node, const std::string& path, const std::vector<float>& times,
                       const std::vector<float>& values, const std::string& interpolation) {
    const int input = add_floats(times, "SCALAR");
    const int output = add_floats(values, path == "weights"    ? "SCALAR"
                                          : path == "rotation" ? "VEC4"
                                                               : "VEC3");
    nlohmann::json& clip = json["animations"][0];
    clip["name"] = "move";
    clip["samplers"].push_back(
        {{"input", input}, {"output", output}, {"interpolation", interpolation}});
    clip["channels"].push_back(
        {{"sampler", clip["samplers"].size() - 1}, {"target", {{"node", node}, {"path", path}}}});
}

std::string GltfFile::glb() const {
    std::string text = json.dump();
    text.append(-text.size() % 4, ' ');
    const std::string chunks =
        word(text.size()) + "JSON" + text + word(buffer.size()) + std::string("BIN\0", 4) + buffer;
    return "glTF" + word(2) + word(12 + chunks.size()) + chunks;
}

} // namespace dio::test
