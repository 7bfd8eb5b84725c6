#include "still.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <fmt/format.h>
#include <stb_image_write.h>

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

std::string encode_exr(const Picture& picture) {
    const size_t row = static_cast<size_t>(picture.size.x) * picture.channels;
    std::vector<float> top_down;
    top_down.reserve(picture.floats.size());
    for (size_t y = picture.size.y; y-- > 0;)
        top_down.insert(top_down.end(), &picture.floats[y * row], &picture.floats[y * row] + row);

    Imf::Header header(picture.size.x, picture.size.y);
    Imf::FrameBuffer buffer;
    for (int channel = 0; channel < picture.channels; ++channel) {
        const std::string name(1, picture.channels == 1 ? 'Y' : "RGB"[channel]);
        header.channels().insert(name, Imf::Channel(Imf::FLOAT));
        buffer.insert(name, {Imf::FLOAT, reinterpret_cast<char*>(&top_down[channel]),
                             picture.channels * sizeof(float), row * sizeof(float)});
    }
    Imf::StdOSStream stream;
    {
        Imf::OutputFile file(stream, header, 0); // It writes its index as it is destroyed.
        file.setFrameBuffer(buffer);
        file.writePixels(picture.size.y);
    }
    return stream.str();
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
