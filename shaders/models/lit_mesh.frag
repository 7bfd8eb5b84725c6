// For materials that take a hand in their own lighting. The others need not compile it.
#include "transmission.glsl"

#include "mesh.frag"
