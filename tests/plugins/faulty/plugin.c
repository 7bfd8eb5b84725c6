/* A plugin with the one fault that the environment variable FAULT names, for `validate` to find. */
#include <diorama/gl.h>
#include <diorama/plugin.h>

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int created;
static int alive;
static int drawn;

static bool has(const char* fault) {
    const char* chosen = getenv("FAULT");
    return chosen && strcmp(chosen, fault) == 0;
}

static dio_status fail_if(const dio_host* host, bool broken) {
    host->set_error(host, "the planted fault");
    return broken ? DIO_FAILED : DIO_OK;
}

static dio_status check(const dio_host* host) {
    return fail_if(host, has("check"));
}

static dio_status create(void* self, const dio_host* host) {
    if (dio_load_gl(host) != DIO_OK) return DIO_FAILED;
    if (has("create") || (has("second_life") && created > 0) || (has("twins") && alive > 0))
        return fail_if(host, true);
    ++created;
    ++alive;
    glCreateBuffers(1, self);
    return DIO_OK;
}

static void destroy(void* self, const dio_host* host) {
    (void)host;
    --alive;
    if (!has("leak")) glDeleteBuffers(1, self);
    if (has("gl_error_in_destroy")) glEnable(GL_RED);
}

static dio_status configure(void* self, const dio_host* host) {
    const double amount = dio_get(host, "amount").number[0];
    const dio_record* item = host->params->record(host, "item", 0);
    dio_value weight = {.size = sizeof weight};
    (void)self;
    if (item) host->params->get(host, item, "weight", &weight);
    if (has("crash") && amount == 10) raise(SIGSEGV);
    if (has("refusal") && amount == 10) return DIO_BAD_INPUT;
    return fail_if(host, (has("lowest") && amount == 1) ||
                             (has("field") && weight.number[0] == 5) ||
                             (has("choice") && strcmp(dio_get(host, "mode").text, "odd") == 0) ||
                             (has("quality") && host->frame->quality == DIO_QUALITY_ULTRA));
}

static dio_status draw(void* self, const dio_host* host, const dio_view* view) {
    (void)self;
    GLint front = 0;
    glGetIntegerv(GL_FRONT_FACE, &front);
    if (has("gl_error")) glEnable(GL_RED);
    if (has("memory") && view->kind == DIO_VIEW_MAIN) {
        /* It shows how often it has been drawn. */
        const GLfloat shade[4] = {(GLfloat)(++drawn % 251) / 251};
        glClearBufferfv(GL_COLOR, 0, shade);
    }
    if (has("exit")) _exit(0);
    if (has("hang")) pause();
    return fail_if(host, (has("color_view") && view->kind == DIO_VIEW_COLOR) ||
                             (has("mirrored_view") && front == GL_CW) ||
                             (has("depth_view") && view->kind == DIO_VIEW_DEPTH) ||
                             (has("resize") && view->width == 1));
}

static const dio_param fields[] = {{"weight", "A field", DIO_FLOAT, .max = 5}};
static dio_param params[] = {
    {"amount", "A number", DIO_FLOAT, .value = {2}, .min = 1, .max = 10},
    {"mode", "A choice", DIO_ENUM, .choices = "first|odd|last"},
    {"item", "A list", DIO_LIST, .fields = DIO_ARRAY(fields)},
};
static dio_pass passes[] = {{"draw", DIO_STAGE_OPAQUE, .run = draw}};

const dio_plugin* diorama_plugin(void) {
    static dio_plugin plugin = {.size = sizeof plugin,
                                .abi_version = DIO_ABI_VERSION,
                                .help = "Has a fault",
                                .params = DIO_ARRAY(params),
                                .passes = DIO_ARRAY(passes),
                                .state_size = sizeof(GLuint),
                                .check = check,
                                .create = create,
                                .destroy = destroy,
                                .configure = configure};
    if (has("version")) plugin.abi_version = DIO_ABI_VERSION + 1;
    if (has("memory")) passes[0].stage = DIO_STAGE_TRANSPARENT;
    if (has("descriptor")) params[0].value[0] = 11;
    if (has("crash_on_load")) raise(SIGSEGV);
    return &plugin;
}
