#include "appearance.hpp"

#include "patterns.hpp"

#include <diorama/light.hpp>

namespace terrain {
namespace {

constexpr std::pair<const char*, glm::vec3 Palette::*> palette_colors[] = {
    {"self_grass", &Palette::grass}, {"self_dry_grass", &Palette::dry_grass},
    {"self_earth", &Palette::earth}, {"self_sand", &Palette::sand},
    {"self_snow", &Palette::snow},   {"self_rock", &Palette::rock}};

} // namespace

void Appearance::configure(const Settings& settings, const std::shared_ptr<const Land>& land) {
    load_textures(settings, *land);
    if (std::exchange(land_, land) != land) {
        overview_.reset();
        shadow_ = {};
        if (land->biome()) overview_.emplace(host_, land);
    }

    // A colour that is left as it comes follows the biome.
    palette_ = settings.palette;
    for (const auto& [input, color] : palette_colors) {
        if (land->biome() && palette_.*color == Palette{}.*color)
            palette_.*color = land->biome()->palette.*color;
        host_.set(input, palette_.*color);
    }

    // No shader pays for a layer that is nowhere on the land.
    const Climate& climate = land->climate();
    const bool is_real = land->biome().has_value();
    host_.define("self_HAS_SNOW",
                 is_real || climate.snow_line - 4 * climate.snow_belt < land->heights().y);
    host_.define("self_HAS_EARTH", is_real || std::ranges::any_of(land->plan().sites, &Site::bare));
    host_.define("self_REAL", is_real);
    // A power of two, so that the pattern has no seam.
    const float tallness = land->heights().y - land->heights().x;
    host_.set("self_gully_scale",
              1 / std::clamp(std::exp2(std::round(std::log2(55 * std::sqrt(tallness + 1)))), 128.0f,
                             2048.0f));
    host_.define("self_PAINTS_SEA", land->paints_sea());
    host_.define("self_HEIGHT_RAMP", settings.look == Look::heights);
    host_.define("self_CONTOURS", settings.contours.has_value());
    if (!is_real) host_.enable_hook("sun_visibility", false);
}

void Appearance::load_textures(const Settings& settings, const Land& land) {
    if (patterns_ == 0) patterns_ = load_patterns(host_);
    host_.set_texture("self_patterns", patterns_);

    const std::pair request(settings.color_map,
                            land.plan().heightmap && land.plan().heightmap->provenance().is_real);
    if (request != color_map_request_) {
        color_map_.reset();
        if (settings.color_map) color_map_.emplace(host_, request.first, request.second);
        color_map_request_ = request;
    }
    if (color_map_) {
        color_map_->lay_on(land);
        const dio::Path bundled{"assets:textures/detail.png"};
        detail_texture_ =
            host_.texture(settings.detail_map ? settings.detail_map : bundled, DIO_TEXTURE_DATA);
        host_.set_texture("self_detail", detail_texture_.get());
    }
    host_.define("self_MAPPED", color_map_.has_value());
    host_.define("self_DRAPED", color_map_ && color_map_->is_placed());
}

void Appearance::update(const Settings& settings, const Land& land) {
    const dio::Frame frame = host_.frame();
    const glm::vec2 truth = land.to_true_height();
    host_.set("self_true_height", truth);
    host_.set("self_true_range", truth.x + truth.y * land.heights());
    if (color_map_) {
        color_map_->offer();
        host_.set("self_detail_origin",
                  glm::vec2(glm::fract(dio::xz(frame.origin()) / settings.detail_size)));
    }
    if (!overview_) return;
    const bool is_whole = overview_->finish(frame->must_be_complete);
    overview_->offer();
    host_.set("self_overview_share", is_whole ? 1.0f : 0.0f);
    host_.enable_hook("sun_visibility", is_whole && settings.land_shadow);
    if (is_whole && settings.land_shadow) shadow_.update(host_, *overview_);
}

glm::vec3 Appearance::color_at(const Land& land, glm::dvec2 xz, Cover& cover) const {
    Palette palette = palette_;
    if (land.paints_sea()) palette.sand = {0.01f, 0.05f, 0.1f};
    const glm::vec3 own = albedo(cover, palette);
    if (!color_map_) return own;
    const glm::vec4 pictured = color_map_->color_at(xz);
    cover.fertility *= glm::mix(1.0f, dio::greenness(pictured), pictured.a);
    return glm::mix(own, glm::vec3(pictured), pictured.a);
}

} // namespace terrain
