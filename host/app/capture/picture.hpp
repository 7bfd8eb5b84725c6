// Pictures, from the renderer into memory.
#pragma once

#include "app/shoot/shoot.hpp"
#include "format.hpp"

#include <functional>

namespace dio {

/// Rows run from the bottom up. The samples are in `bytes` or in `floats`, as its format wants.
struct Picture {
    glm::ivec2 size{0};
    int channels = 3;
    std::vector<uint8_t> bytes = {};
    std::vector<float> floats = {};
};

struct PictureRequest {
    Format format = Format::png;
    Layer layer = Layer::color;
    /// Colour is the mean of this many frames. Data is never blended: it is of each pixel's centre.
    int samples = 1;

    /// Told the share of the picture that each sample has added.
    std::function<void(double)> on_progress = [](double /*share*/) {};
    std::string texture = {}; ///< For Layer::own.
};

/// All of a plan that a request decides.
ShootPlan plan_for(const PictureRequest& request);

/// Draws the frame that the shoot has come to. Throws if a plugin fails.
Picture draw_picture(Renderer& renderer, Shoot& shoot, const PictureRequest& request);

Picture read_picture(const RenderTarget& target, Format format);

/// Where a sample lies, from a pixel's centre. Each has a row and a column of its own.
glm::dvec2 sample_offset(int index, int samples);

} // namespace dio
