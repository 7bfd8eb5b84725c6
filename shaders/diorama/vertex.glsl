// For the last stage before the rasteriser: says where the vertex is.
#include "frame.glsl"

void dio_project(vec3 position) {
    gl_Position = dio_view_projection * vec4(position, 1.0);
#ifndef DIO_VIEW_MAIN
    gl_ClipDistance[0] = dot(dio_clip_plane, vec4(position, 1.0));
#endif
#ifdef DIO_POINTS
    gl_PointSize = 2.0;
#endif
}
