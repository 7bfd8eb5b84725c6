/* The `lamps` service: lights that belong to a plugin's things, such as those in a model's file.
 * Whatever shades with lamps gathers those of every provider, once a frame. Main thread. */
#ifndef DIORAMA_SERVICES_LAMPS_H
#define DIORAMA_SERVICES_LAMPS_H

#include "../base.h"

#define DIO_SERVICE_LAMPS "diorama.lamps/1"

enum {
    DIO_LAMP_DISTANT = 1 /* Like the sun, it has a direction and a colour, and no place. */
};

typedef struct dio_lamp {
    double position[3]; /* In the world. */
    float color[3];     /* The radiance of white matte that faces it from one metre. */
    float direction[3]; /* The unit vector along which a spot or a distant lamp shines. */
    float range;        /* Metres at which it has faded to nothing. */
    float radius;       /* Metres within which it grows no brighter; default: 0.1. */
    /* Radians from a spot's axis between which it fades. Without `outer_cone` it shines all round.
     */
    float inner_cone, outer_cone;
    uint64_t flags; /* DIO_LAMP_ bits. */
} dio_lamp;

typedef struct dio_lamps {
    uint32_t size;
    /* Of dio_lamp: those that shine at the frame's time. It may be called before the provider's
     * `update`, and the array lasts until the next call. */
    dio_array (*list)(void* self);
} dio_lamps;

#endif
