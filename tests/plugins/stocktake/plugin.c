/* Every hundredth frame, prints the process's resident MiB and the number of OpenGL objects. */
#include <diorama/gl.h>
#include <diorama/plugin.h>

#include <stdio.h>
#include <unistd.h>

static dio_status create(void* self, const dio_host* host) {
    (void)self;
    return dio_load_gl(host);
}

static dio_status update(void* self, const dio_host* host) {
    enum { highest_name = 100000 };
    long pages = 0;
    int objects = 0;
    (void)host;
    if (++*(int*)self % 100 != 0) return DIO_OK;

    FILE* memory = fopen("/proc/self/statm", "r");
    if (!memory) return DIO_FAILED;
    const int found = fscanf(memory, "%*d %ld", &pages);
    fclose(memory);
    for (GLuint name = 1; name < highest_name; ++name)
        objects += glIsTexture(name) + glIsBuffer(name) + glIsFramebuffer(name) +
                   glIsVertexArray(name) + glIsProgram(name) + glIsQuery(name) + glIsSampler(name);
    printf("%ld %d\n", pages * sysconf(_SC_PAGESIZE) >> 20, objects);
    return found == 1 ? DIO_OK : DIO_FAILED;
}

const dio_plugin* diorama_plugin(void) {
    static const dio_plugin plugin = {
        sizeof plugin,    DIO_ABI_VERSION, "Counts memory and objects", .state_size = sizeof(int),
        .create = create, .update = update};
    return &plugin;
}
