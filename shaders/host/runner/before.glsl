// What goes before a shader plugin's file, which is compiled into every shader stage.
#include <diorama/frame.glsl>

#include "vertex.glsl"

uniform vec2 dio_target_size; // pixels of the buffer or the picture that is being drawn
uniform int dio_history_age;  // the frames that have gone into its buffers that last

// What only a fragment shader has is 0 in the others.
#if !defined(DIO_FRAGMENT) && !defined(dFdx)
#define dFdx(value) ((value)*0.0)
#define dFdy dFdx
#define dFdxFine dFdx
#define dFdyFine dFdx
#define dFdxCoarse dFdx
#define dFdyCoarse dFdx
#define fwidth dFdx
#define fwidthFine dFdx
#define fwidthCoarse dFdx
#define gl_FragCoord vec4(0.0)
#define gl_FrontFacing true
#define discard
#define dio_screen_uv() vec2(0.0)
#define dio_position() vec3(0.0)
#endif

// A mesh is also placed as it was a frame ago, which gives its motion.
#if defined(DIO_MESH) && defined(DIO_VERTEX)
#define dio_time (dio_time - dio_seconds_back)
#endif
