/* libdiorama: Diorama inside a program of your own.
 *
 * As in the plugin ABI, a struct starts with its size, and zero means "default". A call that fails
 * changes nothing in the scene, prints nothing, and leaves a message for dio_renderer_error().
 *
 * Any thread may use a renderer, and calls on one renderer take turns. A process may have several.
 * A process that was forked after one was opened can use none.
 *
 * Text that a call returns lasts until the next call on that renderer.
 */
#ifndef DIORAMA_RENDERER_H
#define DIORAMA_RENDERER_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct dio_renderer dio_renderer;

/* The same numbers as the executable's exit statuses. */
typedef int32_t dio_result;
enum { DIO_RESULT_OK = 0, DIO_RESULT_FAILED = 1, DIO_RESULT_BAD_INPUT = 2 };

/* Of the last call that failed on this thread. */
const char* dio_renderer_error(void);

/* Scenes */

typedef void (*dio_renderer_function)(void);

typedef struct dio_renderer_options {
    uint32_t size;
    int32_t threads;       /* Workers; default: all cores but one. */
    int32_t width, height; /* Default: the scene's window size. */

    /* A file that `diorama run` opens, or a bundled scene. With `text`, it is only what messages
     * call the scene, and what its paths are relative to. */
    const char* scene;
    const char* text;             /* TOML. */
    const char* const* overrides; /* Each as for --set, and then a null. */
    const char* plugin_path;      /* Folders, separated by colons. */

    /* Draws in your OpenGL 4.5 context, which must be current in every call. Without it, the
     * renderer makes a context that needs no display, and leaves the current one as it is. */
    dio_renderer_function (*get_proc_address)(const char* name);

    /* Told of warnings (level 1) and notes (0), on any thread. It may not call the renderer. */
    void (*log)(void* user, uint32_t level, const char* text);
    void* user;

    int64_t gpu; /* The EGL device to use, from 1. */
} dio_renderer_options;

/* Loads the scene and starts its plugins, at time 0. */
dio_result dio_renderer_open(const dio_renderer_options* options, dio_renderer** renderer);
void dio_renderer_close(dio_renderer* renderer);

/* `target` is as for --set: "water.level", "seed". `value` is TOML, or null for the default. */
dio_result dio_renderer_set(dio_renderer* renderer, const char* target, const char* value);
/* As it is at the present time. Either result may be null. `numbers` has room for four. */
dio_result dio_renderer_get(dio_renderer* renderer, const char* target, double* numbers,
                            const char** json);

/* `keys` is the TOML that would follow [[plugin]]. */
dio_result dio_renderer_add(dio_renderer* renderer, const char* keys);
/* With its tracks. */
dio_result dio_renderer_remove(dio_renderer* renderer, const char* id);

dio_result dio_renderer_resize(dio_renderer* renderer, int32_t width, int32_t height);

/* The camera */

/* `matrix` is the rows of camera_to_world, as in a camera file: the camera's x is right, y down and
 * z forward. The lens stays the scene's. Null gives the camera back to the scene. */
dio_result dio_renderer_set_pose(dio_renderer* renderer, const double* matrix);

/* The world */

/* Simulates up to a time in seconds. An earlier time starts again from 0. */
dio_result dio_renderer_advance(dio_renderer* renderer, double time);

/* For `count` pairs of x and z: the height of the land, and of the water with its waves, or minus
 * infinity where there is none. Either result may be null. */
dio_result dio_renderer_heights(dio_renderer* renderer, const double* xz, size_t count,
                                double* ground, double* water);

/* Pictures */

/* Rows run from the top down, with no gaps.
 *
 *   color    3 bytes of sRGB       linear   3 floats     (each 4 with a transparent background)
 *   depth    1 float               normal   3 floats     flow   3 floats    albedo   3 floats
 *   id       2 uint32_t            class    1 byte       a plugin's own     3 floats
 */
typedef struct dio_layer {
    const char* name;
    void* pixels;
    size_t bytes; /* Of `pixels`; it must be exactly the layer's. */
} dio_layer;

enum {
    DIO_SHOT_STILL = 1,    /* Never follow on from the last frame. */
    DIO_SHOT_COPY_IDS = 2, /* As --copy-ids. */
    DIO_SHOT_OBJECTS = 4   /* List what shows, for dio_renderer_describe(). */
};

typedef struct dio_shot {
    uint32_t size;
    uint32_t flags; /* DIO_SHOT_ bits. */
    double time;
    double fps;             /* A still's flow reaches back one such frame. Default: 30. */
    const char* background; /* As --background. */
    const dio_layer* layers;
    uint32_t layer_count;
    int32_t samples; /* As --samples. */
} dio_shot;

/* Advances, and draws. A frame that is up to a quarter of a second after the last follows on from
 * it, as in a film. Any other is a still, as `diorama render --time` makes of the present scene. */
dio_result dio_renderer_render(dio_renderer* renderer, const dio_shot* shot);

/* For a window: advances, and draws the picture into the corner of a framebuffer of your context.
 * After the first frame it waits for nothing that is streaming in. It changes OpenGL's bindings,
 * and leaves its switches and functions at their defaults. */
dio_result dio_renderer_draw(dio_renderer* renderer, double time, uint32_t framebuffer);

/* The JSON that the executable would write: "camera", "legend", or the last shot's "objects". */
dio_result dio_renderer_describe(dio_renderer* renderer, const char* what, const char** json);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
