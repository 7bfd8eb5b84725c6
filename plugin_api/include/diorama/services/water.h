/* The `water` service: one body of water, as it is drawn. Main thread. Of several providers,
 * the highest at a point counts. */
#ifndef DIORAMA_SERVICES_WATER_H
#define DIORAMA_SERVICES_WATER_H

#include "../base.h"

#define DIO_SERVICE_WATER "diorama.water/1"

typedef struct dio_water {
    uint32_t size;
    /* The height of the surface without waves, or -INFINITY outside this body. Land may be above
     * it. */
    double (*level)(void* self, double x, double z);
    /* The same with waves. Also writes the unit normal, unless `normal` is null. */
    double (*height)(void* self, double x, double z, double time, float* normal);

    /* The level at which shores have formed: `level` without its tides. Optional. */
    double (*shore_level)(void* self, double x, double z);
} dio_water;

#endif
