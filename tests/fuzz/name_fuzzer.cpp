// Any bytes, read as the name of an output file or of a cube face, keep the promises of both.
#include "app/capture/numbered_name.hpp"
#include "face_names.hpp"

#include <cstdlib>

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

void read_as_output(const std::string& text) {
    require(dio::NumberedName(text, false).for_frame(7).native() == text);
    const dio::NumberedName name(text, true);
    const std::string seventh = name.for_frame(7);
    require(name.has_number() ? seventh != name.for_frame(70).native() : seventh == text);
}

void read_as_face(const std::string& text) {
    if (const auto face = skybox::face_named(text)) require(*face < skybox::face_count);
    // Whatever a set is called, a face's word at the end decides.
    require(skybox::face_named(text + "_posy") == skybox::top);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string text(data, data + size);
    read_as_output(text);
    read_as_face(text);
    return 0;
}
