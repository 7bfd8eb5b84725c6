/* Calls a function that nothing defines. */
#include <diorama/plugin.h>

const dio_plugin* defined_nowhere(void);

const dio_plugin* diorama_plugin(void) {
    return defined_nowhere();
}
