// Smooths the edges of one frame by itself.
#include "smooth_edge.glsl"
#include <diorama/scene.glsl>

layout(location = 0) out vec4 result;

// In encoded brightness; the dither stays below it. A supersampled picture needs less help, and
// keeps its textures crisp.
const float FAINTEST_EDGE = DIO_QUALITY >= DIO_QUALITY_HIGH ? 0.06 : 0.03;

void main() {
    result = vec4(smooth_edge(dio_scene_color, dio_view_size, FAINTEST_EDGE, 0.75), 1.0);
}
