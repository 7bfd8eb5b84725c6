// The picture of a progress bar under a line of text. Needs no OpenGL, no font file and no panel.
#pragma once

#include <diorama/grid.hpp>

#include <glm/gtc/type_precision.hpp>

#include <string>

namespace dio {

/// Bottom row first. `share` is from 0 to 1; each pixel is repeated `zoom` times each way.
Grid<glm::u8vec4> draw_progress_card(const std::string& text, double share, int zoom);

inline constexpr glm::u8vec4 progress_backdrop{24, 28, 36, 255};

} // namespace dio
