/* Nothing but hooks: a veil in front of every surface, and a shadow over all that is east of 0. */
#include <diorama/plugin.h>

static dio_status configure(void* self, const dio_host* host) {
    (void)self;
    host->shaders->enable_hook(host, "sun_visibility", dio_get(host, "shade").number[0] != 0);
    return DIO_OK;
}

static const dio_param params[] = {
    {.name = "color", .help = "The veil's colour", .type = DIO_COLOR},
    {.name = "amount", .help = "How much it hides", .max = 1},
    {.name = "shade", .help = "Shade the east", .type = DIO_BOOL},
};
static const dio_hook hooks[] = {{"air", "mist.glsl"}, {"sun_visibility", "mist.glsl"}};

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {
        sizeof plugin,     DIO_ABI_VERSION,           "A veil",
        DIO_ARRAY(params), .hooks = DIO_ARRAY(hooks), .configure = configure};
    return &plugin;
}
