/* The `history` extension: buffers that last from one frame to the next.
 *
 * The host owns them, and empties them on a cut, a resize or a reload. That is how it can keep the
 * promise in frame.h: it restarts a film's history at fixed frames, after a warm-up that is drawn
 * and thrown away. So a pass reads from earlier frames nothing but these, and what it keeps in step
 * with them.
 */
#ifndef DIORAMA_EXTENSIONS_HISTORY_H
#define DIORAMA_EXTENSIONS_HISTORY_H

#include "../resources.h"

#define DIO_EXTENSION_HISTORY "diorama.history/1"

enum { DIO_MOST_WARM_UP = 64 };

/* Declared in dio_pass.history. */
typedef struct dio_history {
    const char* name;
    uint32_t format;  /* An OpenGL internal format; default: GL_RGBA16F. */
    float scale;      /* Its size, where that of the pass's view is 1; at most 4. Default: 1. */
    uint64_t warm_up; /* The frames that it needs to settle. A still draws its moment so often. */
} dio_history;

/* One buffer, as it is for this frame. It lasts until the frame ends.
 *
 * A film keeps two histories for a while, and the address in `target` tells which this is. So what
 * is no picture can be kept by that address, if it starts afresh at age 0 and changes once an age.
 */
typedef struct dio_history_state {
    uint32_t size;
    uint32_t age; /* The frames that have gone into `previous`. At 0 it holds zeros. */
    const dio_target* previous;
    const dio_target* target; /* For the plugin to fill: the next frame's `previous`. */
} dio_history_state;

typedef struct dio_history_api {
    uint32_t size;

    /* From the pass that declares it. A width and a height other than 0 replace the declared scale.
     * False where there is no history: in any view but the main one, in a data layer, and while the
     * buffer is disabled. A buffer that is not opened in a frame starts again. */
    bool (*open)(const dio_host* host, const char* name, int32_t width, int32_t height,
                 dio_history_state* state);

    /* From `create` or `configure`, since the host plans by it before it draws. A buffer starts
     * enabled. While none is, no motion is recorded and no frame is warmed up. */
    void (*enable)(const dio_host* host, const char* name, bool enabled);

    /* From the same: says that the instance's resolve pass makes the picture. The host then moves
     * each frame by a fraction of a pixel, supersamples none, and runs the later stages at the full
     * size however few pixels the scene is drawn with. */
    void (*reconstruct)(const dio_host* host, bool enabled);
} dio_history_api;

#endif
