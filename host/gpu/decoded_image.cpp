#include "decoded_image.hpp"

#include <diorama/error.hpp>
#include <fmt/core.h>

namespace dio {

void check_image_size(int64_t width, int64_t height, const std::string& name) {
    if (width <= 0 || height <= 0) throw InputError(name, "has no pixels");
    if (width > max_image_pixels / height)
        throw InputError(name, fmt::format("is {} x {} pixels, over the limit of 16384 x 16384 in "
                                           "area; scale it down",
                                           width, height));
}

uint32_t big_endian(std::string_view bytes) {
    uint32_t number = 0;
    for (const char byte : bytes)
        number = number << 8 | static_cast<unsigned char>(byte);
    return number;
}

} // namespace dio
