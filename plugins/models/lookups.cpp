#include "lookups.hpp"

#include "images.hpp"

#include <fmt/format.h>

#include <cmath>

namespace models {
namespace {

constexpr glm::vec2 whole_range{0, 1};

struct Macro {
    const char* name;
    bool is_scalar;
};

/// By MapSlot.
constexpr std::array<Macro, map_slots> macros{{{"COLOR", false},
                                               {"OPACITY", true},
                                               {"SPECULAR", false},
                                               {"SPECULAR_STRENGTH", true},
                                               {"SHININESS", true},
                                               {"ROUGHNESS", true},
                                               {"METALLIC", true},
                                               {"EMISSION", false},
                                               {"BUMP", false},
                                               {"OCCLUSION", true},
                                               {"COAT", true},
                                               {"COAT_ROUGHNESS", true},
                                               {"COAT_BUMP", false},
                                               {"SHEEN", false},
                                               {"SHEEN_ROUGHNESS", true},
                                               {"TRANSMISSION", true},
                                               {"THICKNESS", true}}};

} // namespace

Lookups::Lookups(TextureCache& cache, const Material& material, const Images& images) {
    for (size_t slot = 0; slot < map_slots; ++slot) {
        auto texture = cache.get(material, static_cast<MapSlot>(slot), images);
        if (!texture) continue;
        has_color_ = has_color_ || slot == color_map;
        const Map& map = material.maps[slot];
        const bool is_bump = slot == bump_map || slot == coat_bump_map;
        const size_t number = add(std::move(texture), map ? map : material.maps[opacity_map],
                                  is_bump ? whole_range : glm::vec2(map.base, map.gain));
        slots_ += fmt::format("{}_MAP={} ", macros[slot].name, number);
        if (!macros[slot].is_scalar) continue;
        const char channel = channel_in(*images.at(map.file).get(), map.channel);
        slots_ += fmt::format("{}_CHANNEL={} ", macros[slot].name,
                              std::string_view("rgbal").find(channel));
    }
}

size_t Lookups::add(std::shared_ptr<const MapTexture> texture, const Map& layout, glm::vec2 range) {
    // A Map's v runs up the image, and a texture's t runs down.
    const float cosine = std::cos(layout.rotation);
    const float sine = std::sin(layout.rotation);
    const glm::vec3 to_s(cosine * layout.scale.x, -sine * layout.scale.y, layout.offset.x);
    const glm::vec3 to_t(-sine * layout.scale.x, -cosine * layout.scale.y, 1 - layout.offset.y);
    for (size_t number = 0; number < textures_.size(); ++number)
        if (textures_[number] == texture && rows_[2 * number] == to_s &&
            rows_[2 * number + 1] == to_t && ranges_[number] == range &&
            (second_uvs_ >> number & 1U) == layout.uv_set)
            return number;

    second_uvs_ |= static_cast<uint32_t>(layout.uv_set << textures_.size());
    textures_.push_back(std::move(texture));
    rows_.insert(rows_.end(), {to_s, to_t});
    ranges_.push_back(range);
    return textures_.size() - 1;
}

std::string Lookups::defines(bool color_only) const {
    if (color_only)
        return has_color_ ? fmt::format("MAPS=1 SECOND_UVS={} COLOR_MAP=0 ", second_uvs_ & 1U) : "";
    if (textures_.empty()) return "";
    const bool is_ranged = std::ranges::count(ranges_, whole_range) < std::ssize(ranges_);
    return fmt::format("MAPS={} SECOND_UVS={} {}{}", textures_.size(), second_uvs_,
                       is_ranged ? "RANGED " : "", slots_);
}

void Lookups::apply(dio::Host host) const {
    if (textures_.empty()) return;
    for (GLuint unit = 0; unit < textures_.size(); ++unit)
        glBindTextureUnit(unit, textures_[unit]->name());
    host.set("self_map_rows", rows_);
    host.set("self_map_ranges", ranges_);
}

} // namespace models
