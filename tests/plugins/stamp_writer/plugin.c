/* Paints the named texture "stamp" green. */
#include <diorama/gl.h>
#include <diorama/plugin.h>

static dio_status create(void* self, const dio_host* host) {
    *(const dio_target**)self = host->resources->create_target(host, 1, 1, 0);
    return dio_load_gl(host);
}

static dio_status paint(void* self, const dio_host* host, const dio_view* view) {
    const GLuint texture = (*(const dio_target**)self)->texture;
    const float green[] = {0, 1, 0};
    (void)view;
    glClearTexImage(texture, 0, GL_RGB, GL_FLOAT, green);
    host->shaders->set_texture(host, "stamp", texture);
    return DIO_OK;
}

static const dio_pass passes[] = {
    {.name = "paint", .stage = DIO_STAGE_POST, .writes = "stamp", .run = paint}};

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {sizeof plugin,
                                      DIO_ABI_VERSION,
                                      "Writes a named texture",
                                      .passes = DIO_ARRAY(passes),
                                      .state_size = sizeof(void*),
                                      .create = create};
    return &plugin;
}
