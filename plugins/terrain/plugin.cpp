// Land: endless islands or a heightmap, streamed in tiles, and the `ground` service.
#include "appearance.hpp"
#include "detail.hpp"
#include "framing.hpp"
#include "loading.hpp"
#include "patch_renderer.hpp"
#include "plinth.hpp"
#include "streaming.hpp"

#include <diorama/digest.hpp>
#include <diorama/plugin.hpp>
#include <fmt/format.h>

namespace terrain {
namespace {

/// Warns of what the scene should say about its heightmap, and does not.
void doubt(dio::Host host, const Settings& settings, const Heightmap& map) {
    const LandPlan& plan = settings.land;
    const auto warn = [&](const std::string& words) {
        host.warn(about(settings.heightmap.file, words));
    };
    if (!plan.size && !plan.fit && map.unit() == Heightmap::Unit::metre &&
        (!map.extent() || map.provenance().is_extent_guessed))
        warn(fmt::format("does not give its extent, as a name like N57E011.hgt or 11_385_803.png "
                         "would, so its samples are put {:.0f} m apart; set size = [x, z]",
                         map.extent() ? map.extent()->x / (map.size().x - 1) : 1));
    if (is_dim(map) && !plan.auto_levels && settings.heightmap.encoding == Encoding::automatic)
        warn(fmt::format(
            R"(is nowhere brighter than {:.1f}% of white; if its values are metres set encoding = "metres", or else "grey")",
            100 * map.highest()));
}

/// Finds what is wrong with the settings as a whole.
LandPlan plan_land(dio::Host host, const Settings& settings, std::shared_ptr<const Heightmap> map) {
    LandPlan plan = settings.land;
    plan.heightmap = std::move(map);
    plan.sea_level = settings.sea_level.value_or(0);
    if (settings.color_map && !plan.heightmap && !plan.size)
        throw dio::InputError(settings.color_map.place,
                              "a color_map cannot cover endless land; set heightmap or size");
    if (!plan.heightmap) return plan;
    doubt(host, settings, *plan.heightmap);
    plan.look = settings.look.value_or(plan.heightmap->provenance().is_real ? Look::automatic
                                                                            : Look::classic);
    return plan;
}

/// A store of tiles, and what draws them.
struct Tiles {
    Tiles(dio::Host host, std::shared_ptr<const Land> land, bool is_exact)
        : capacity(tile_capacity(host.frame(), is_exact)), renderer(host, capacity),
          streaming(
              host, capacity, [this](int slot, const Tile& tile) { renderer.upload(slot, tile); },
              is_exact) {
        streaming.set_land(std::move(land));
    }

    int capacity;
    PatchRenderer renderer;
    Streaming streaming;
};

class Terrain : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host host, const Settings& settings) {
        const Land land(plan_land(host, settings, load_heightmap(host, settings.heightmap)));
        if (settings.color_map) check_color_map(host, settings.color_map);
        if (settings.detail_map) host.image(settings.detail_map);
    }

    void configure() {
        if (settings.heightmap != heightmap_file_) {
            heightmap_ = load_heightmap(host, settings.heightmap);
            heightmap_file_ = settings.heightmap;
            country_.reset();
        }
        LandPlan plan = plan_land(host, settings, heightmap_);
        plan.seed = frame->seed;
        if (plan.look != Look::classic && !country_)
            country_ = std::make_shared<Country>(heightmap_);
        if (plan.look != Look::classic) plan.country = country_;
        plan.coarseness = mesh_coarseness(frame);
        constexpr double endless = 2e8;
        half_size_ = size_of(plan).value_or(glm::dvec2(endless)) / 2.0;
        plan.beach_level = beach_level();
        plan.has_water = has_water(plan);

        const bool new_land = !land_ || plan != land_->plan();
        if (new_land) {
            land_ = std::make_shared<Land>(std::move(plan));
            plinth_.reset();
            if (land_->has_plinth()) plinth_.emplace(host, *land_);
        }

        appearance_.configure(settings, land_);

        if (!tiles_ || tiles_->capacity != tile_capacity(frame, false))
            tiles_.emplace(host, land_, false);
        else if (new_land)
            tiles_->streaming.set_land(land_);
        if (new_land && exact_tiles_) exact_tiles_->streaming.set_land(land_);
    }

    bool is_outdated() const {
        const LandPlan& plan = land_->plan();
        return plan.beach_level != beach_level() || plan.has_water != has_water(plan);
    }

    void update() {
        const int upload_budget = frame->must_be_complete ? 0 : 24;
        for (std::optional<Tiles>* tiles : {&tiles_, &exact_tiles_})
            if (*tiles) (*tiles)->streaming.begin_frame(upload_budget);
        if (!frame->must_be_complete && !frame.view()->orthographic) look_around();

        const glm::dvec2 origin(frame.origin().x, frame.origin().z);
        host.set("self_bounds", glm::vec4(-land_->reach() - origin, land_->reach() - origin));
        const Climate& climate = land_->climate();
        host.set("self_waterline", climate.beach > 0 ? climate.sea_level - frame.origin().y : -1e9);
        const std::optional<float> tide = sea(&dio::Water::level);
        host.set("self_tide", tide && climate.beach > 0 ? *tide - frame.origin().y : -1e9);
        host.set("self_beach", std::max(climate.beach, 0.1f));
        appearance_.update(settings, *land_);
    }

