// Sets the uniforms that <diorama/frame.glsl> declares.
#pragma once

#include "camera.hpp"
#include "core/shaders/inputs.hpp"

#include <diorama/frame.h>

namespace dio {

void set_frame_inputs(Inputs& inputs, const dio_frame& frame, const Camera& camera);
/// How a frame's main view differs from a plain one of the camera.
struct Sampling {
    glm::dvec2 jitter{0};   ///< As a share of the picture.
    double enlargement = 1; ///< That a resolve pass will make.
};

/// And those that <diorama/history.glsl> does.
void set_history_inputs(Inputs& inputs, const dio_frame& frame, const Camera& previous,
                        glm::dvec2 size, const Sampling& sampling);

void set_view_inputs(Inputs& inputs, const dio_view& view);

} // namespace dio
