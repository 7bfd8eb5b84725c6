// Numbers as file headers have them.
#pragma once

#include <cstdint>
#include <string_view>

namespace image {

/// Up to four bytes, the most significant first.
inline uint32_t big_endian(std::string_view bytes) {
    uint32_t number = 0;
    for (const char byte : bytes)
        number = number << 8 | static_cast<unsigned char>(byte);
    return number;
}

} // namespace image
