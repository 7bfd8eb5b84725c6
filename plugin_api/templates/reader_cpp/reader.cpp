// Reads a made-up format: the line "digits", then a line of digits for each row of a grey image.
#include <diorama/reader.hpp>

constexpr std::string_view signature = "digits\n";

bool recognises(std::string_view bytes) {
    return bytes.starts_with(signature);
}

void read_digits(const dio::Reading& file) {
    const std::string_view text = file.bytes().substr(signature.size());
    const size_t line = text.find('\n') + 1;
    if (line == 0 || text.size() % line != 0)
        throw dio::InputError("has rows of different lengths");
    const size_t width = line - 1;

    // The host checks the size against its limits.
    const std::span<float> pixels = file.make_image<float>(
        static_cast<int64_t>(width), static_cast<int64_t>(text.size() / line), 1);
    for (size_t index = 0; index < pixels.size(); ++index) {
        const char digit = text[index / width * line + index % width];
        if (digit < '0' || digit > '9') throw dio::InputError("has something other than a digit");
        pixels[index] = static_cast<float>(digit - '0') / 9;
    }
}

DIO_IMAGE_READER("Grey images written as digits", ".my_effect", recognises, read_digits)
