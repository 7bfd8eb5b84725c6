/* Every header of the ABI compiles as C99. */
#include <diorama/extensions/entry.h>
#include <diorama/extensions/files.h>
#include <diorama/extensions/history.h>
#include <diorama/gl.h>
#include <diorama/map.h>
#include <diorama/plugin.h>
#include <diorama/reader.h>
#include <diorama/services/bodies.h>
#include <diorama/services/earth.h>
#include <diorama/services/ground.h>
#include <diorama/services/guide.h>
#include <diorama/services/highest.h>
#include <diorama/services/lamps.h>
#include <diorama/services/overcast.h>
#include <diorama/services/sun.h>
#include <diorama/services/water.h>
#include <diorama/services/wind.h>

uint32_t plugin_size_in_c(void) {
    return sizeof(dio_plugin);
}
