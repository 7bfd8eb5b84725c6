// Land: endless islands or a heightmap, streamed in tiles, and the `ground` service.
#include "color_map.hpp"
#include "detail.hpp"
#include "patch_renderer.hpp"
#include "patterns.hpp"
#include "settings.hpp"
#include "streaming.hpp"

#include <diorama/light.hpp>
#include <diorama/plugin.hpp>

namespace terrain {
namespace {

std::shared_ptr<const Heightmap> load_heightmap(dio::Host host, const HeightmapFile& source) {
    if (!source.file) return nullptr;
    const Warn warn = [host](const std::string& doubt) { host.warn(doubt); };
    if (is_raw(source.file.path)) return std::make_shared<Heightmap>(read_raw(source, warn));
    // An image that is too large is refused before it is decoded.
    if (const auto size = host.image_size(source.file)) check_size(source.file, *size);
    return std::make_shared<Heightmap>(
        from_image(*host.image(source.file).get(), source.file, warn));
}

/// Finds what is wrong with the settings as a whole.
LandPlan plan_land(dio::Host host, const Settings& settings, std::shared_ptr<const Heightmap> map) {
    LandPlan plan = settings.land;
    plan.heightmap = std::move(map);
    plan.sea_level = settings.sea_level.value_or(0);
    if (settings.color_map && !plan.heightmap && !plan.size)
        throw dio::InputError(settings.color_map.place,
                              "a color_map cannot cover endless land; set heightmap or size");
    if (plan.heightmap && !plan.size && !plan.fit && !plan.heightmap->extent() &&
        plan.heightmap->unit() == Heightmap::Unit::metre)
        host.warn(settings.heightmap.file.place +
                  ": the heightmap's name, unlike \"N57E011.hgt\", does not give its extent, so "
                  "its samples are put 1 m apart; set size = [x, z]");
    return plan;
}

class Terrain : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host host, const Settings& settings) {
        const Land land(plan_land(host, settings, load_heightmap(host, settings.heightmap)));
        for (const dio::Path& file : {settings.color_map, settings.detail_map})
            if (file) host.image(file);
    }

    void configure() {
        if (settings.heightmap != heightmap_file_) {
            heightmap_ = load_heightmap(host, settings.heightmap);
            heightmap_file_ = settings.heightmap;
        }
        LandPlan plan = plan_land(host, settings, heightmap_);
        plan.seed = frame->seed;
        plan.coarseness = mesh_coarseness(frame);
        constexpr double endless = 2e8;
        half_size_ = size_of(plan).value_or(glm::dvec2(endless)) / 2.0;
        plan.beach_level = beach_level();

        const bool new_land = !land_ || plan != land_->plan();
        if (new_land) land_ = std::make_shared<Land>(std::move(plan));

        const bool new_capacity = tile_capacity(frame) != capacity_;
        if (new_capacity) make_room();
        if (new_land || new_capacity) streaming_->set_land(land_);
        load_textures();
        // No shader pays for a layer that is nowhere on the land.
        const Climate& climate = land_->climate();
        host.define("self_HAS_SNOW",
                    climate.snow_line - 4 * climate.snow_belt < land_->heights().y);
        host.define("self_HAS_EARTH", std::ranges::any_of(land_->plan().sites, &Site::bare));
    }

    bool is_outdated() const { return land_->plan().beach_level != beach_level(); }

    void update() {
        const int upload_budget = frame->must_be_complete ? 0 : 24;
        streaming_->begin_frame(upload_budget);
        if (!frame->must_be_complete) look_around();

        const glm::dvec2 origin(frame.origin().x, frame.origin().z);
        host.set("self_bounds", glm::vec4(-land_->reach() - origin, land_->reach() - origin));
        const Climate& climate = land_->climate();
        host.set("self_waterline", climate.beach > 0 ? climate.sea_level - frame.origin().y : -1e9);
        const std::optional<float> tide = sea(&dio::Water::level);
        host.set("self_tide", tide && climate.beach > 0 ? *tide - frame.origin().y : -1e9);
        host.set("self_beach", std::max(climate.beach, 0.1f));
        if (const auto size = land_->size(); size && color_image_) {
            host.set("self_map_place", glm::vec4(origin / *size + 0.5, 1.0 / *size));
            host.set("self_detail_origin", glm::vec2(glm::fract(origin / settings.detail_size)));
        }
    }

    void draw(const dio::View& view) {
        Detail detail = detail_for(frame, view);
        detail.skips_hidden = view->kind == DIO_VIEW_MAIN && is_camera_above_land();
        streaming_->begin_view();
        // Each round reveals the next level of the tree.
        do
            select_patches(*land_, view, frame.origin(), detail, *streaming_, patches_);
        while (frame->must_be_complete && streaming_->finish_view());
        host.set("self_eye", detail.eye);
        renderer_->draw(patches_, view->kind == DIO_VIEW_MAIN && !color_image_);
    }

    double height(double x, double z) const {
        return land_->contains({x, z}) ? land_->spot({x, z}).height : -HUGE_VAL;
    }

    void sample(const double* xz, uint32_t count, dio_ground_sample* samples,
                uint32_t stride) const {
        sample_in(land_->climate(), {xz, 2 * size_t{count}}, samples, stride);
    }

