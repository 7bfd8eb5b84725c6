// Records how a surface has moved, in a view that wants to know; see dio_scene_motion.

#if defined(DIO_MOVING) && defined(DIO_MOTION)
in vec3 dio_vertex_motion;
#else
const vec3 dio_vertex_motion = vec3(0.0);
#endif

#if defined(DIO_MOTION) && !defined(DIO_DATA)
layout(location = 1) out vec4 dio_stored_motion;
#endif

void dio_store_motion(vec3 motion, float restlessness) {
#if defined(DIO_MOTION) && !defined(DIO_DATA)
    dio_stored_motion = vec4(motion, clamp(restlessness, 0.0, 1.0));
#endif
}
