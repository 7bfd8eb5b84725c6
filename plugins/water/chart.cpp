#include "chart.hpp"

#include "bilinear.hpp"

namespace water {
namespace {

constexpr double reach = 127.5; // Texels: the 126 that shaders use, and their filter's diagonal.

} // namespace

Chart::Chart(dio::Host host, Sounder sounder, glm::vec4 blank, double spacing, double level)
    : host_(host), sounder_(sounder), blank_(blank), spacing_(spacing), level_(level),
      near_(dio::window_side(reach, sounding_side)),
      texture_(dio::gl::make_texture({.format = GL_RGBA32F,
                                      .size = glm::ivec2(near_.side() * sounding_side),
                                      .wrap = GL_REPEAT})) {
    glClearTexImage(texture_, 0, GL_RGBA, GL_FLOAT, &blank_);
}

auto Chart::work(glm::i64vec2 tile) const {
    return [tile, sounder = sounder_, spacing = spacing_, level = level_, ground = host_.ground()] {
        return sounder(tile, spacing,
                       [&](glm::dvec2 point) { return level - ground.height(point); });
    };
}

void Chart::stream() {
    const dio::Frame frame = host_.frame();
    const auto for_tiles = [&](auto visit) {
        dio::for_cells_near(dio::xz(frame.origin()) / spacing_, reach, sounding_side, visit);
    };
    // Every job is queued before the first is waited for.
    for_tiles([&](glm::i64vec2 tile, double distance) {
        Slot& slot = near_.claim(tile);
        if (slot.job || slot.soundings) return;
        slot.job = host_.submit(static_cast<float>(distance * spacing_), work(tile));
        upload(tile, nullptr);
    });
    for_tiles([&](glm::i64vec2 tile, double) {
        Slot& slot = near_.claim(tile);
        if (slot.job && (frame->must_be_complete || slot.job.is_done()))
            slot.soundings = slot.job.take();
        if (slot.soundings && !std::exchange(slot.is_uploaded, true))
            upload(tile, &*slot.soundings);
    });
}

glm::vec4 Chart::placing() const {
    const double side = near_.side() * sounding_side;
    return {glm::fract((dio::xz(host_.frame().origin()) / spacing_ + 0.5) / side),
            1 / (side * spacing_), 1 / (reach * spacing_)};
}

glm::vec4 Chart::at(glm::dvec2 point) {
    constexpr double farthest = 1e12;
    if (!(glm::length(point) < farthest)) return blank_;
    return bilinear(point / spacing_, [this](glm::i64vec2 texel) {
        const glm::ivec2 within = dio::wrapped_cell(texel, sounding_side);
        return tile_at((texel - glm::i64vec2(within)) / int64_t{sounding_side})[within];
    });
}

const Soundings& Chart::tile_at(glm::i64vec2 tile) {
    if (near_.find(tile) != nullptr) {
        Slot& slot = near_.claim(tile);
        if (slot.job) slot.soundings = slot.job.take();
        if (slot.soundings) return *slot.soundings;
    }
    constexpr size_t most_others = 256;
    const std::pair key(tile.x, tile.y);
    if (const auto found = others_.find(key); found != others_.end()) return found->second;
    if (others_.size() == most_others) others_.clear();
    return others_[key] = work(tile)();
}

void Chart::upload(glm::i64vec2 tile, const Soundings* soundings) const {
    const glm::ivec2 corner = dio::wrapped_cell(tile, near_.side()) * sounding_side;
    if (soundings != nullptr)
        glTextureSubImage2D(texture_, 0, corner.x, corner.y, sounding_side, sounding_side, GL_RGBA,
                            GL_FLOAT, soundings->cells.data());
    else
        glClearTexSubImage(texture_, 0, corner.x, corner.y, 0, sounding_side, sounding_side, 1,
                           GL_RGBA, GL_FLOAT, &blank_);
}

} // namespace water
