// Hands a wind sea to the shaders: the inputs of sea.glsl.
#pragma once

#include "whitecaps.hpp"
#include "wind_sea.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

#include <glm/ext/vector_uint4_sized.hpp>

namespace water {

class SeaMaps {
public:
    explicit SeaMaps(dio::Host host);

    void update(WindSea& sea);

private:
    struct ShapeMap {
        dio::gl::Texture texture;
        uint64_t serial = 0;
    };

    /// Of a cascade's lingering folds.
    struct Moments {
        double mean = 0;
        double deviation = 1;
        double skewness = 0;
    };

    /// Uploads it, unless one of the two maps has it. `spared` is not written over.
    GLuint offer(const WindSea::Shape& shape, GLuint spared);
    Moments upload_looks(WindSea& sea, int index, bool has_foam);

    dio::Host host_;
    std::array<ShapeMap, 2> shapes_;
    std::vector<dio::Grid<glm::vec4>> shape_levels_;
    dio::gl::Texture looks_;
    dio::Grid<glm::u8vec4> texels_;
    std::vector<dio::Grid<glm::u8vec4>> look_levels_;
    std::array<FoldMemory, shaping_cascades> memories_;
    std::optional<std::pair<uint64_t, double>> shown_; ///< The revision and time of `looks_`.
};

} // namespace water
