// Models in other formats, which Assimp turns into glTF.
#include "isolation.hpp"

#include <diorama/reader.hpp>

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include <algorithm>
#include <cstring>

namespace assimp {
namespace {

/// A binary STL has no signature, but says how many triangles of 50 bytes follow.
bool is_binary_stl(std::string_view bytes) {
    constexpr size_t header = 84;
    uint32_t count = 0;
    if (bytes.size() > header) std::memcpy(&count, &bytes[header - sizeof count], sizeof count);
    return bytes.size() > header && bytes.size() == header + size_t{50} * count;
}

/// The extension that Assimp knows the content by; null if it is none of these.
const char* format_of(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, 4096);
    const auto has = [start](std::string_view part) { return start.find(part) != start.npos; };
    if ((start.starts_with("ply") || start.starts_with("PLY")) && has("format")) return "ply";
    if (is_binary_stl(bytes) || (has("solid") && has("facet"))) return "stl";
    if (start.starts_with("Kaydara FBX") || has("FBXHeaderExtension")) return "fbx";
    // In UTF-16, every other byte is a zero.
    if (has("<COLLADA") || has({"C\0O\0L\0L\0A\0D\0A", 13})) return "dae";
    if (start.starts_with("OFF") || start.starts_with("COFF")) return "off";
    return start.starts_with("MM") && start.size() > 8 &&
                   start.substr(6, 2) == std::string_view("\2\0", 2)
               ? "3ds"
               : nullptr;
}

/// Assimp would write a highlight's strength as glTF's reflectance, and make a mirror of plastic.
void make_plain(aiMaterial& material, bool has_own_colors) {
    float roughness = 0.58f;
    float shininess = 0;
    if (material.Get(AI_MATKEY_SHININESS, shininess) == AI_SUCCESS && shininess > 1)
        roughness = std::pow(2 / (shininess + 2), 0.25f);
    material.AddProperty(&roughness, 1, AI_MATKEY_ROUGHNESS_FACTOR);
    material.RemoveProperty(AI_MATKEY_COLOR_SPECULAR);
    material.RemoveProperty(AI_MATKEY_SPECULAR_FACTOR);
    material.RemoveProperty(AI_MATKEY_SHININESS);
    material.RemoveProperty(AI_MATKEY_TEXTURE(aiTextureType_SPECULAR, 0));

    // These formats show a texture in place of the colour, and say nothing of back faces.
    const aiColor4D white(1);
    if (has_own_colors || material.GetTextureCount(aiTextureType_DIFFUSE) > 0)
        material.AddProperty(&white, 1, AI_MATKEY_COLOR_DIFFUSE);
    // Exporters disagree on which way transparency runs, and nobody means a model to vanish.
    if (float opacity = 1; material.Get(AI_MATKEY_OPACITY, opacity) == AI_SUCCESS && opacity == 0)
        material.RemoveProperty(AI_MATKEY_OPACITY);
    const int yes = 1;
    material.AddProperty(&yes, 1, AI_MATKEY_TWOSIDED);
}

/// Scanners write sRGB, and glTF's colours are linear.
void decode_colors(aiMesh& mesh) {
    for (aiColor4D& color :
         std::span(mesh.mColors[0], mesh.HasVertexColors(0) ? mesh.mNumVertices : 0)) {
        const glm::vec3 linear = glm::convertSRGBToLinear(glm::vec3(color.r, color.g, color.b));
        color = {linear.r, linear.g, linear.b, 1};
    }
}

/// A cloud of points comes without faces.
void add_points(aiMesh& mesh) {
    if (mesh.HasFaces()) return;
    mesh.mPrimitiveTypes = aiPrimitiveType_POINT;
    mesh.mNumFaces = mesh.mNumVertices;
    mesh.mFaces = new aiFace[mesh.mNumFaces];
    for (unsigned vertex = 0; vertex < mesh.mNumFaces; ++vertex) {
        mesh.mFaces[vertex].mNumIndices = 1;
        mesh.mFaces[vertex].mIndices = new unsigned[1]{vertex};
    }
}

std::string convert(std::string_view bytes) {
    const std::string_view format = format_of(bytes);
    Assimp::Importer importer;
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, false);
    const auto refusal = [](const char* cause) {
        return dio::InputError(std::string("cannot be read by Assimp: ") + cause);
    };
    if (importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, format.data()) == nullptr)
        throw refusal(importer.GetErrorString());

    auto& scene = const_cast<aiScene&>(*importer.GetScene());
    scene.mNumLights = 0; // Their strengths have no unit.
    const bool is_bare = format == "ply" || format == "stl" || format == "off";
    bool has_colors = false;
    for (aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        add_points(*mesh);
        if (is_bare) decode_colors(*mesh);
        has_colors = has_colors || mesh->HasVertexColors(0);
    }
    for (aiMaterial* material : std::span(scene.mMaterials, scene.mNumMaterials)) {
        const aiColor4D neutral(0.55f, 0.55f, 0.55f, 1);
        if (is_bare) material->AddProperty(&neutral, 1, AI_MATKEY_COLOR_DIFFUSE);
        make_plain(*material, is_bare && has_colors);
    }

    // An FBX file has its own units, which that step turns into metres.
    if (importer.ApplyPostProcessing(aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                                     aiProcess_SortByPType | aiProcess_JoinIdenticalVertices |
                                     aiProcess_LimitBoneWeights | aiProcess_GlobalScale) == nullptr)
        throw refusal(importer.GetErrorString());
    Assimp::Exporter exporter;
    const aiExportDataBlob* glb = exporter.ExportToBlob(importer.GetScene(), "glb2");
    if (glb == nullptr) throw refusal(exporter.GetErrorString());
    return {static_cast<const char*>(glb->data), glb->size};
}

bool recognises(std::string_view bytes) {
    return format_of(bytes) != nullptr;
}

void read(const dio::Reading& file) {
    constexpr size_t bytes_a_second = 200'000; // Far slower than any sound file is read.
    const auto seconds = static_cast<unsigned>(5 + file.bytes().size() / bytes_a_second);
    file.give(run_apart([&] { return convert(file.bytes()); }, seconds));
}

} // namespace
} // namespace assimp

DIO_MODEL_READER("STL, PLY, FBX, COLLADA, 3DS and OFF models", ".stl .ply .fbx .dae .3ds .off",
                 assimp::recognises, assimp::read)
