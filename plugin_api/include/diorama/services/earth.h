/* The `earth` service: where on Earth the scene is. Latitudes and longitudes are degrees on WGS 84.
 * Main thread. Of several providers, the first that answers counts. */
#ifndef DIORAMA_SERVICES_EARTH_H
#define DIORAMA_SERVICES_EARTH_H

#include "../base.h"

#define DIO_SERVICE_EARTH "diorama.earth/1"

/* Each function returns false, and writes nothing, if the provider's land has no place. */
typedef struct dio_earth {
    uint32_t size;
    /* Writes x and z, and then the true metres by which the place is off the map: 0 on it. */
    bool (*to_scene)(void* self, double latitude, double longitude, double* x_z_off);
    /* Writes the latitude and the longitude. */
    bool (*to_earth)(void* self, double x, double z, double* latitude_longitude);
} dio_earth;

#endif
