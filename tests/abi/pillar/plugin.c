/* A square pillar, 1 m wide and 4 m high at the origin, as an author would write it for 1.0. */
#include <diorama/gl.h>
#include <diorama/plugin.h>

#include <stddef.h>

static dio_status create(void* self, const dio_host* host) {
    *(dio_program**)self = host->shaders->create(host, "pillar.vert pillar.frag", NULL);
    return *(dio_program**)self != NULL ? dio_load_gl(host) : DIO_FAILED;
}

static dio_status draw(void* self, const dio_host* host, const dio_view* view) {
    (void)view;
    if (host->shaders->use(host, *(dio_program**)self) == 0) return DIO_FAILED;
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 4);
    return DIO_OK;
}

static const dio_pass passes[] = {{.name = "pillar", .run = draw}};

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {.size = sizeof plugin,
                                      .abi_version = DIO_ABI_VERSION,
                                      .help = "A red pillar",
                                      .passes = DIO_ARRAY(passes),
                                      .state_size = sizeof(dio_program*),
                                      .create = create};
    return &plugin;
}
