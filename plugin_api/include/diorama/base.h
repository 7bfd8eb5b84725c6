/* What every other header builds on.
 *
 * Rules that hold throughout the ABI:
 * - A struct that is passed alone starts with its size. A struct that is passed in an array has
 *   its size in the array's stride. Both grow only at their end, and zero means "default".
 * - No struct ends in padding, so that a field that is added always changes the size.
 * - Bits that have no name yet must be zero; the host refuses them.
 * - Calls are made on the main thread unless their comment says "any thread".
 * - A pointer argument is borrowed for the call. Strings are UTF-8. Nothing is freed by the side
 *   that did not allocate it.
 * - Units are metres, seconds and degrees. Y is up, north is -Z, east is +X. Matrices are
 *   column-major.
 */
#ifndef DIORAMA_BASE_H
#define DIORAMA_BASE_H

#include <stdbool.h>
#include <stdint.h>

/* A host loads plugins built against this version or an earlier one. */
#define DIO_ABI_VERSION 2

/* The host as one plugin instance sees it; see host.h. */
typedef struct dio_host dio_host;

/* Anything but DIO_OK comes with a message; see dio_host.set_error. */
typedef uint32_t dio_status;
enum {
    DIO_OK = 0,
    DIO_FAILED = 1,   /* Something broke while running. */
    DIO_BAD_INPUT = 2 /* The scene, or a file that it names, is at fault. */
};

/* `count` structs, `stride` bytes apart. This struct itself never grows. */
typedef struct dio_array {
    const void* items;
    uint32_t count;
    uint32_t stride;
} dio_array;

/* Initialises a dio_array from a C array. */
#define DIO_ARRAY(array)                                                                           \
    { (array), sizeof(array) / sizeof((array)[0]), sizeof((array)[0]) }

#ifdef __cplusplus
#define DIO_EXPORT extern "C" __attribute__((visibility("default")))
#else
#define DIO_EXPORT __attribute__((visibility("default")))
#endif

#endif
