/* Files, images, textures and render targets. Whatever an instance has not released when it is
 * destroyed, the host releases. A call that fails returns null or 0; see dio_host.get_error. */
#ifndef DIORAMA_RESOURCES_H
#define DIORAMA_RESOURCES_H

#include "base.h"

typedef uint32_t dio_sample_type;
enum { DIO_SAMPLE_UINT8 = 0, DIO_SAMPLE_UINT16 = 1, DIO_SAMPLE_FLOAT32 = 2 };

/* A decoded file: rows from the top down, without padding. Read-only, from any thread. */
typedef struct dio_image {
    uint32_t size;
    int32_t width, height;
    int32_t channels; /* Grey, grey and alpha, RGB or RGBA. */
    dio_sample_type type;
    const void* pixels;
} dio_image;

enum {
    DIO_TEXTURE_DATA = 1,  /* Not a colour: do not decode it from sRGB. */
    DIO_TEXTURE_CLAMP = 2, /* Default: repeat. */
    /* A 3D texture without mipmaps, of the square slices that the image has in a row or a column.
     */
    DIO_TEXTURE_VOLUME = 4,
    DIO_TEXTURE_FLIP = 8 /* With its bottom row at t = 0, as pictures are drawn. */
};

/* A framebuffer with one colour texture: zeroed, filtered linearly and clamped. */
typedef struct dio_target {
    uint32_t size;
    int32_t width, height;
    uint32_t framebuffer;
    uint32_t texture;
} dio_target;

typedef struct dio_resources_api {
    uint32_t size;

    /* The absolute path of "assets:NAME", or of a file in the plugin's own folders. The string
     * lasts until the next call on the same thread. Any thread. */
    const char* (*find_file)(const dio_host* host, const char* name);
    /* Says that the instance read this file, so that it restarts when the file changes. Files
     * loaded through this table and named by parameters count already. Any thread. */
    void (*watch_file)(const dio_host* host, const char* path);

    /* Decodes a file, or shares it if it is loaded already. `path` is absolute, or a name for
     * find_file. Any thread, and needs no OpenGL. */
    const dio_image* (*load_image)(const dio_host* host, const char* path);
    void (*release_image)(const dio_host* host, const dio_image* image);
    /* Writes an image's width and height without decoding it. False if its header does not tell
     * them; load_image then reads it or says what is wrong. Any thread. */
    bool (*image_size)(const dio_host* host, const char* path, int32_t* size);

    /* An image as a shared GL_TEXTURE_2D with mipmaps, which the caller does not change. The top
     * row is at t = 0, and grey images read as grey. `flags` are DIO_TEXTURE_ bits. */
    uint32_t (*load_texture)(const dio_host* host, const char* path, uint32_t flags);
    void (*release_texture)(const dio_host* host, uint32_t texture);
    /* Has a texture of the plugin's own, with mipmaps, filtered like the host's: as well as the
     * quality and the renderer afford. Call it again in `configure`, as the quality can change. */
    void (*set_filter)(const dio_host* host, uint32_t texture);

    /* `format` is an OpenGL internal format; default: GL_RGBA16F. */
    const dio_target* (*create_target)(const dio_host* host, int32_t width, int32_t height,
                                       uint32_t format);
    void (*release_target)(const dio_host* host, const dio_target* target);

    /* Does what glGenerateTextureMipmap does, and much sooner on a software renderer. */
    void (*make_mipmaps)(const dio_host* host, uint32_t texture);
} dio_resources_api;

#endif
