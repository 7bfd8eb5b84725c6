/* Fills the picture with the named texture "stamp". */
#include <diorama/plugin.h>

static dio_status show(void* self, const dio_host* host, const dio_view* view) {
    dio_program** program = self;
    (void)view;
    if (!*program) *program = host->shaders->create(host, "stamp.frag", 0);
    return host->shaders->draw_fullscreen(host, *program, 0);
}

static const dio_pass passes[] = {
    {.name = "show", .stage = DIO_STAGE_POST, .reads = "stamp", .run = show}};

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {sizeof plugin, DIO_ABI_VERSION, "Reads a named texture",
                                      .passes = DIO_ARRAY(passes), .state_size = sizeof(void*)};
    return &plugin;
}
