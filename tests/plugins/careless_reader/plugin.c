/* A reader that makes the mistake that the file's fifth byte names. */
#include <diorama/reader.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

DIO_READS(reads, "image .oops");

static bool recognises(const uint8_t* bytes, uint64_t length) {
    return length > 4 && memcmp(bytes, "oops", 4) == 0;
}

static dio_status read_image(const dio_reading* file) {
    const uint8_t mistake = file->bytes[4];
    if (mistake == 'n') return DIO_OK;        /* Makes nothing. */
    if (mistake == 's') return DIO_BAD_INPUT; /* Says nothing. */
    uint8_t* pixel = file->make_image(file, 1, 1, mistake == 'c' ? 5 : 1, DIO_SAMPLE_UINT8);
    if (!pixel) return DIO_BAD_INPUT;
    if (mistake == 't') *pixel = file->bytes[5]; /* Trusts the file to be long enough. */
    return DIO_OK;
}

const dio_reader* diorama_reader(void) {
    static const dio_reader reader = {sizeof reader, DIO_ABI_VERSION, "Careless",
                                      reads,         recognises,      read_image};
    if (getenv("CARELESS_TELLS")) fputs("the careless reader is loaded\n", stderr);
    return &reader;
}
