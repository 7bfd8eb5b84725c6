#include "mtl_meaning.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace models {
namespace {

float bounded(double value, double low, double high) {
    return static_cast<float>(std::clamp(value, low, high));
}

glm::vec3 bounded(const double* rgb, double high) {
    return {bounded(rgb[0], 0, high), bounded(rgb[1], 0, high), bounded(rgb[2], 0, high)};
}

float brightest(glm::vec3 color) {
    return std::max({color.r, color.g, color.b});
}

/// Most exporters mean by Ks the strength of a highlight, and write 0.5 or 1 for plastic, which
/// reflects about 5%. Small values are reflectances already.
float dielectric_reflectance(glm::vec3 ks) {
    return std::min(brightest(ks), 0.04f + 0.02f * brightest(ks));
}

/// Only metals have a strong, tight highlight of their own colour.
bool looks_metallic(glm::vec3 ks, const Material& material) {
    const bool is_tinted = std::min({ks.r, ks.g, ks.b}) < 0.8f * brightest(ks);
    return is_tinted && brightest(ks) > 0.3f && material.roughness < 0.55f &&
           glm::dot(ks, material.color) > 0.97f * glm::length(ks) * glm::length(material.color);
}

/// GGX's lobe is as wide as Blinn and Phong's where roughness^4 = 2 / (exponent + 2).
void set_roughness(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given,
                   Exporter exporter) {
    if (material.maps[roughness_map])
        material.roughness =
            given.contains("Pr") && read.roughness > 0 && exporter == Exporter::unknown
                ? bounded(read.roughness, 0, 1)
                : 1;
    else if (given.contains("Pr"))
        material.roughness = bounded(read.roughness, 0, 1);
    else if (given.contains("Ns") && exporter == Exporter::blender)
        material.roughness = 1 - std::sqrt(bounded(read.shininess / 1000, 0, 1));
    else if (given.contains("Ns"))
        material.roughness = std::pow(2 / (bounded(read.shininess, 1, 1e4) + 2), 0.25f);
}

void set_metal_and_layers(Material& material, const tinyobj::material_t& read,
                          const KeywordPlaces& given, Exporter exporter) {
    material.metallic = bounded(read.metallic, 0, 1);
    const bool is_in_ambient = exporter == Exporter::blender && !given.contains("Pm") &&
                               (read.illum == 3 || read.illum == 6);
    if (is_in_ambient) material.metallic = bounded(read.ambient[0], 0, 1);
    if (material.maps[metallic_map] && (material.metallic == 0 || is_in_ambient))
        material.metallic = 1;

    material.coat = bounded(read.clearcoat_thickness, 0, 1);
    material.coat_roughness = bounded(read.clearcoat_roughness, 0, 1);
    material.sheen =
        glm::vec3(material.maps[sheen_map] && read.sheen == 0 ? 1 : bounded(read.sheen, 0, 1));
    material.sheen_roughness = 0.5f;
}

void set_gloss(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given) {
    const bool has_highlight = !given.contains("illum") || read.illum >= 2;
    const glm::vec3 ks = has_highlight ? bounded(read.specular, 1) : glm::vec3(0);
    if (material.maps[specular_map] && brightest(ks) == 0)
        material.specular = glm::vec3(dielectric_reflectance(glm::vec3(1)));
    else if (given.contains("Ks") || !has_highlight)
        material.specular =
            looks_metallic(ks, material) ? ks : glm::vec3(dielectric_reflectance(ks));

    // Glass without reflections would be a mere tint.
    if (material.opacity > 0 && material.opacity < 1 && brightest(material.specular) == 0) {
        material.specular = glm::vec3(0.04f);
        material.roughness = 0.25f;
    }
}

void set_opacity(Material& material, float opacity, const KeywordPlaces& given,
                 Warnings& warnings) {
    const bool has_dissolve = given.contains("d");
    const bool is_invisible = opacity == 0;
    const bool is_mapped = static_cast<bool>(material.maps[opacity_map]);
    material.opacity = is_invisible && (is_mapped || !has_dissolve) ? 1 : opacity;
    if (is_invisible && !is_mapped && !has_dissolve)
        warnings.push_back(given.at("Tr") +
                           ": a lone \"Tr 1\" is read as opaque, which is what MeshLab means by "
                           "it; add \"d 1\" for opaque or \"d 0\" for invisible");
}

} // namespace

void interpret(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given,
               Exporter exporter, Warnings& warnings) {
    // Maya and Blender write a black factor beside a map that replaces it.
    const auto factor = [&material](const double* rgb, double high, MapSlot slot) {
        const glm::vec3 color = bounded(rgb, high);
        return material.maps[slot] && brightest(color) == 0 ? glm::vec3(1) : color;
    };
    material.has_color = given.contains("Kd") || material.maps[color_map];
    if (material.has_color) material.color = factor(read.diffuse, 1, color_map);
    material.emission = factor(read.emission, 1e4, emission_map);
    set_opacity(material, bounded(read.dissolve, 0, 1), given, warnings);
    set_roughness(material, read, given, exporter);
    set_gloss(material, read, given);
    set_metal_and_layers(material, read, given, exporter);
}

} // namespace models
