// The one hook point that the data layers share with lighting.glsl.
#include "surface.glsl"

// Changes a surface before it is lit: wetness, snow.
#pragma hook surface(inout DioSurface surface)
