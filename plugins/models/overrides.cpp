#include "overrides.hpp"

namespace models {
namespace {

constexpr glm::vec3 plain_reflectance{0.04f};

/// An MTL file's metal has its colour in its highlight, where the scene's could not reach it.
void spell_out_metal(Material& material) {
    constexpr float most_of_a_dielectric = 0.1f;
    const glm::vec3 specular = material.specular;
    if (material.is_exact || std::max({specular.r, specular.g, specular.b}) <= most_of_a_dielectric)
        return;
    material.color = specular;
    material.specular = plain_reflectance;
    material.metallic = 1;
}

} // namespace

void apply_overrides(const Overrides& overrides, Material& material) {
    if (overrides.color || overrides.metallic || !overrides.texture.empty())
        spell_out_metal(material);
    if (overrides.color || !overrides.texture.empty()) material.color = glm::vec3(1);
    if (!overrides.texture.empty()) {
        Map& map = material.maps[color_map];
        map.file = overrides.texture;
        map.bytes.reset();
    }
    if (overrides.roughness) {
        material.roughness = 1;
        material.maps[roughness_map] = material.maps[shininess_map] = {};
        if (!material.is_exact && material.specular == glm::vec3(0))
            material.specular = plain_reflectance;
    }
    if (overrides.metallic) {
        material.metallic = 1;
        material.maps[metallic_map] = {};
    }
    if (overrides.alpha != Alpha::guess) material.alpha = overrides.alpha;
    if (overrides.alpha == Alpha::opaque) material.transmission = 0;
    for (Map& map : material.maps)
        map.is_sharp = overrides.is_sharp.value_or(map.is_sharp);
    material.is_foliage = overrides.is_foliage;
}

} // namespace models
