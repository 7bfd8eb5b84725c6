/* Views: a camera and a target. The host draws the scene's passes into any view that a plugin asks
 * for, and what is drawn never knows who asked.
 *
 * Positions are relative to dio_frame.origin. Clip space has z from 1 (near) to 0 (far). A plane
 * (a, b, c, d) keeps the points where a x + b y + c z + d >= 0.
 */
#ifndef DIORAMA_VIEWS_H
#define DIORAMA_VIEWS_H

#include "base.h"

typedef uint32_t dio_view_kind;
enum {
    DIO_VIEW_MAIN = 1,  /* The camera's. */
    DIO_VIEW_COLOR = 2, /* Fully shaded, such as a reflection. */
    DIO_VIEW_DEPTH = 4, /* Depth alone, such as a shadow map. */
    DIO_VIEW_GLASS = 8  /* The colour of the light that gets through what is transparent. */
};

/* What a view has no use for. A plugin that draws such things leaves them out of it. */
enum {
    DIO_OMIT_UNDERGROWTH = 1 /* Grass and the like, which covers the ground but shelters nothing. */
};

/* The view that a pass is drawing. It lasts until the pass returns. */
typedef struct dio_view {
    uint32_t size;
    dio_view_kind kind;
    int32_t width, height; /* Of the target, in pixels. */
    int32_t region[4];     /* The part that is drawn: left, bottom, width, height. */
    float view[16];
    float projection[16];
    float view_projection[16];
    float eye[3];
    float frustum[6][4]; /* Unit planes round `region`. */
    float clip_plane[4]; /* (0, 0, 0, 1) if nothing is clipped. */
    /* Detail that this view deserves for each of its pixels, where the main view deserves 1. */
    float lod_scale;
    /* Pixels that a metre covers at a distance of one metre (at any distance, if orthographic),
     * times `lod_scale`. Supersampling does not raise it. */
    float lod_pixels;
    bool orthographic;
    uint32_t framebuffer; /* Bound when the pass starts. */

    uint32_t omits; /* DIO_OMIT_ bits. */
    /* 1 in the data layers, which are taken for the truth: shapes should be right to half a pixel.
     */
    uint32_t is_exact;
} dio_view;

typedef struct dio_view_request {
    uint32_t size;
    dio_view_kind kind; /* Any but DIO_VIEW_MAIN. */
    int32_t width, height;
    int32_t region[4]; /* Default: the whole target. */
    float view[16];
    float projection[16];
    float clip_plane[4]; /* Default: none. Light travels to the eye from this plane on. */
    float lod_scale;     /* Default: 1. */
    bool include_self;   /* Draw the asking instance's own passes too. */
    /* A depth view clears and draws `region` of this depth texture of the plugin's, or of one
     * layer of an array. Depth is clamped, so casters before the near plane still count.
     * A glass view takes a colour texture here. It multiplies the tints into its rgb, which the
     * plugin has cleared to 1, and keeps the greatest depth in its alpha. */
    uint32_t depth_texture;
    int32_t depth_layer;

    uint32_t omits; /* DIO_OMIT_ bits. */

    /* For a colour view that gathers surfaces and makes no picture. `output` is a GLSL file of the
     * plugin's, without `self_`, that defines dio_output() and dio_output_color() for the passes of
     * the opaque stage. It gets every fragment, hidden or not, and finds the storage buffer
     * `output_buffer` at binding 4. Such a view has no result, and is outside the budget. */
    uint32_t output_buffer;
    const char* output;

    /* Spares a depth view that would come out as it did last time; see dio_pass.stamp. Keep this
     * number with the texture, and set it to 0 at first and whenever the view itself moves. */
    uint64_t* stamp;
} dio_view_request;

/* The host's textures, valid until the pass returns or asks for another colour view. */
typedef struct dio_view_result {
    uint32_t size;
    uint32_t color_texture; /* Linear HDR; filtered linearly, clamped, without mipmaps. */
    uint32_t depth_texture;

    uint32_t draws; /* How often passes used a program in it; 0 means that it shows nothing. */
} dio_view_result;

typedef struct dio_views_api {
    uint32_t size;
    /* Draws a view now, from any pass but a simulate pass; `result` may be null. It returns false,
     * having drawn nothing, beyond the scene's depth limit or the frame's budget of colour views,
     * and when it is called in a depth view or a data layer, where nothing could show the result.
     *
     * Passes run inside this call, and the calling pass may be one of them. Afterwards the
     * OpenGL state is as at the start of the pass, so ask first and set up the draw second. */
    bool (*draw)(const dio_host* host, const dio_view_request* request, dio_view_result* result);
    /* Asks for the main view to be drawn `factor` (1 to 4) times as wide and high, and filtered
     * down before the post stage. The largest standing request wins, from the next frame on,
     * unless a plugin reconstructs the picture from several frames. */
    void (*supersample)(const dio_host* host, float factor);
} dio_views_api;

#endif
