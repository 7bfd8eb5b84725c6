#include "still.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <fmt/format.h>
#include <png.h>
#include <stb_image_write.h>
#include <zlib.h>

#include <bit>
#include <memory>

namespace dio {
namespace {

std::string encode_png(const Picture& picture) {
    const auto fail = [](png_structp /*png*/, const char* cause) {
        throw std::runtime_error(fmt::format("the picture cannot be encoded: {}", cause));
    };
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, nullptr);
    png_infop info = png_create_info_struct(png);
    const std::shared_ptr<void> owner(
        nullptr, [&](void* /*nothing*/) { png_destroy_write_struct(&png, &info); });
    if (info == nullptr) throw std::bad_alloc();

    std::string file;
    const auto append = [](png_structp writer, png_bytep bytes, size_t count) {
        static_cast<std::string*>(png_get_io_ptr(writer))
            ->append(reinterpret_cast<const char*>(bytes), count);
    };
    png_set_write_fn(png, &file, append, nullptr);
    // A dithered picture has no repeats to search for.
    png_set_filter(png, 0, PNG_FILTER_PAETH);
    png_set_compression_strategy(png, Z_RLE);
    png_set_IHDR(png, info, picture.size.x, picture.size.y, 8,
                 picture.channels == 1   ? PNG_COLOR_TYPE_GRAY
                 : picture.channels == 3 ? PNG_COLOR_TYPE_RGB
                                         : PNG_COLOR_TYPE_RGBA,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    for (size_t row = picture.size.y; row-- > 0;)
        png_write_row(png, &picture.bytes[picture.channels * row * picture.size.x]);
    png_write_end(png, nullptr);
    return file;
}

std::string encode_jpeg(const Picture& picture) {
    constexpr int quality = 95; // Above 90, colour keeps its full resolution.
    const auto append = [](void* file, void* bytes, int count) {
        static_cast<std::string*>(file)->append(static_cast<const char*>(bytes), count);
    };
    std::string file;
    stbi_flip_vertically_on_write(1);
    if (stbi_write_jpg_to_func(append, &file, picture.size.x, picture.size.y, 3,
                               picture.bytes.data(), quality) == 0)
        throw std::runtime_error("there is not enough memory to encode the picture");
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
        const std::string name(1, picture.channels == 1 ? 'Y' : "RGBA"[channel]);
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
    case Format::png: return encode_png(picture);
    default: return encode_jpeg(picture);
    }
}

} // namespace dio
