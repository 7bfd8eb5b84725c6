/* The `bodies` service: solid things that others make way for. Water parts round those that float
 * and draws their wakes; grass does not grow through those that stand. Main thread. Those of every
 * provider count. */
#ifndef DIORAMA_SERVICES_BODIES_H
#define DIORAMA_SERVICES_BODIES_H

#include "../base.h"

#define DIO_SERVICE_BODIES "diorama.bodies/1"

/* What is asked for. */
enum {
    DIO_BODIES_FLOATING = 1,
    DIO_BODIES_STANDING = 2,  /* All that do not float. */
    DIO_BODIES_SCATTERED = 4, /* Also those that are strewn without end, and not placed by hand. */
    /* Only where they are on the map matters, so do not ask the water for its waves. This is asked
     * in every simulate step. */
    DIO_BODIES_ROUGHLY = 8
};

#define DIO_UNDERSIDE_SIDE 32

/* A box that is about upright, and the shape in it. */
typedef struct dio_body {
    uint64_t id;      /* The same from frame to frame, and no other's of this provider. */
    double center[3]; /* In the world. */
    float axes[9];    /* Three vectors from the centre to faces. The second points up. */
    uint32_t shape;   /* Bodies with different undersides have different numbers. */
    /* How low the shape reaches along the second axis, from -1 to 1, or 2 where there is none of
     * it. It has a value for the middle of each cell of a square of DIO_UNDERSIDE_SIDE, in rows
     * that run along the first axis. Null for a shape that fills its box. */
    const float* underside;
} dio_body;

typedef struct dio_bodies {
    uint32_t size;
    /* Of dio_body, at the frame's time: at least those within `radius` of the frame's origin on the
     * map. `wanted` are DIO_BODIES_ bits. It may be called before the provider's `update`, and the
     * array lasts until the next call; the undersides, until the frame ends. */
    dio_array (*list)(void* self, uint32_t wanted, double radius);
} dio_bodies;

#endif