    void sample_own(const double* xz, uint32_t count, dio_ground_sample* samples,
                    uint32_t stride) const {
        sample_in(land_->own_climate(), {xz, 2 * size_t{count}}, samples, stride);
    }

private:
    /// The level of water that reaches past all corners of the land, unlike a lake on it.
    std::optional<float> sea(double (dio::Water::*level)(glm::dvec2) const) const {
        double lowest = HUGE_VAL;
        for (const glm::dvec2 corner : {glm::dvec2(-1, -1), {-1, 1}, {1, -1}, {1, 1}})
            lowest = std::min(lowest, (host.water().*level)(corner * half_size_));
        return std::isfinite(lowest) ? std::optional<float>(lowest) : std::nullopt;
    }

    std::optional<float> beach_level() const {
        const auto level = settings.sea_level ? std::nullopt : sea(&dio::Water::shore_level);
        return level != 0.0f ? level : std::nullopt;
    }

    void make_room() {
        capacity_ = tile_capacity(frame);
        renderer_ = std::make_unique<PatchRenderer>(host, capacity_);
        streaming_ = std::make_unique<Streaming>(
            host, capacity_, [this](int slot, const Tile& tile) { renderer_->upload(slot, tile); });
    }

    bool is_camera_above_land() const {
        const glm::dvec3 camera = frame.origin();
        const double ground = height(camera.x, camera.z);
        return std::isfinite(ground) && camera.y > ground + 0.3;
    }

    void load_textures() {
        const bool mapped = static_cast<bool>(settings.color_map);
        host.define("self_MAPPED", mapped ? 1 : 0);
        color_image_ = mapped ? host.image(settings.color_map) : dio::Image();
        if (patterns_ == 0) patterns_ = load_patterns(host);
        host.set_filter(patterns_);
        host.set_texture("self_patterns", patterns_);
        if (!mapped) return;
        // Both are data, because an add-signed blend works on the stored values.
        const dio::Path bundled{"assets:textures/detail.png"};
        map_texture_ = host.texture(settings.color_map, DIO_TEXTURE_DATA | DIO_TEXTURE_CLAMP);
        detail_texture_ =
            host.texture(settings.detail_map ? settings.detail_map : bundled, DIO_TEXTURE_DATA);
        host.set_texture("self_map", map_texture_.get());
        host.set_texture("self_detail", detail_texture_.get());
    }

    /// Asks for coarser land all round the camera, so that turning never uncovers a hole.
    void look_around() {
        Detail detail = detail_for(frame, frame.view());
        detail.reach = std::max(detail.reach / 2, 1.0f);
        dio_view everywhere{};
        const glm::mat3 axes(1);
        for (int side = 0; side < 6; ++side)
            dio::store(glm::vec4(side < 3 ? axes[side] : -axes[side - 3], detail.far),
                       everywhere.frustum[side]);
        select_patches(*land_, dio::View(everywhere), frame.origin(), detail, *streaming_,
                       patches_);
    }

    void sample_in(const Climate& climate, std::span<const double> xz, dio_ground_sample* samples,
                   uint32_t stride) const {
        for (size_t index = 0; index < xz.size() / 2; ++index) {
            const dio_ground_sample sample = sample_at(climate, {xz[2 * index], xz[2 * index + 1]});
            std::memcpy(reinterpret_cast<char*>(samples) + index * stride, &sample,
                        std::min<size_t>(stride, sizeof sample));
        }
    }

    dio_ground_sample sample_at(const Climate& climate, glm::dvec2 xz) const {
        if (!land_->contains(xz)) return {-HUGE_VAL, {0, 1, 0}, {0, 0, 0}, 0, 0};
        const Spot spot = land_->spot(xz);
        const glm::vec3 normal = land_->normal(xz, spot.height);
        Cover cover = cover_at(climate, xz, spot, normal);
        glm::vec3 color = albedo(cover, settings.palette);
        if (const auto size = land_->size(); size && color_image_) {
            color = color_map_at(*color_image_.get(), xz / *size + 0.5);
            cover.fertility *= dio::greenness(color);
        }
        return {spot.height,
                {normal.x, normal.y, normal.z},
                {color.r, color.g, color.b},
                cover.fertility,
                spot.site};
    }

    HeightmapFile heightmap_file_;
    std::shared_ptr<const Heightmap> heightmap_;
    std::shared_ptr<const Land> land_;

    glm::dvec2 half_size_{0};
    int capacity_ = 0;
    std::unique_ptr<PatchRenderer> renderer_;
    std::unique_ptr<Streaming> streaming_;
    std::vector<Patch> patches_;

    dio::Image color_image_;
    dio::gl::Texture patterns_;
    dio::SharedTexture map_texture_;
    dio::SharedTexture detail_texture_;
};

constexpr dio_ground ground{sizeof ground, dio::method<&Terrain::height>,
                            dio::method<&Terrain::sample>, dio::method<&Terrain::sample_own>};

} // namespace
} // namespace terrain

DIO_PLUGIN(terrain::Terrain, "Endless islands, or the land of a heightmap") {
    plugin.pass<&terrain::Terrain::draw>("ground", DIO_STAGE_OPAQUE);
    plugin.service(DIO_SERVICE_GROUND, &terrain::ground);
}
