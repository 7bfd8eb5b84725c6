#include "still.hpp"

#include <fmt/core.h>
#include <stb_image_write.h>
#include <tinyexr.h>

#include <bit>

namespace dio {
namespace {

std::string encode_with_stb(const Picture& picture, Format format) {
    constexpr int jpeg_quality = 95; // Above 90, colour keeps its full resolution.
    const auto append = [](void* file, void* bytes, int count) {
        static_cast<std::string*>(file)->append(static_cast<const char*>(bytes), count);
    };
    std::string file;
    const glm::ivec2 size = picture.size;
    const uint8_t* pixels = picture.bytes.data();
    stbi_flip_vertically_on_write(1);
    const int done =
        format == Format::png
            ? stbi_write_png_to_func(append, &file, size.x, size.y, 3, pixels, 0)
            : stbi_write_jpg_to_func(append, &file, size.x, size.y, 3, pixels, jpeg_quality);
    if (done == 0) throw std::runtime_error("there is not enough memory to encode the picture");
    return file;
}

std::string encode_pfm(const Picture& picture) {
    std::string file =
        fmt::format("{}\n{} {}\n{}\n", picture.channels == 1 ? "Pf" : "PF", picture.size.x,
                    picture.size.y, std::endian::native == std::endian::little ? "-1.0" : "1.0");
    file.append(reinterpret_cast<const char*>(picture.floats.data()),
                picture.floats.size() * sizeof(float));
    return file;
}

/// One channel, with its rows from the top down.
std::vector<float> plane_of(const Picture& picture, int channel) {
    std::vector<float> plane;
    plane.reserve(picture.floats.size() / picture.channels);
    for (int64_t y = picture.size.y - 1; y >= 0; --y)
        for (int x = 0; x < picture.size.x; ++x)
            plane.push_back(picture.floats[(y * picture.size.x + x) * picture.channels + channel]);
    return plane;
}

std::string encode_exr(const Picture& picture) {
    const std::string_view names = picture.channels == 1 ? "Y" : "BGR"; // In the format's order.
    std::array<EXRChannelInfo, 3> channels{};
    std::array<int, 3> types{};
    std::array<std::vector<float>, 3> planes;
    std::array<unsigned char*, 3> starts{};
    for (int index = 0; index < picture.channels; ++index) {
        channels[index].name[0] = names[index];
        types[index] = TINYEXR_PIXELTYPE_FLOAT;
        planes[index] = plane_of(picture, picture.channels - 1 - index);
        starts[index] = reinterpret_cast<unsigned char*>(planes[index].data());
    }
    const EXRHeader header{.channels = channels.data(),
                           .pixel_types = types.data(),
                           .num_channels = picture.channels,
                           .compression_type = TINYEXR_COMPRESSIONTYPE_ZIP,
                           .requested_pixel_types = types.data()};
    const EXRImage image{.images = starts.data(),
                         .width = picture.size.x,
                         .height = picture.size.y,
                         .num_channels = picture.channels};

    unsigned char* bytes = nullptr;
    const size_t count = SaveEXRImageToMemory(&image, &header, &bytes, nullptr);
    const std::unique_ptr<unsigned char, void (*)(void*)> owner(bytes, std::free);
    if (count == 0) throw std::runtime_error("cannot encode the picture as EXR");
    return {reinterpret_cast<const char*>(bytes), count};
}

} // namespace

std::string encode_still(const Picture& picture, Format format) {
    switch (format) {
    case Format::exr: return encode_exr(picture);
    case Format::pfm: return encode_pfm(picture);
    default: return encode_with_stb(picture, format);
    }
}

} // namespace dio
