/* The `files` extension: what readers give besides image files. A call that fails returns null or
 * 0; see dio_host.get_error. */
#ifndef DIORAMA_EXTENSIONS_FILES_H
#define DIORAMA_EXTENSIONS_FILES_H

#include "../resources.h"

#define DIO_EXTENSION_FILES "diorama.files/1"

typedef struct dio_bytes {
    uint32_t size;
    const char* bytes;
    uint64_t length;
} dio_bytes;

typedef struct dio_files_api {
    uint32_t size;

    /* An image file that lies in memory, as inside a model; `name` is for messages. Release it
     * with dio_resources_api.release_image. Any thread. */
    const dio_image* (*decode_image)(const dio_host* host, const char* name, const char* bytes,
                                     uint64_t length);
    /* Like dio_resources_api.load_texture, and released in the same way, but of an image that the
     * instance holds. Nothing else shares the texture, so its parameters may be changed. */
    uint32_t (*make_texture)(const dio_host* host, const dio_image* image, uint32_t flags);

    /* Has a reader make a "model" (a binary glTF) or a "map" (see map.h) of a file. A map has no
     * bytes if no reader of maps declares the file's extension. Any thread. */
    const dio_bytes* (*load)(const dio_host* host, const char* kind, const char* path);
    /* Gives back what this table has loaded. Any thread. */
    void (*release)(const dio_host* host, const void* loaded);
} dio_files_api;

#endif
