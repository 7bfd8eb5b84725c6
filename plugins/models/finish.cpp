#include "finish.hpp"

#include <diorama/light.hpp>
#include <diorama/text.hpp>

#include <algorithm>

namespace models {
namespace {

/// Cut-outs are also fences and decals, which neither sway nor let light through.
bool looks_like_leaves(const std::string& name, glm::vec3 color) {
    constexpr std::string_view words[] = {"leaf",   "leav",  "foliage", "frond",
                                          "needle", "grass", "branch",  "blossom"};
    const std::string lower = dio::lower_case(name);
    const auto is_named = [&lower](std::string_view word) {
        return lower.find(word) != std::string::npos;
    };
    const bool is_green = dio::greenness(color) > 0.02f; // Olive and autumn leaves are barely so.
    return is_green || lower.starts_with("tree") || std::ranges::any_of(words, is_named);
}

bool is_cloth(const std::string& name) {
    const std::string lower = dio::lower_case(name);
    return lower.starts_with("canvas") || lower.starts_with("sail");
}

} // namespace

Finish::Finish(TextureCache& cache, Material material)
    : material_(std::move(material)), is_cloth_(is_cloth(material_.name)) {
    for (size_t slot = 0; slot < map_slots; ++slot) {
        textures_[slot] = cache.get(material_, static_cast<MapSlot>(slot));
        const Map& map = material_.maps[slot];
        const Map& layout = slot == color_map && !map ? material_.maps[opacity_map] : map;
        // An OBJ's v runs up the image, and a texture's t runs down.
        uv_to_texture_[slot] = {layout.scale.x, -layout.scale.y, layout.offset.x,
                                1 - layout.offset.y};
        value_ranges_[slot] = {map.base, slot == bump_map ? map.bump_strength : map.gain};
    }
    const MapTexture* color = textures_[color_map].get();
    if (color != nullptr) blend_ = color->blend;
    if (material_.opacity < 0.99f) blend_ = Blend::glass;
    is_foliage_ = color != nullptr && blend_ == Blend::cutout &&
                  looks_like_leaves(material_.name, color->mean_color * material_.color);
}

Paint Finish::paint() const {
    const MapTexture* color = textures_[color_map].get();
    if (color == nullptr) return {material_.color};
    if (blend_ != Blend::cutout) return {material_.color * color->mean_color};
    return {material_.color, color->cutout, uv_to_texture_[color_map], is_foliage_};
}

std::string Finish::defines(bool for_depth) const {
    constexpr std::array<const char*, map_slots> map_macros{
        "COLOR_MAP ", "", "SPECULAR_MAP ", "SHININESS_MAP ", "EMISSION_MAP ", "BUMP_MAP "};
    std::string defines;
    if (blend_ == Blend::cutout) defines += "DIO_CUTOUT ";
    if (is_foliage_) defines += "FOLIAGE ";
    if (for_depth) return blend_ == Blend::cutout ? defines + map_macros[color_map] : defines;
    if (blend_ == Blend::glass) defines += "GLASS ";
    if (is_cloth_) defines += "CLOTH ";
    for (size_t slot = 0; slot < map_slots; ++slot)
        if (textures_[slot]) defines += map_macros[slot];
    return defines;
}

void Finish::apply(dio::Host host, bool for_depth) const {
    if (for_depth && blend_ != Blend::cutout) return;
    for (GLuint slot = 0; slot < map_slots; ++slot)
        if (textures_[slot]) glBindTextureUnit(slot, textures_[slot]->name());
    host.set("self_uv_to_texture", uv_to_texture_);
    if (for_depth) return;
    host.set("self_value_ranges", value_ranges_);
    host.set("self_color", glm::vec4(material_.color, material_.opacity));
    host.set("self_gloss", glm::vec4(material_.specular, material_.shininess));
    host.set("self_emission", material_.emission);
    if (textures_[shininess_map])
        host.set("self_shininess_channels", textures_[shininess_map]->channels);
}

} // namespace models
