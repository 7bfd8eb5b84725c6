#include "materials.hpp"

#include "text_file.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/exponential.hpp>

#include <algorithm>
#include <cmath>

namespace models::gltf {
namespace {

glm::vec3 color_of(const Json& numbers, float usual, float most = 1) {
    return glm::clamp(numbers.numbers(glm::vec3(usual)), 0.0f, most);
}

Wrap wrap_of(const Json& mode) {
    if (mode.whole() == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE) return Wrap::clamp;
    return mode.whole() == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? Wrap::mirror : Wrap::repeat;
}

/// Mipmaps are used whatever it says, as doing without them only makes a texture sparkle.
void read_sampler(const Json& sampler, Map& map) {
    map.wrap = {wrap_of(sampler["wrapS"]), wrap_of(sampler["wrapT"])};
    map.is_sharp = sampler["magFilter"].whole() == TINYGLTF_TEXTURE_FILTER_NEAREST;
}

/// glTF's v runs down an image, and a Map's runs up.
void read_transform(const Json& transform, Map& map) {
    const glm::vec2 offset = transform["offset"].numbers(glm::vec2(0));
    map.scale = transform["scale"].numbers(glm::vec2(1));
    map.rotation = static_cast<float>(transform["rotation"].number());
    map.offset = {offset.x + std::sin(map.rotation) * map.scale.y,
                  1 - offset.y - std::cos(map.rotation) * map.scale.y};
}

} // namespace

ReadMaterial MaterialReader::read(const Json& source) {
    material_ = {.name = source["name"].text(), .has_color = true, .is_exact = true};
    uv_sets_.clear();
    read_base(source);
    material_.is_unlit = static_cast<bool>(source.extension("KHR_materials_unlit"));
    if (!material_.is_unlit) {
        read_reflection(source);
        read_layers(source);
        read_transmission(source);
    }
    uv_sets_.resize(2, uv_sets_.empty() ? 0 : uv_sets_.front());
    return {material_, source["doubleSided"].flag(), {uv_sets_[0], uv_sets_[1]}};
}

void MaterialReader::read_base(const Json& source) {
    const Json old = source.extension("KHR_materials_pbrSpecularGlossiness");
    const Json base = source["pbrMetallicRoughness"];
    const glm::vec4 color = glm::clamp(
        (old ? old["diffuseFactor"] : base["baseColorFactor"]).numbers(glm::vec4(1)), 0.0f, 1.0f);
    material_.color = color;
    material_.opacity = color.a;
    read_map(old ? old["diffuseTexture"] : base["baseColorTexture"], color_map);

    const std::string mode = source["alphaMode"].text("OPAQUE");
    if (mode != "OPAQUE" && mode != "MASK" && mode != "BLEND")
        source["alphaMode"].refuse("must be OPAQUE, MASK or BLEND");
    material_.alpha = mode == "OPAQUE" ? Alpha::opaque
                      : mode == "MASK" ? Alpha::mask
                                       : Alpha::blend;
    material_.cutoff = source["alphaCutoff"].within(0.5, 0, 2);
}

void MaterialReader::read_glossiness(const Json& source) {
    material_.specular = color_of(source["specularFactor"], 1);
    material_.roughness = 1 - source["glossinessFactor"].within(1, 0, 1);
    read_map(source["specularGlossinessTexture"], specular_map);
    if (Map& gloss = read_map(source["specularGlossinessTexture"], roughness_map, 'a')) {
        gloss.base = 1;
        gloss.gain = std::exchange(material_.roughness, 1) - 1;
    }
}

void MaterialReader::read_reflection(const Json& source) {
    const float strength =
        source.extension("KHR_materials_emissive_strength")["emissiveStrength"].within(1, 0, 3e4);
    material_.emission = color_of(source["emissiveFactor"], 0, 3e4f) * strength;
    read_map(source["emissiveTexture"], emission_map);
    read_map(source["normalTexture"], bump_map).bump_strength =
        source["normalTexture"]["scale"].within(1, -100, 100);
    Map& occlusion = read_map(source["occlusionTexture"], occlusion_map);
    occlusion.gain = source["occlusionTexture"]["strength"].within(1, 0, 1);
    occlusion.base = 1 - occlusion.gain;
    if (const Json old = source.extension("KHR_materials_pbrSpecularGlossiness"))
        return read_glossiness(old);

    const Json base = source["pbrMetallicRoughness"];
    material_.metallic = base["metallicFactor"].within(1, 0, 1);
    material_.roughness = base["roughnessFactor"].within(1, 0, 1);
    read_map(base["metallicRoughnessTexture"], roughness_map, 'g');
    read_map(base["metallicRoughnessTexture"], metallic_map, 'b');

    // An index of 0 stands for an infinite one.
    const float ior = source.extension("KHR_materials_ior")["ior"].within(1.5, 0, 1e3);
    material_.ior = ior == 0 ? 1e3f : std::max(ior, 1.0f);
    const float amplitude = (material_.ior - 1) / (material_.ior + 1);
    const Json specular = source.extension("KHR_materials_specular");
    material_.specular = amplitude * amplitude * color_of(specular["specularColorFactor"], 1, 1e4f);
    if (specular) material_.specular_strength = specular["specularFactor"].within(1, 0, 1);
    read_map(specular["specularColorTexture"], specular_map);
    read_map(specular["specularTexture"], specular_strength_map, 'a');
}

void MaterialReader::read_layers(const Json& source) {
    const Json coat = source.extension("KHR_materials_clearcoat");
    material_.coat = coat["clearcoatFactor"].within(0, 0, 1);
    if (material_.coat > 0) {
        material_.coat_roughness = coat["clearcoatRoughnessFactor"].within(0, 0, 1);
        read_map(coat["clearcoatTexture"], coat_map);
        read_map(coat["clearcoatRoughnessTexture"], coat_roughness_map, 'g');
        const Json normals = coat["clearcoatNormalTexture"];
        read_map(normals, coat_bump_map).bump_strength = normals["scale"].within(1, -100, 100);
    }

    const Json sheen = source.extension("KHR_materials_sheen");
    material_.sheen = color_of(sheen["sheenColorFactor"], 0);
    if (material_.sheen == glm::vec3(0)) return;
    material_.sheen_roughness = sheen["sheenRoughnessFactor"].within(0, 0, 1);
    read_map(sheen["sheenColorTexture"], sheen_map);
    read_map(sheen["sheenRoughnessTexture"], sheen_roughness_map, 'a');
}

void MaterialReader::read_transmission(const Json& source) {
    const Json transmission = source.extension("KHR_materials_transmission");
    material_.transmission = transmission["transmissionFactor"].within(0, 0, 1);
    if (material_.transmission == 0) return;
    read_map(transmission["transmissionTexture"], transmission_map);

    const Json volume = source.extension("KHR_materials_volume");
    material_.thickness = volume["thicknessFactor"].within(0, 0, max_coordinate);
    read_map(volume["thicknessTexture"], thickness_map, 'g');
    material_.absorption = -glm::log(glm::max(color_of(volume["attenuationColor"], 1), 1e-6f)) /
                           volume["attenuationDistance"].within(1e30, 1e-12, 1e30);
}

Map& MaterialReader::read_map(const Json& reference, MapSlot slot, char channel) {
    Map& map = material_.maps[slot];
    if (!reference) return map;
    const Json root = document_.root();
    const Json texture = reference["index"].item_of(root["textures"]);
    const Json webp = texture.extension("EXT_texture_webp")["source"];
    const Json source = texture["source"] ? texture["source"] : webp;
    if (!source) return map;

    map = image(source.index_in(root["images"]));
    if (!map) {
        material_.drop_map(slot);
        return map;
    }
    map.channel = channel;
    if (texture["sampler"]) read_sampler(texture["sampler"].item_of(root["samplers"]), map);
    const Json transform = reference.extension("KHR_texture_transform");
    read_transform(transform, map);
    map.uv_set = uv_set(transform["texCoord"].whole(reference["texCoord"].whole()), reference);
    return map;
}

/// A map of it, which is empty if its file is missing.
const Map& MaterialReader::image(size_t index) {
    const auto [entry, is_new] = images_.try_emplace(index);
    Map& map = entry->second;
    if (!is_new) return map;
    const Json root = document_.root();
    const Json described = root["images"].at(index);
    std::optional<std::string> bytes = Document::embedded(described["uri"]);
    if (described["bufferView"]) {
        const std::string_view view =
            document_.view(described["bufferView"].index_in(root["bufferViews"]));
        document_.spend(view.size() / sizeof(float));
        bytes = view;
    }

    if (bytes) {
        map.file = fmt::format("{}: {}", file_, described.path());
        map.bytes = std::make_shared<const std::string>(*std::move(bytes));
    } else if (const auto file = document_.locate(described["uri"])) {
        map.file = *file;
    } else {
        document_.warnings.push_back(
            fmt::format("cannot find the texture {}, so it is left out; put it beside the model",
                        in_quotes(described["uri"].text())));
    }
    return map;
}

size_t MaterialReader::uv_set(size_t number, const Json& place) {
    const auto found = std::ranges::find(uv_sets_, number);
    if (found != uv_sets_.end()) return found - uv_sets_.begin();
    if (uv_sets_.size() < 2) {
        uv_sets_.push_back(number);
        return uv_sets_.size() - 1;
    }
    document_.warnings.push_back(place.path() +
                                 " uses a third set of UVs in one material, and gets the first");
    return 0;
}

} // namespace models::gltf
