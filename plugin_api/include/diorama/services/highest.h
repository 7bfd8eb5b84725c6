/* The highest of all providers of ground and of water, for C. services.hpp is the same for C++. */
#ifndef DIORAMA_SERVICES_HIGHEST_H
#define DIORAMA_SERVICES_HIGHEST_H

#include "../host.h"
#include "ground.h"
#include "water.h"

#include <math.h>

/* A fertile plain at y = 0 if nothing offers any land. Any thread. */
static inline dio_ground_sample dio_highest_ground(const dio_host* host, double x, double z) {
    const double xz[2] = {x, z};
    const dio_ground_sample plain = {0, {0, 1, 0}, {0.1f, 0.15f, 0.04f}, 1, 0};
    dio_ground_sample highest = plain;
    void* self = 0;
    const void* table = 0;
    for (uint32_t index = 0;
         (table = host->services->find(host, DIO_SERVICE_GROUND, index, &self)) != 0; ++index) {
        dio_ground_sample sample = plain;
        ((const dio_ground*)table)->sample(self, xz, 1, &sample, sizeof sample);
        if (index == 0 || sample.height > highest.height) highest = sample;
    }
    return highest;
}

/* With waves, at the frame's time; -INFINITY where there is none. */
static inline double dio_highest_water(const dio_host* host, double x, double z) {
    double highest = -HUGE_VAL;
    void* self = 0;
    const void* table = 0;
    for (uint32_t index = 0;
         (table = host->services->find(host, DIO_SERVICE_WATER, index, &self)) != 0; ++index) {
        const double height = ((const dio_water*)table)->height(self, x, z, host->frame->time, 0);
        if (height > highest) highest = height;
    }
    return highest;
}

#endif
