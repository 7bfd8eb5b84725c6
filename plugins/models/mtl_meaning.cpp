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
    return is_tinted && brightest(ks) > 0.3f && material.shininess > 20 &&
           glm::dot(ks, material.color) > 0.97f * glm::length(ks) * glm::length(material.color);
}

void set_gloss(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given) {
    constexpr double sharpest = 10'000;
    if (given.contains("Ns")) material.shininess = bounded(read.shininess, 1, sharpest);
    if (given.contains("Pr"))
        material.shininess =
            bounded(2 / std::pow(std::max(read.roughness, 0.0) + 1e-6, 4) - 2, 1, sharpest);

    const bool has_highlight = !given.contains("illum") || read.illum >= 2;
    const glm::vec3 ks = has_highlight ? bounded(read.specular, 1) : glm::vec3(0);
    if (material.maps[specular_map] && brightest(ks) == 0)
        material.specular = glm::vec3(dielectric_reflectance(glm::vec3(1)));
    else if (given.contains("Ks") || !has_highlight)
        material.specular =
            looks_metallic(ks, material) ? ks : glm::vec3(dielectric_reflectance(ks));

    // A texture cannot tint the reflection, so textured metals keep their diffuse colour.
    const float metal = material.maps[color_map] ? 0 : bounded(read.metallic, 0, 1);
    material.specular = glm::mix(material.specular, material.color, metal);
    material.color *= 1 - metal;

    // Glass without reflections would be a mere tint.
    if (material.opacity < 1 && brightest(material.specular) == 0) {
        material.specular = glm::vec3(0.04f);
        material.shininess = 500;
    }
}

void set_opacity(Material& material, float opacity, const KeywordPlaces& given,
                 Warnings& warnings) {
    const bool has_dissolve = given.contains("d");
    const bool is_invisible = opacity == 0;
    const bool is_mapped = static_cast<bool>(material.maps[opacity_map]);
    material.opacity = is_invisible && (is_mapped || !has_dissolve) ? 1 : opacity;
    if (!is_invisible || is_mapped) return;
    warnings.push_back(
        has_dissolve
            ? given.at("d") + ": \"d 0\" makes a material invisible; write \"d 1\" for opaque"
            : given.at("Tr") + ": a lone \"Tr 1\" is read as opaque, which is what MeshLab means "
                               "by it; add \"d 1\" for opaque or \"d 0\" for invisible");
}

} // namespace

void interpret(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given,
               Warnings& warnings) {
    // Maya and Blender write a black factor beside a map that replaces it.
    const auto factor = [&material](const double* rgb, double high, MapSlot slot) {
        const glm::vec3 color = bounded(rgb, high);
        return material.maps[slot] && brightest(color) == 0 ? glm::vec3(1) : color;
    };
    material.has_color = given.contains("Kd") || material.maps[color_map];
    if (material.has_color) material.color = factor(read.diffuse, 1, color_map);
    material.emission = factor(read.emission, 1e4, emission_map);
    set_opacity(material, bounded(read.dissolve, 0, 1), given, warnings);
    set_gloss(material, read, given);
}

} // namespace models