    void draw(const dio::View& view) {
        const glm::vec3 eye = select(view).eye;
        host.set("self_eye", eye);
        tiles_for(view).renderer.draw(patches_,
                                      view->kind == DIO_VIEW_MAIN && appearance_.suits_tiles());
        if (plinth_) plinth_->draw();
    }

    /// Land is still, but for tiles that come and go.
    uint64_t stamp(const dio_view* view) {
        select(dio::View(*view));
        dio::Digest stamp;
        for (const Patch& patch : patches_)
            stamp.add(patch.placement.slots, patch.first_index, patch.index_count);
        return stamp.value();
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

    bool to_scene(double latitude, double longitude, double* x_z_off) const {
        if (place() == nullptr) return false;
        const auto [point, off_map] = place()->find({latitude, longitude});
        dio::store(glm::dvec3((point - 0.5) * land_->whole_size(), off_map), x_z_off);
        return true;
    }

    bool to_earth(double x, double z, double* latitude_longitude) const {
        if (place() == nullptr) return false;
        dio::store(place()->place_at(glm::dvec2(x, z) / land_->whole_size() + 0.5),
                   latitude_longitude);
        return true;
    }

    void aim(double /*time*/, dio_viewpoint* viewpoint) const {
        if (land_->biome())
            frame_land(*land_, settings.seen_from, *viewpoint);
        else if (!heightmap_ && !land_->size() && sea(&dio::Water::shore_level))
            frame_landing(*land_, *viewpoint);
    }

private:
    /// Fills `patches_`.
    Detail select(const dio::View& view) {
        Streaming& streaming = tiles_for(view).streaming;
        Detail detail = detail_for(frame, view);
        detail.reach *= far_view_gain(*land_, frame.origin());
        // In the data layers, the sea is opaque.
        if (const auto level = view->is_exact != 0 ? sea(&dio::Water::level) : std::nullopt;
            level && frame.origin().y > *level)
            detail.hidden_below = *level - 1;
        detail.skips_hidden =
            view->kind == DIO_VIEW_MAIN && !view->orthographic && is_camera_above_land();
        streaming.begin_view();
        // Each round reveals the next level of the tree.
        do
            select_patches(*land_, view, frame.origin(), detail, streaming, patches_);
        while (frame->must_be_complete && streaming.finish_view());
        return detail;
    }

    const Georeference* place() const {
        return heightmap_ && heightmap_->provenance().place ? &*heightmap_->provenance().place
                                                            : nullptr;
    }

    /// Only a real land is shaped by it.
    bool has_water(const LandPlan& plan) const {
        return plan.country && sea(&dio::Water::shore_level);
    }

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

    Tiles& tiles_for(const dio::View& view) {
        if (view->is_exact == 0) return tiles_.value();
        return exact_tiles_ ? *exact_tiles_ : exact_tiles_.emplace(host, land_, true);
    }

    bool is_camera_above_land() const {
        const glm::dvec3 camera = frame.origin();
        const double ground = height(camera.x, camera.z);
        return std::isfinite(ground) && camera.y > ground + 0.3;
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
        select_patches(*land_, dio::View(everywhere), frame.origin(), detail,
                       tiles_.value().streaming, patches_);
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
        Cover cover = land_->cover(climate, xz, spot, normal);
        const glm::vec3 color = appearance_.color_at(*land_, xz, cover);
        return {spot.height,
                {normal.x, normal.y, normal.z},
                {color.r, color.g, color.b},
                cover.fertility,
                spot.site};
    }

    HeightmapFile heightmap_file_;
    std::shared_ptr<const Heightmap> heightmap_;
    std::shared_ptr<const Country> country_;
    std::shared_ptr<const Land> land_;

    glm::dvec2 half_size_{0};
    std::optional<Tiles> tiles_;
    std::optional<Tiles> exact_tiles_; ///< Made when a view first wants them.
    std::vector<Patch> patches_;

    std::optional<Plinth> plinth_;
    Appearance appearance_{host};
};

constexpr dio_ground ground{sizeof ground, dio::method<&Terrain::height>,
                            dio::method<&Terrain::sample>, dio::method<&Terrain::sample_own>};

constexpr dio_earth earth{sizeof earth, dio::method<&Terrain::to_scene>,
                          dio::method<&Terrain::to_earth>};
constexpr dio_guide guide{sizeof guide, dio::method<&Terrain::aim>};

} // namespace
} // namespace terrain

DIO_PLUGIN(terrain::Terrain, "Endless islands, or the land of a heightmap or a survey") {
    plugin.pass<&terrain::Terrain::draw>("ground", DIO_STAGE_OPAQUE,
                                         {.stamp = dio::method<&terrain::Terrain::stamp>});
    plugin.service(DIO_SERVICE_GROUND, &terrain::ground);
    plugin.service(DIO_SERVICE_EARTH, &terrain::earth);
    plugin.service(DIO_SERVICE_GUIDE, &terrain::guide);
    plugin.hook("sun_visibility", "shadow.glsl");
}
