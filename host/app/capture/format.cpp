#include "format.hpp"

#include "core/base/words.hpp"

#include <diorama/error.hpp>

#include <map>

namespace dio {

Format choose_format(const fs::path& file, Layer layer, bool has_alpha) {
    const std::map<std::string, Format> by_extension{
        {".png", Format::png}, {".jpg", Format::jpeg}, {".jpeg", Format::jpeg},
        {".exr", Format::exr}, {".pfm", Format::pfm},  {".mp4", Format::mp4},
        {".gif", Format::gif}, {".webm", Format::webm}};
    const auto found = by_extension.find(lower_case(file.extension().string()));
    if (found == by_extension.end())
        throw InputError(file, "the extension gives the format: use .png, .jpg, .exr or .pfm for "
                               "pictures, or .mp4, .webm or .gif for a film");
    const Format format = found->second;
    if (layer == Layer::depth && !holds_floats(format))
        throw InputError(file, "8 bits cannot hold a depth in metres; use .exr or .pfm");
    if (layer == Layer::flow && !holds_floats(format))
        throw InputError(file, "8 bits cannot hold a flow in pixels; use .exr or .pfm");
    if ((layer == Layer::id || layer == Layer::category) && !holds_floats(format) &&
        format != Format::png)
        throw InputError(file, "a lossy format would mix ids up; use .exr, .pfm or .png");
    if (has_alpha && format != Format::png && format != Format::exr && format != Format::webm)
        throw InputError(file, "this format cannot be transparent; use .png, .exr or .webm");
    return format;
}

} // namespace dio
