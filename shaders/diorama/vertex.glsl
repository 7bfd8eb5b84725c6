// For the last stage before the rasteriser: says where the vertex is.
#include "frame.glsl"

#if defined(DIO_MOVING) && defined(DIO_MOTION)
out vec3 dio_vertex_motion;
#endif

void dio_project(vec3 position) {
#if defined(DIO_MOVING) && defined(DIO_MOTION)
    dio_vertex_motion = vec3(0.0);
#endif
    gl_Position = dio_view_projection * vec4(position, 1.0);
#ifndef DIO_VIEW_MAIN
    gl_ClipDistance[0] = dot(dio_clip_plane, vec4(position, 1.0));
#endif
#ifdef DIO_POINTS
    gl_PointSize = 2.0;
#endif
}

// In a program that defines DIO_MOVING, it can also say where the vertex was dio_elapsed seconds
// ago, relative to where the camera is now. Where no view wants that, the compiler drops it.
#ifdef DIO_MOVING
void dio_project(vec3 position, vec3 previous) {
    dio_project(position);
#ifdef DIO_MOTION
    dio_vertex_motion = previous - position;
#endif
}
#endif
