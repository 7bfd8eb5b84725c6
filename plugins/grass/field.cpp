#include "field.hpp"

namespace grass {

void Field::stream(double radius, double lookahead) {
    follow_scene();
    const dio::Frame frame = host_.frame();
    const glm::dvec2 camera(frame.origin().x, frame.origin().z);
    const auto for_slots = [&](auto visit) {
        for_cells_near(camera, radius + lookahead, tile_size,
                       [&](glm::ivec2 cell, double distance) {
                           if (is_in_field(cell, tile_size))
                               visit(cell, request(cell, distance), distance <= radius);
                       });
    };
    // Every job is queued before the first is waited for.
    for_slots([](glm::ivec2, Slot&, bool) {});

    const uint64_t water_revision = host_.service_revision(DIO_SERVICE_WATER);
    int early_uploads = 2; // Spreads a new row of tiles over several frames.
    for_slots([&](glm::ivec2 cell, Slot& slot, bool needed) {
        const bool waits = needed && frame->must_be_complete;
        if (slot.job && (waits || (slot.job.is_done() && (needed || early_uploads-- > 0)))) {
            slot.tile = slot.job.take();
            upload(cell, slot);
        } else if (slot.tile && needed && slot.water_revision != water_revision) {
            upload(cell, slot);
        }
    });
}

std::optional<Plot> Field::plot(glm::ivec2 cell) const {
    const glm::ivec2 tile = tile_of(cell);
    const Slot* slot = tiles_.find(tile);
    if (!slot || !slot->tile || !is_in_field(cell, plot_size)) return std::nullopt;
    const RootRange roots = slot->tile->roots(cell);
    if (roots.is_bare()) return std::nullopt;

    const glm::dvec2 corner = glm::dvec2(cell) * plot_size;
    const glm::ivec2 texel = dio::wrapped_cell(tile, tiles_.side()) * tile_texels + tile_margin +
                             place_in_tile(cell) * texels_per_plot;
    const dio::Frame frame = host_.frame();
    return Plot{.cell = cell,
                .low = frame.relative({corner.x, roots.low, corner.y}),
                .high = frame.relative({corner.x + plot_size, roots.high, corner.y + plot_size}),
                .texel = glm::vec2(texel) + 0.5f};
}

void Field::set_inputs() const {
    constexpr double endless = 1e30;
    const glm::dvec2 half = settings_.size.value_or(glm::dvec2(endless)) / 2.0;
    const glm::dvec2 camera(host_.frame().origin().x, host_.frame().origin().z);
    host_.set("self_bounds", glm::vec4(-half - camera, half - camera));
    host_.set_texture("self_ground_shape", shape_);
    host_.set_texture("self_ground_soil", soil_);
}

void Field::follow_scene() {
    const int side = dio::window_side(settings_.distance + tile_size, tile_size);
    const uint64_t ground_revision = host_.service_revision(DIO_SERVICE_GROUND);
    if (std::exchange(ground_revision_, ground_revision) != ground_revision) tiles_.clear();
    if (side == tiles_.side()) return;

    tiles_ = dio::SlidingWindow<Slot>(side);
    const glm::ivec2 size(side * tile_texels);
    shape_ = dio::gl::make_texture({.format = GL_RGBA32F, .size = size});
    soil_ = dio::gl::make_texture({.format = GL_RGBA16F, .size = size});
    set_inputs();
}

bool Field::is_in_field(glm::ivec2 cell, double cell_size) const {
    if (!settings_.size) return true;
    const glm::dvec2 gap = glm::abs((glm::dvec2(cell) + 0.5) * cell_size) - cell_size / 2;
    return gap.x < settings_.size->x / 2 && gap.y < settings_.size->y / 2;
}

Field::Slot& Field::request(glm::ivec2 cell, double distance) {
    Slot& slot = tiles_.claim(cell);
    if (slot.job || slot.tile) return slot;
    slot.job = host_.submit(static_cast<float>(distance),
                            [cell, ground = host_.ground()] { return GroundTile(cell, ground); });
    return slot;
}

void Field::upload(glm::ivec2 cell, Slot& slot) {
    if (!slot.tile) return;
    // The water service is for the main thread only.
    slot.tile->flood(host_.water());
    slot.water_revision = host_.service_revision(DIO_SERVICE_WATER);
    const glm::ivec2 corner = dio::wrapped_cell(cell, tiles_.side()) * tile_texels;
    const auto write = [corner](GLuint texture, const std::vector<glm::vec4>& texels) {
        glTextureSubImage2D(texture, 0, corner.x, corner.y, tile_texels, tile_texels, GL_RGBA,
                            GL_FLOAT, texels.data());
    };
    write(shape_, slot.tile->shape());
    write(soil_, slot.tile->soil());
}

} // namespace grass
