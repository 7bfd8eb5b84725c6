#include "schema.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

namespace models::gltf {
namespace {

constexpr std::string_view known_extensions[] = {
    "EXT_mesh_gpu_instancing", "EXT_meshopt_compression", "EXT_texture_webp",
    "KHR_draco_mesh_compression", "KHR_lights_punctual", "KHR_materials_clearcoat",
    "KHR_materials_emissive_strength", "KHR_materials_ior", "KHR_materials_pbrSpecularGlossiness",
    "KHR_materials_sheen", "KHR_materials_specular", "KHR_materials_transmission",
    "KHR_materials_unlit", "KHR_materials_variants", "KHR_materials_volume",
    "KHR_mesh_quantization", "KHR_texture_transform",
    // These say nothing of how a model looks.
    "FB_ngon_encoding", "KHR_xmp_json_ld"};

void check_index_if_given(const Json& index, const Json& list) {
    if (index) index.index_in(list);
}

void check_indices(const Json& indices, const Json& list) {
    for (const Json& index : indices.items())
        index.index_in(list);
}

void check_views(const Json& root) {
    for (const Json& view : root["bufferViews"].items()) {
        view["buffer"].index_in(root["buffers"]);
        view["byteOffset"].whole();
        view["byteLength"].required().whole();
        view["byteStride"].whole();
    }
}

void check_accessors(const Json& root) {
    for (const Json& accessor : root["accessors"].items()) {
        check_index_if_given(accessor["bufferView"], root["bufferViews"]);
        accessor["byteOffset"].whole();
        accessor["componentType"].required().whole();
        accessor["count"].required().whole();
        accessor["normalized"].flag();
        const Json sparse = accessor["sparse"];
        if (!sparse) continue;
        sparse["count"].required().whole();
        sparse["indices"]["componentType"].required().whole();
        for (const Json& half : {sparse["indices"], sparse["values"]}) {
            half["bufferView"].index_in(root["bufferViews"]);
            half["byteOffset"].whole();
        }
    }
}

void check_meshes(const Json& root) {
    const auto check_attributes = [accessors = root["accessors"]](const Json& attributes) {
        for (const std::string& name : attributes.required().keys())
            attributes[name].index_in(accessors);
    };
    for (const Json& mesh : root["meshes"].items()) {
        mesh["weights"].expect_numbers(mesh["weights"].size());
        for (const Json& primitive : mesh["primitives"].items()) {
            check_attributes(primitive["attributes"]);
            std::ranges::for_each(primitive["targets"].items(), check_attributes);
            check_index_if_given(primitive["indices"], root["accessors"]);
            check_index_if_given(primitive["material"], root["materials"]);
            constexpr size_t last_mode = 6;
            if (primitive["mode"].whole() > last_mode)
                primitive["mode"].refuse("must be from 0 to 6");
        }
    }
}

void check_nodes(const Json& root) {
    const Json nodes = root["nodes"];
    for (const Json& node : nodes.items()) {
        check_index_if_given(node["mesh"], root["meshes"]);
        check_index_if_given(node["skin"], root["skins"]);
        check_indices(node["children"], nodes);
        node["matrix"].expect_numbers(16);
        node["translation"].expect_numbers(3);
        node["rotation"].expect_numbers(4);
        node["scale"].expect_numbers(3);
        node["weights"].expect_numbers(node["weights"].size());
    }
    for (const Json& skin : root["skins"].items()) {
        if (skin["joints"].size() == 0) skin.refuse("has no joints");
        check_indices(skin["joints"], nodes);
        check_index_if_given(skin["inverseBindMatrices"], root["accessors"]);
    }
    for (const Json& scene : root["scenes"].items())
        check_indices(scene["nodes"], nodes);
    check_index_if_given(root["scene"], root["scenes"]);
}

void check_animations(const Json& root) {
    for (const Json& animation : root["animations"].items()) {
        for (const Json& sampler : animation["samplers"].items()) {
            sampler["input"].index_in(root["accessors"]);
            sampler["output"].index_in(root["accessors"]);
            const std::string kind = sampler["interpolation"].text("LINEAR");
            if (kind != "LINEAR" && kind != "STEP" && kind != "CUBICSPLINE")
                sampler["interpolation"].refuse("must be STEP, LINEAR or CUBICSPLINE");
        }
        for (const Json& channel : animation["channels"].items()) {
            channel["sampler"].index_in(animation["samplers"]);
            check_index_if_given(channel["target"]["node"], root["nodes"]);
            channel["target"]["path"].required().text();
        }
    }
}

} // namespace

void check_schema(const Json& root) {
    const Json version = root["asset"]["version"];
    if (!version.required().text().starts_with("2."))
        version.refuse(
            fmt::format("is {}, and only glTF 2 is read; export it again", version.text()));
    check_views(root);
    check_accessors(root);
    check_meshes(root);
    check_nodes(root);
    check_animations(root);
}

std::vector<std::string> check_extensions(const Json& root) {
    const auto is_known = [](const Json& name) {
        return std::ranges::count(known_extensions, name.text()) > 0;
    };
    for (const Json& name : root["extensionsRequired"].items())
        if (!is_known(name))
            name.refuse(
                fmt::format("is {}, which Diorama does not read; export the model {}", name.text(),
                            name.text() == "KHR_texture_basisu" ? "with PNG, JPEG or WebP textures"
                                                                : "without it"));
    std::vector<std::string> warnings;
    for (const Json& name : root["extensionsUsed"].items())
        if (!is_known(name))
            warnings.push_back(fmt::format("the extension {} is ignored", name.text()));
    return warnings;
}

} // namespace models::gltf
