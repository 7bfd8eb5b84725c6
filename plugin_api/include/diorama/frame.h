/* The state of the world that all plugins share: the clock, the origin and the sun. */
#ifndef DIORAMA_FRAME_H
#define DIORAMA_FRAME_H

#include "services/sun.h"
#include "views.h"

typedef uint32_t dio_quality;
enum { DIO_QUALITY_LOW = 0, DIO_QUALITY_MEDIUM = 1, DIO_QUALITY_HIGH = 2, DIO_QUALITY_ULTRA = 3 };

/* In a panorama, the stages from opaque to transparent run for six main views round the camera, and
 * the later ones on a picture of longitude and latitude, whose left edge meets its right. */
typedef uint32_t dio_projection;
enum { DIO_PERSPECTIVE = 0, DIO_ORTHOGRAPHIC = 1, DIO_PANORAMA = 2 };

/* Metres, as in <diorama/frame.glsl>: a pattern whose period divides it has no seam. */
#define DIO_TILE 4096.0

/* The host keeps this up to date between callbacks.
 *
 * A film gives the same bytes however it is split into ranges, because frames that are not wanted
 * are simulated but not drawn. So a plugin carries state from one moment to the next only in
 * `simulate` passes, in the buffers of extensions/history.h, and from one `moment` to the one after
 * while `has_past`; whatever else it keeps is a cache that cannot show in a complete frame.
 */
typedef struct dio_frame {
    uint32_t size;
    dio_quality quality; /* A change reconfigures every plugin. */
    uint32_t seed;       /* The source of all randomness. A change reconfigures every plugin. */

    /* True when rendering to a file: wait for jobs rather than draw without their results. */
    bool must_be_complete;
    /* True when OpenGL runs on the CPU, where reading a result back stalls nothing. */
    bool software_renderer;

    double time;        /* In a simulate pass, the time at the end of the step. */
    double step_length; /* The fixed step of simulate passes. */
    /* Steps since time 0. Step 0 runs before the first frame, to set up the settled state. A
     * window that falls behind leaves steps out. Step 0 comes again when time goes back, and starts
     * everything afresh. */
    uint64_t step;

    /* Where the main camera is. Every float position of this frame, in every view, is relative to
     * it, so precision is the same everywhere in the world. An orthographic camera is at its view's
     * `eye`; this is then on its axis, where a perspective one would see about as much. */
    double origin[3];

    const dio_view* view;    /* The main view. */
    const dio_sunlight* sun; /* From the `sun` service, or a fixed afternoon without one. */

    /* Counts the moments that are drawn. Several frames may be drawn of one, as for a still. */
    uint64_t moment;
    /* Seconds since the moment before, and where the camera was then. Without a past: 0, and
     * `origin`. */
    double elapsed;
    double previous_origin[3];
    /* Whether this frame follows on from the moment before, so that what has moved should say so.
     * False in a still, after a cut, outside `update` and drawing, and while nothing uses motion.
     */
    bool has_past;

    /* Each pixel is the mean of several frames, so an effect may leave some noise in one. */
    bool is_averaged;
    /* The same, and it is done by a resolve pass rather than by `--samples`. */
    bool is_temporal;
    /* Counts the frames that are averaged, for choosing what each takes on. */
    uint32_t sample;

    /* Where the pointer is, from 0 to 1 right and up; 1 while a button is down; and 0. Without a
     * window it rests in the middle. */
    float pointer[4];
    /* Empty, or the named texture that is being written in place of the picture, as "ID.NAME". */
    const char* layer;

    dio_projection projection;
    /* 1 while the main view draws no sky, and leaves transparent black for a background of the
     * user's. What mixes neighbouring pixels would darken edges then. */
    uint32_t hides_sky;
} dio_frame;

#endif
