/* A map: heights or a picture, with its extent and its place on Earth. A reader of maps hands over
 * the bytes of this struct and then, from byte `size` on, the samples as in dio_image. */
#ifndef DIORAMA_MAP_H
#define DIORAMA_MAP_H

#include "resources.h"

#define DIO_MAP_PLACES 33

/* The most samples a side that a plugin need accept. A reader makes a larger map smaller. */
#define DIO_MAP_MOST_HEIGHTS 8193
#define DIO_MAP_MOST_PIXELS 16384

/* An edge is that of the outermost cells, half a sample beyond their middles. */
typedef struct dio_map {
    uint32_t size;
    int32_t width, height;
    /* Heights are one channel of floats, in metres, with NaN for a void. All else is a picture. */
    int32_t channels;
    dio_sample_type type;
    uint32_t is_placed; /* 1 if `places` is filled in. */

    double extent[2]; /* Metres from edge to edge, across and down; 0 if the file does not say. */
    double edges[4];  /* Left, top, right and bottom in the file's own coordinates; or zeros. */
    double unit;      /* The metres that one unit of the file's heights was taken for; default 1. */
    /* Latitude and longitude on WGS 84, in degrees, at even steps from edge to edge, row by row. */
    double places[DIO_MAP_PLACES * DIO_MAP_PLACES][2];
    /* A warning to follow the file's name, such as "is read at half its size"; or empty. */
    char remark[512];
} dio_map;

#endif
