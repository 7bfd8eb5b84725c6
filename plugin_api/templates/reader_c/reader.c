/* Reads a made-up format: the line "digits", then a line of digits for each row of a grey image. */
#include <diorama/reader.h>

#include <string.h>

DIO_READS(reads, "image .my_effect");

static const char signature[] = "digits\n";
enum { HEADER = sizeof signature - 1 };

static bool recognises(const uint8_t* bytes, uint64_t length) {
    return length >= HEADER && memcmp(bytes, signature, HEADER) == 0;
}

static dio_status refuse(const dio_reading* file, const char* cause) {
    file->set_error(file, cause);
    return DIO_BAD_INPUT;
}

static dio_status read_image(const dio_reading* file) {
    const uint8_t* text = file->bytes + HEADER;
    const size_t length = file->length - HEADER;
    const uint8_t* first_end = memchr(text, '\n', length);
    const size_t width = first_end ? (size_t)(first_end - text) : 0;
    if (length % (width + 1) != 0) return refuse(file, "has rows of different lengths");
    const size_t height = length / (width + 1);

    /* The host checks the size against its limits. */
    float* pixel = file->make_image(file, (int32_t)width, (int32_t)height, 1, DIO_SAMPLE_FLOAT32);
    if (!pixel) return DIO_BAD_INPUT;
    for (size_t y = 0; y < height; ++y) {
        for (size_t x = 0; x < width; ++x) {
            const uint8_t digit = text[y * (width + 1) + x];
            if (digit < '0' || digit > '9') return refuse(file, "has something other than a digit");
            *pixel++ = (float)(digit - '0') / 9;
        }
    }
    return DIO_OK;
}

const dio_reader* diorama_reader(void) {
    static const dio_reader reader = {.size = sizeof reader,
                                      .abi_version = DIO_ABI_VERSION,
                                      .help = "Grey images written as digits",
                                      .reads = reads,
                                      .recognises = recognises,
                                      .read = read_image};
    return &reader;
}
