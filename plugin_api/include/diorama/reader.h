/* A reader: a shared library NAME.so that turns a kind of file into something that Diorama knows.
 *
 * It is found on the plugin path, needs no scene entry and no OpenGL, and is loaded only when a
 * file calls for it. It has no instances, and any number of threads may call it at once.
 */
#ifndef DIORAMA_READER_H
#define DIORAMA_READER_H

#include "resources.h"

/* One file that is being read. It lasts until the reader returns. */
typedef struct dio_reading dio_reading;
struct dio_reading {
    uint32_t size;
    const char* path;
    /* All of the file, which is never empty. But a map may be larger than memory, or a folder of
     * tiles, so a reader of maps gets no bytes and opens `path` itself. */
    const uint8_t* bytes;
    uint64_t length;

    /* Returns zeroed room for the pixels, laid out as in dio_image. Call it once, and before taking
     * memory for an image of that size. After null, return DIO_BAD_INPUT at once: the image is
     * empty or over the host's limit, or only its size was wanted. */
    void* (*make_image)(const dio_reading* reading, int32_t width, int32_t height, int32_t channels,
                        dio_sample_type type);

    /* Says why the reader is about to fail, to follow the file's name: "is cut short". */
    void (*set_error)(const dio_reading* reading, const char* cause);

    /* In place of make_image, for other readers: zeroed room for a map (see map.h), the text of a
     * shader plugin or a binary glTF, of at most 2 GiB. The files that a glTF names are looked for
     * beside `path`. */
    void* (*make_bytes)(const dio_reading* reading, uint64_t length);
};

typedef struct dio_reader {
    uint32_t size;
    uint32_t abi_version; /* DIO_ABI_VERSION. */
    const char* help;     /* One line. */
    const char* reads;    /* What DIO_READS has defined. */

    /* Whether the bytes start as its formats do. A file that its extension's reader does not
     * recognise is offered to the others, since names often lie. A reader of maps is chosen
     * by extension alone, and is not asked. */
    bool (*recognises)(const uint8_t* bytes, uint64_t length);

    /* In an image, integers are as the file has them, with white at the largest. Floats are linear,
     * with the primaries of sRGB. Colours are not premultiplied by alpha. */
    dio_status (*read)(const dio_reading* reading);
} dio_reader;

/* The host finds this section of the library's file without loading it. */
#define DIO_READS_SECTION ".diorama.reads"

/* Defines the string `name`, which says what the reader gives, "image", "model", "map" or "shader",
 * and from which extensions, in lower case: DIO_READS(reads, "image .tif .tiff"); */
/* NOLINTBEGIN(bugprone-macro-parentheses): a declarator and its string take none. */
#define DIO_READS(name, text)                                                                      \
    __attribute__((section(DIO_READS_SECTION))) static const char name[] = text
/* NOLINTEND(bugprone-macro-parentheses) */

/* The descriptor, and all that it points to, lasts as long as the library is loaded. */
DIO_EXPORT const dio_reader* diorama_reader(void);

#endif
