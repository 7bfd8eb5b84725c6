// What can be written, and as which kind of file.
#pragma once

#include "library/shoot/layers.hpp"

namespace dio {

enum class Format { png, jpeg, exr, pfm, mp4, webm, gif };

inline bool is_film(Format format) {
    return format >= Format::mp4;
}

inline bool holds_floats(Format format) {
    return format == Format::exr || format == Format::pfm;
}

/// By the file's extension. Throws if that is unknown, or the format would spoil the layer.
Format choose_format(const fs::path& file, Layer layer, bool has_alpha = false);

} // namespace dio
