/* Passes: callbacks at a stage of the frame. Within a stage they run in the scene file's order.
 *
 * Before each pass the host sets this OpenGL state, so one pass's leftovers never reach another:
 * - the view's framebuffer, viewport and scissor; an empty vertex array; no program, samplers,
 *   indirect or pixel buffers; pixel rows packed and unpacked with an alignment of 1;
 * - depth from 0 to 1, tested with GL_GEQUAL in the opaque, sky, surface and transparent stages
 *   and written in the opaque and surface stages;
 * - back faces culled, in those four stages; front faces counter-clockwise as the eye sees them;
 * - premultiplied blending in the transparent stage alone;
 * - the scene's polygon mode and the view's clip plane in the opaque, surface and transparent
 *   stages; depth clamped in depth views; seamless cube maps and gl_PointSize on; GL_DITHER off;
 * - OpenGL's defaults for the colour mask, the blend colour, clear values, the stencil test,
 *   polygon offset, line width, smoothing, logic operations, sRGB encoding, primitive restart, the
 *   provoking vertex, the patch size and rasteriser discard. A pass puts back any other state that
 *   it changes.
 * Texture units 0 to 15, uniform buffer bindings 0 to 7, storage buffer bindings 0 to 3 and all
 * image units are the pass's own, with undefined contents. The host assigns those above.
 */
#ifndef DIORAMA_PASSES_H
#define DIORAMA_PASSES_H

#include "views.h"

/* In the order that they run. The numbers are names and not an order: a later stage may run between
 * any two, so never compare them with < or >. */
typedef uint32_t dio_stage;
enum {
    DIO_STAGE_SIMULATE = 1,    /* Once for each fixed step. Draws nothing. */
    DIO_STAGE_PREPARE = 2,     /* Once a frame: shadow maps, look-up tables. */
    DIO_STAGE_OPAQUE = 3,      /* Solid surfaces, which the host then lights once a pixel. */
    DIO_STAGE_SKY = 4,         /* Whatever is still at the far plane. */
    DIO_STAGE_SURFACE = 5,     /* Surfaces that read what is drawn so far, or show other views. */
    DIO_STAGE_TRANSPARENT = 6, /* Blended over the rest. */
    DIO_STAGE_RESOLVE = 9, /* Makes the picture from this frame and earlier ones; see history.h. */
    DIO_STAGE_POST = 7,    /* The whole picture, in linear HDR. */
    DIO_STAGE_DISPLAY = 8  /* The whole picture, tone mapped and sRGB-encoded. */
};

typedef struct dio_pass {
    const char* name; /* A scene calls the pass "ID.name". */
    dio_stage stage;  /* Default: opaque. */
    /* The dio_view_kinds that it draws in. Default: main, colour and depth for an opaque pass; main
     * and colour for a sky, surface or transparent pass. Other stages run for the main view alone.
     * A transparent pass that adds DIO_VIEW_GLASS tints shadows.
     */
    uint32_t views;
    /* Named textures, separated by spaces; see dio_shaders_api.set_texture. Name those that one
     * pass writes and another pass or a hook samples: the host warns of any that it sees unnamed.
     *
     * Reading one before the pass that writes it is an error in the scene's order. The host writes
     * "dio_scene_color" and "dio_scene_depth" in the opaque stage, and they can be read from the
     * surface stage on.
     *
     * A prepare pass also reads the hook points that its shaders call, as in "sun_visibility()". It
     * then runs after the passes that write what those hooks read, wherever the scene lists it. */
    const char* reads;
    const char* writes;
    dio_status (*run)(void* self, const dio_host* host, const dio_view* view);

    dio_array history; /* Of dio_history, in extensions/history.h: the buffers that it keeps. */

    /* Optional. A number for what it would draw in a depth view, which stays the same until that
     * moves in the world or changes, or 0 if it cannot say. The host allows for parameters itself.
     * A view in which every pass has the stamp that it had is not drawn again. It draws nothing. */
    uint64_t (*stamp)(void* self, const dio_view* view);
} dio_pass;

#endif
