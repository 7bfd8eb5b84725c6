// Draws the grass into a view: plots are culled here, and their blades by a compute shader that
// feeds an indirect draw.
#pragma once

#include "simulation.hpp"

namespace grass {

class BladeRenderer {
public:
    BladeRenderer(dio::Host host, const Settings& settings);

    void draw(const dio::View& view, const Field& field, const Simulation& simulation);

private:
    struct SeenPlot {
        Plot plot;
        float distance = 0;
    };

    bool tessellates() const;
    void find_plots(const dio::View& view, const Detail& detail, const Field& field);
    void cull(std::span<const Batch> batches) const;
    void draw_culled(std::span<const Batch> batches) const;

    dio::Host host_;
    const Settings& settings_;
    dio::Program cull_ = host_.program("cull.comp");
    dio::Program strips_ = host_.program("strip.vert blade.frag", "DIO_MOVING");
    dio::Program patches_ =
        host_.program("patch.vert patch.tesc patch.tese blade.frag", "DIO_MOVING");

    std::vector<SeenPlot> plots_;
    std::vector<Batch> batches_;
    StripIndices strip_indices_{Detail::max_segments()};
    int round_blades_;
    dio::gl::Buffer indices_ = dio::gl::make_buffer_of(strip_indices_.indices());
    dio::gl::Buffer batch_buffer_;
    dio::gl::Buffer ribbons_;
    dio::gl::Buffer commands_;
    dio::gl::Texture ribbon_texture_;
    dio::gl::VertexArray vertex_array_ = dio::gl::make_vertex_array();
};

} // namespace grass
