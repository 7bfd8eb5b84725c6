/* A plugin: a shared library NAME.so that exports one function, diorama_plugin().
 *
 * A scene makes any number of instances. Each gets `state_size` zeroed bytes from the host, which
 * every callback receives as `self`. Any callback may be null. One that fails stops its instance.
 */
#ifndef DIORAMA_PLUGIN_H
#define DIORAMA_PLUGIN_H

#include "host.h"
#include "passes.h"

typedef struct dio_plugin {
    uint32_t size;
    uint32_t abi_version; /* DIO_ABI_VERSION. */
    const char* help;     /* One line. */

    dio_array params;   /* Of dio_param. */
    dio_array passes;   /* Of dio_pass. */
    dio_array hooks;    /* Of dio_hook. */
    dio_array services; /* Of dio_service. */

    uint32_t state_size; /* The state is aligned as malloc aligns. */

    /* Reads the files that the parameters name and finds what is wrong with them, for
     * `diorama check`. There is no instance and no OpenGL. */
    dio_status (*check)(const dio_host* host);
    /* If this fails it leaves nothing behind, and `destroy` is not called. */
    dio_status (*create)(void* self, const dio_host* host);
    void (*destroy)(void* self, const dio_host* host);
    /* Follows `create`, and every change of a parameter, the quality or the seed. An animated
     * parameter changes in every step, so redo only what the change calls for. */
    dio_status (*configure)(void* self, const dio_host* host);
    /* Once for each drawn frame, before any pass: streaming, and inputs for hooks. */
    dio_status (*update)(void* self, const dio_host* host);

    /* For a plugin that `configure` fits to another's service. Asked before each step and frame,
     * once all entries are running: true has `configure` called again. */
    bool (*is_outdated)(void* self, const dio_host* host);
} dio_plugin;

/* The descriptor, and all that it points to, lasts as long as the library is loaded. */
DIO_EXPORT const dio_plugin* diorama_plugin(void);

#endif
