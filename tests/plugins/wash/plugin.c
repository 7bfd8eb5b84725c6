/* A post effect in plain C: mixes a colour into the picture, so two of them show their order. */
#include <diorama/plugin.h>

typedef struct state {
    dio_program* program;
} state;

static dio_status create(void* self, const dio_host* host) {
    state* wash = self;
    wash->program = host->shaders->create(host, "wash.frag", 0);
    return wash->program ? DIO_OK : DIO_FAILED;
}

static dio_status draw(void* self, const dio_host* host, const dio_view* view) {
    (void)view;
    return host->shaders->draw_fullscreen(host, ((state*)self)->program, 0);
}

static const dio_param params[] = {
    {.name = "color", .help = "The colour to mix in", .type = DIO_COLOR, .value = {1, 1, 1}},
    {.name = "amount", .help = "How much of it", .value = {0.5}, .max = 1},
};
static const dio_pass passes[] = {
    {.name = "mix", .stage = DIO_STAGE_POST, .reads = "dio_scene_color", .run = draw}};

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {sizeof plugin,       DIO_ABI_VERSION,
                                      "Mixes in a colour", DIO_ARRAY(params),
                                      DIO_ARRAY(passes),   .state_size = sizeof(state),
                                      .create = create};
    return &plugin;
}
