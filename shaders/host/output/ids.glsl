// Records whose a surface is, where something wants to know; see pixel.glsl.

uniform uint dio_instance;

#if defined(DIO_KEEPS_SURFACES) && !defined(DIO_BLENDED)
#define DIO_STORES_IDS
layout(location = 2) out uvec2 dio_stored_id;
#endif

void dio_store_id(uint object) {
#ifdef DIO_STORES_IDS
    dio_stored_id = uvec2(dio_instance, object);
#endif
}
