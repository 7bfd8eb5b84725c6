// The tiling patterns of the land. Each channel has a mean of a half.
#include <diorama/frame.glsl>

uniform sampler2DArray self_patterns;

const float GROUND_PATTERN = 0.0; // grass, sand, earth, and blotches
const float CLIFF_PATTERN = 1.0;  // the slopes across and down, the shade and the height
const float GULLY_PATTERN = 2.0;  // heights, of hillsides that fall four ways
const float GULLY_SLOPES = 3.0;   // across them
const float PATTERN_TEXELS = 512.0;

// Below high quality the largest mipmap is left out. It does not fit a processor's cache, and each
// pattern is laid a second time, smaller.
const float FIRST_LEVEL = DIO_QUALITY >= DIO_QUALITY_HIGH ? 0.0 : 1.0;

// A place in a pattern (xy), the pattern, and the mipmap level. Gives -0.5 to 0.5.
vec4 pattern_at(vec4 place) {
    return textureLod(self_patterns, place.xyz, max(place.w, FIRST_LEVEL)) - 0.5;
}
