/* Built against an ABI that this host does not have. */
#include <diorama/plugin.h>

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {sizeof plugin, DIO_ABI_VERSION + 41};
    return &plugin;
}
