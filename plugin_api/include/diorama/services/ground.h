/* The `ground` service: the land, as it is drawn nearest to the camera. Any thread. Of several
 * providers, the highest at a point counts. */
#ifndef DIORAMA_SERVICES_GROUND_H
#define DIORAMA_SERVICES_GROUND_H

#include "../base.h"

#define DIO_SERVICE_GROUND "diorama.ground/1"

typedef struct dio_ground_sample {
    double height; /* -INFINITY where there is no land. */
    float normal[3];
    float color[3];  /* The albedo, as seen from afar. */
    float fertility; /* 1 in a meadow; 0 on sand, cliffs, snow, sites and the sea bed. */
    float site;      /* 1 on a flattened site, falling to 0 at the edge of its slopes. */
} dio_ground_sample;

typedef struct dio_ground {
    uint32_t size;
    /* The height alone, which is cheaper than a sample. */
    double (*height)(void* self, double x, double z);
    /* Samples `count` points, given as x, z pairs, into structs `stride` bytes apart. */
    void (*sample)(void* self, const double* xz, uint32_t count, dio_ground_sample* samples,
                   uint32_t stride);

    /* The same, of the land as its own settings make it: not as it has adapted to other plugins,
     * such as by a beach at the water's level. For placing what must stay where it is when those
     * change. Optional, for a land that does not adapt. */
    void (*sample_own)(void* self, const double* xz, uint32_t count, dio_ground_sample* samples,
                       uint32_t stride);
} dio_ground;

#endif
