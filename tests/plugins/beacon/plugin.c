/* For tests of reloading, which make new builds of it by changing the letter in `build`.
 *
 * It fills the picture with red, green or blue by that letter, and with an x cannot start.
 * It also offers a service, and each frame leaves a job that calls the first provider's.
 */
#include <diorama/gl.h>
#include <diorama/plugin.h>

#include <stdlib.h>

#define BEACON "test.beacon/1"

static const volatile char build[] = "beacon build r";

static char letter(void* self) {
    (void)self;
    return build[sizeof build - 2];
}

typedef struct {
    uint32_t size;
    char (*letter)(void* self);
} Service;

typedef struct {
    GLuint buffer;
    dio_job* job;
    const Service* service;
    void* provider;
} Beacon;

static void call_provider(void* data) {
    const Beacon* beacon = data;
    for (int call = 0; call < 100000; ++call)
        if (beacon->service->letter(beacon->provider) == 0) abort();
}

static dio_status create(void* self, const dio_host* host) {
    Beacon* beacon = self;
    host->set_error(host, "a bad build");
    if (letter(self) == 'x' || dio_load_gl(host) != DIO_OK) return DIO_FAILED;
    glCreateBuffers(1, &beacon->buffer);
    host->log(host, DIO_LOG_INFO, "created");
    return DIO_OK;
}

static void destroy(void* self, const dio_host* host) {
    (void)host;
    glDeleteBuffers(1, &((Beacon*)self)->buffer);
}

static dio_status draw(void* self, const dio_host* host, const dio_view* view) {
    Beacon* beacon = self;
    const GLfloat color[] = {letter(self) == 'r', letter(self) == 'g', letter(self) == 'b', 1};
    (void)view;
    glClearBufferfv(GL_COLOR, 0, color);

    if (beacon->job) {
        host->jobs->wait(host, beacon->job);
        host->jobs->release(host, beacon->job);
    }
    beacon->service = host->services->find(host, BEACON, 0, &beacon->provider);
    beacon->job = host->jobs->submit(host, call_provider, NULL, beacon, 0);
    return DIO_OK;
}

static const Service service = {sizeof service, letter};
static const dio_service services[] = {{BEACON, &service, true}};
static const dio_pass passes[] = {{"fill", DIO_STAGE_POST, .run = draw}};

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {.size = sizeof plugin,
                                      .abi_version = DIO_ABI_VERSION,
                                      .help = "Shows which build it is",
                                      .passes = DIO_ARRAY(passes),
                                      .services = DIO_ARRAY(services),
                                      .state_size = sizeof(Beacon),
                                      .create = create,
                                      .destroy = destroy};
    return &plugin;
}
