/* The `entry` extension: the instance's place in its scene. */
#ifndef DIORAMA_EXTENSIONS_ENTRY_H
#define DIORAMA_EXTENSIONS_ENTRY_H

#include "../base.h"

#define DIO_EXTENSION_ENTRY "diorama.entry/1"

typedef struct dio_entry_api {
    uint32_t size;

    /* The seed for what two instances should not have in common, such as the places of trees: the
     * scene's own, mixed with the entry's id if the scene gives it one other than its name. */
    uint32_t (*seed)(const dio_host* host);
} dio_entry_api;

#endif
