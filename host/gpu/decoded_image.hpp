// An image in memory, and how large one may be.
#pragma once

#include <diorama/resources.h>

#include <memory>
#include <string>

namespace dio {

/// 16,384 pixels square.
inline constexpr int64_t max_image_pixels = int64_t{1} << 28;

struct DecodedImage : dio_image {
    std::shared_ptr<const void> storage; ///< Owns `pixels`.
};

/// Throws unless an image of this size is within the limit.
void check_image_size(int64_t width, int64_t height, const std::string& name);

/// Up to four bytes as a number, the most significant first.
uint32_t big_endian(std::string_view bytes);

} // namespace dio
