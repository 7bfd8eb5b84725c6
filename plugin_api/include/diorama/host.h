/* What the host offers to a plugin instance. The pointer and all that it points to last from
 * before `create` until after `destroy`. A wrong call is reported, and fails the plugin. */
#ifndef DIORAMA_HOST_H
#define DIORAMA_HOST_H

#include "frame.h"
#include "jobs.h"
#include "params.h"
#include "resources.h"
#include "services.h"
#include "shaders.h"
#include "views.h"

typedef uint32_t dio_log_level;
enum {
    DIO_LOG_INFO = 0,
    DIO_LOG_WARNING = 1, /* Shown once, however often it is logged. */
    DIO_LOG_ERROR = 2    /* Also stops the instance, for code that has no status to return. */
};

typedef void (*dio_gl_function)(void);

struct dio_host {
    uint32_t size;
    const char* id; /* The instance's name in the scene. */
    const dio_frame* frame;

    const dio_params_api* params;
    const dio_shaders_api* shaders;
    const dio_views_api* views;
    const dio_services_api* services;
    const dio_resources_api* resources;
    const dio_jobs_api* jobs;

    /* Finds an OpenGL 4.5 core function; gl.h loads them all. Null during `check`. */
    dio_gl_function (*get_proc_address)(const char* name);

    /* Any thread. The host adds the instance's id. */
    void (*log)(const dio_host* host, dio_log_level level, const char* message);

    /* Each thread has one error message. A host call that fails sets it, and the host reports it
     * when a callback returns anything but DIO_OK. Any thread. */
    void (*set_error)(const dio_host* host, const char* message);
    const char* (*get_error)(const dio_host* host);

    /* A further table of the host's, by a name with a version, or null if this host has none such.
     * Each is a header in extensions/, and starts with its size. Any thread. */
    const void* (*extension)(const dio_host* host, const char* name);
};

/* The value of one of the plugin's own parameters. */
static inline dio_value dio_get(const dio_host* host, const char* name) {
    dio_value value = {sizeof value, 0, false, {0, 0, 0}, "", ""};
    host->params->get(host, 0, name, &value);
    return value;
}

#endif
