// The formats that stb_image decodes.
#pragma once

#include <diorama/reader.hpp>

namespace image {

bool is_known_to_stb(std::string_view bytes);
void read_with_stb(const dio::Reading& file);

} // namespace image
