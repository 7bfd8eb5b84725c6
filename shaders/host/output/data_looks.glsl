// The data layers with normals and albedo, which take all the work of a surface's look.
#define DIO_LOOKS
#include "data.glsl"
