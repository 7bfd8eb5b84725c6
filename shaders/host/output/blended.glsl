// The transparent stage, in a view that records motion.
#define DIO_BLENDED
#include "forward.glsl"
