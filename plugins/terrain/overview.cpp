#include "overview.hpp"

namespace terrain {
namespace {

double spacing_for(const Land& land, const dio::Frame& frame) {
    const glm::dvec2 size = land.whole_size();
    const glm::dvec2 samples = land.plan().heightmap->size();
    const double least = frame.by_quality(768, 1280, 1536, 3072);
    const double most = frame.by_quality(1024, 2048, 4096, 4096);
    // A square map of so many texels a side, or as many in another shape.
    const double side = std::clamp(std::sqrt(samples.x * samples.y), least, most);
    return std::max(std::sqrt(size.x * size.y) / side, std::max(size.x, size.y) / 8000);
}

} // namespace

Overview::Overview(dio::Host host, const std::shared_ptr<const Land>& land)
    : host_(host), corner_(land->whole_size() / -2.0), spacing_(spacing_for(*land, host.frame())) {
    const glm::ivec2 squares =
        glm::max(glm::ceil(land->whole_size() / (spacing_ * tile_samples)), 1.0);
    for (int row = 0; row < squares.y; ++row)
        rows_.push_back(host.submit(0, [land, row, squares, corner = corner_, spacing = spacing_] {
            Row painted;
            for (int column = 0; column < squares.x; ++column)
                painted.push_back(paint_square(
                    *land, corner + glm::dvec2(column, row) * (spacing * tile_samples), spacing));
            return painted;
        }));

    heights_ = Grid(squares * tile_samples);
    const dio::gl::TextureDesc mipmapped{.size = heights_.size,
                                         .levels = dio::gl::mip_levels(heights_.size)};
    surface_ = dio::gl::make_texture(mipmapped);
    layers_ = dio::gl::make_texture(mipmapped);
    height_texture_ = dio::gl::make_texture({.format = GL_R32F, .size = heights_.size});
}

bool Overview::finish(bool may_wait) {
    if (rows_taken_ == rows_.size()) return true;
    for (; rows_taken_ < rows_.size(); ++rows_taken_) {
        if (!may_wait && !rows_[rows_taken_].is_done()) return false;
        take_in(rows_[rows_taken_].take(), static_cast<int>(rows_taken_) * tile_samples);
    }
    glTextureSubImage2D(height_texture_, 0, 0, 0, heights_.size.x, heights_.size.y, GL_RED,
                        GL_FLOAT, heights_.cells.data());
    for (const GLuint texture : {GLuint{surface_}, GLuint{layers_}}) {
        host_.make_mipmaps(texture);
        glTextureParameteri(texture, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }
    return true;
}

void Overview::take_in(const Row& row, int top) {
    for (glm::ivec2 corner(0, top); const Painting& square : row) {
        for (const auto& [texture, texels] :
             {std::pair(GLuint{surface_}, &square.surface), {GLuint{layers_}, &square.layers}})
            glTextureSubImage2D(texture, 0, corner.x, corner.y, tile_samples, tile_samples, GL_RGBA,
                                GL_UNSIGNED_BYTE, texels->data());
        dio::for_each_cell(glm::ivec2(tile_samples), [&](glm::ivec2 cell) {
            heights_[corner + cell] = square.heights[cell.y * tile_samples + cell.x];
        });
        corner.x += tile_samples;
    }
}

void Overview::offer() const {
    const glm::dvec2 size = glm::dvec2(heights_.size) * spacing_;
    const glm::dvec2 origin = dio::xz(host_.frame().origin());
    host_.set("self_overview_place",
              glm::vec4((origin - corner_ + spacing_ / 2) / size, 1.0 / size));
    host_.set("self_overview_spacing", spacing_);
    host_.set_texture("self_overview_surface", surface_);
    host_.set_texture("self_overview_layers", layers_);
    host_.set_texture("self_overview_heights", height_texture_);
}

} // namespace terrain
