// PGM and PPM. stb_image reads these too, but swaps the bytes of 16-bit samples in some versions,
// ignores the maximum value and does not know the plain-text forms.
#pragma once

#include <diorama/reader.hpp>

namespace image {

bool is_netpbm(std::string_view bytes);

/// Samples are scaled so that the file's maximum value is the type's.
void read_netpbm(const dio::Reading& file);

} // namespace image
