// The tiles' textures for all of a real land at once. From afar they are finer than any tile's, so
// ridges and gullies stay crisp over a coarse mesh.
#pragma once

#include "tile.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace terrain {

class Overview {
public:
    /// Starts to paint it on the worker pool. Its textures are yet to be handed to shaders.
    Overview(dio::Host host, const std::shared_ptr<const Land>& land);

    /// Takes in what has been painted, or waits for it all. True once it is whole.
    bool finish(bool may_wait);

    /// Sets the inputs of overview.glsl.
    void offer() const;

    const Grid& heights() const { return heights_; }
    double spacing() const { return spacing_; }

private:
    using Row = std::vector<Painting>;

    void take_in(const Row& row, int top);

    dio::Host host_;
    glm::dvec2 corner_;
    double spacing_;
    Grid heights_;
    std::vector<dio::Job<Row>> rows_;
    size_t rows_taken_ = 0;
    dio::gl::Texture surface_;
    dio::gl::Texture layers_;
    dio::gl::Texture height_texture_;
};

} // namespace terrain
