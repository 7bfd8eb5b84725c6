/* The `guide` service: a plugin's say in where the main camera is, as for following a thing or
 * framing it. The host asks every provider in the scene's order, whenever the time changes and
 * before `update`. Main thread. */
#ifndef DIORAMA_SERVICES_GUIDE_H
#define DIORAMA_SERVICES_GUIDE_H

#include "../base.h"

#define DIO_SERVICE_GUIDE "diorama.guide/1"

/* What has been chosen, by the scene or by an earlier provider, and is not just a default. */
enum { DIO_CHOSEN_POSITION = 1, DIO_CHOSEN_LOOK_AT = 2, DIO_CHOSEN_FAR = 4, DIO_CHOSEN_SPEED = 8 };

/* As the keys of a scene's [camera]. With `guided = false` there, the host keeps its own pose
 * and lens. */
typedef struct dio_viewpoint {
    uint32_t size;
    uint32_t chosen; /* DIO_CHOSEN_ bits. */
    double position[3];
    double look_at[3];
    double far;
    double speed;
    double fov;    /* Vertical, in degrees. */
    double aspect; /* The picture's width over its height. Only to be read. */
    double roll;   /* Degrees. */
    double near;
    double extent; /* Above 0, it makes the camera orthographic. It arrives as 0. */
} dio_viewpoint;

typedef struct dio_guide {
    uint32_t size;
    /* The result must depend on nothing but `time` and the settings. */
    void (*aim)(void* self, double time, dio_viewpoint* viewpoint);
} dio_guide;

#endif
