/* Shader programs, their inputs, and hooks: GLSL functions that join everyone's shading.
 *
 * A shader file has no #version line. `#include "file"` looks beside the including file, then in
 * the plugin's folders; `#include <diorama/file>` is the library. A file is included only once.
 *
 * In a plugin's GLSL and in the names given here, the prefix `self_` stands for the plugin
 * instance, so that two plugins, or two instances of one, never collide.
 */
#ifndef DIORAMA_SHADERS_H
#define DIORAMA_SHADERS_H

#include "resources.h"

/* Landmarks among the priorities of hooks. Most hooks change what they are given, and take 0. */
enum {
    DIO_PRIORITY_BASE = -100, /* Sets what the others change: the sky, and its haze. */
    DIO_PRIORITY_LATE = 100,  /* Needs the others' result: dithering. */
    DIO_PRIORITY_LAST = 1000  /* Lies before all else: the water round the eye. */
};

/* `file` defines `void self_NAME(...)`, which is called wherever a shader has the hook point
 * `#pragma hook NAME(...)`. It may run in any shader stage, so it uses no derivatives. */
typedef struct dio_hook {
    const char* name;
    const char* file;
    int64_t priority;  /* Lower runs earlier; equals run in the scene file's order. */
    const char* reads; /* The textures that it samples and that a pass writes; see dio_pass. */
} dio_hook;

/* A set of shader files, compiled on demand for each kind of view and output. */
typedef struct dio_program dio_program;

typedef struct dio_shaders_api {
    uint32_t size;

    /* `files` are separated by spaces, and their extensions (.vert .tesc .tese .geom .frag .comp)
     * give their stages. A lone .frag gets a vertex shader that covers the target and passes
     * `in vec2 dio_uv`; to cover a viewport of your own, `use` it and draw a triangle of three
     * vertices. `defines` is null or like "CUTOUT TAPS=4". Null if a file is missing.
     * The program lasts until it is released or the instance is destroyed. */
    dio_program* (*create)(const dio_host* host, const char* files, const char* defines);
    void (*release)(const dio_host* host, dio_program* program);

    /* Binds the variant for the running pass and view, and hands it the inputs as they are now.
     * Cheap enough to call before every draw. Returns the OpenGL name, or 0 if the program does
     * not compile, which also fails the running callback. */
    uint32_t (*use)(const dio_host* host, dio_program* program);

    /* Runs a lone .frag over all of `target`, without depth test or blending. With a null
     * `target` it runs over the view at the far plane, in the pass's state; in the post and
     * display stages, a shader that reads the picture there replaces it without a copy. */
    dio_status (*draw_fullscreen)(const dio_host* host, dio_program* program,
                                  const dio_target* target);

    /* Inputs. Each reaches the uniform or sampler of that name in every program that
     * declares it, and holds until it is set again. A name without `self_` is shared by all
     * plugins. Numbers are converted to the uniform's type, and fill arrays from their start.
     * Every parameter that is not a string, path or list is already an input: `self_NAME`. */
    void (*set_floats)(const dio_host* host, const char* name, const float* values, uint32_t count);
    void (*set_ints)(const dio_host* host, const char* name, const int32_t* values, uint32_t count);
    /* The texture stays the plugin's. Set another, or 0, when deleting it. */
    void (*set_texture)(const dio_host* host, const char* name, uint32_t texture);

    /* Defines a `self_` macro for the instance's programs and hooks; a change recompiles them. */
    void (*define)(const dio_host* host, const char* name, int32_t value);
    /* A hook starts enabled. While disabled it is not compiled in, and costs nothing. */
    void (*enable_hook)(const dio_host* host, const char* name, bool enabled);
} dio_shaders_api;

#endif
