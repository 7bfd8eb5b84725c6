// Reads images through the bundled readers, as the host does.
#pragma once

#include "core/runtime/catalog.hpp"
#include "support/process.hpp"

#include <gmock/gmock.h>

namespace dio::test {

inline const Catalog& bundled() {
    static const Catalog catalog({build_dir()}, {build_dir() / "lib/diorama/plugins"});
    return catalog;
}

/// The file has no extension, so its content must tell what it is.
inline Decoded decode(const std::string& bytes) {
    return bundled().readers().read("image", Scratch().write("file", bytes));
}

template <class Sample>
std::vector<Sample> samples_of(const std::string& bytes) {
    const Decoded image = decode(bytes);
    if (size_t{1} << image.type != sizeof(Sample)) throw std::runtime_error("it has another type");
    const auto* first = static_cast<const Sample*>(image.pixels);
    return {first, first + image.width * image.height * image.channels};
}

inline void expect_refused(const std::string& bytes, const std::string& cause) {
    EXPECT_THAT([&] { decode(bytes); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)));
}

/// The bytes of the file `name` that ffmpeg makes of raw RGBA pixels, 3 by 2.
inline std::string encoded_by_ffmpeg(const std::vector<uint8_t>& rgba, const std::string& name,
                                     const Words& options) {
    const Scratch folder;
    Words command{
        "ffmpeg",        "-f",   "rawvideo",
        "-pixel_format", "rgba", "-video_size",
        "3x2",           "-i",   folder.write("raw", std::string(rgba.begin(), rgba.end()))};
    command.insert(command.end(), options.begin(), options.end());
    command.push_back(folder / name);
    if (const Finished finished = run(command); finished.status != 0)
        throw std::runtime_error(finished.err);
    return read_file(folder / name);
}

inline const std::vector<uint8_t> six_colors{255, 0,  0,  255, 0,  255, 0,  255, 0,   0,   255, 255,
                                             10,  20, 30, 128, 40, 50,  60, 255, 200, 100, 0,   7};

/// Passes `diorama validate`, which damages the sample in many ways.
inline void expect_valid(const std::string& reader, const std::string& sample) {
    const Scratch folder;
    const Finished finished =
        diorama({"validate", reader, "--sample", folder.write("sample", sample)});
    EXPECT_EQ(finished.status, 0) << finished.out << finished.err;
}

} // namespace dio::test
