// DirectDraw surfaces: the largest mipmap, in plain bytes or in BC1 to BC5 through libsquish.
#include <diorama/reader.hpp>

#include <fmt/format.h>
#include <squish.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

namespace dds {
namespace {

constexpr size_t header_bytes = 128;
constexpr size_t extension_bytes = 20;

using Pixel = std::array<uint8_t, 4>;
using Block = std::array<Pixel, 16>;

enum class Packing { plain, bc1, bc2, bc3, bc4, bc5 };

struct Layout {
    Packing packing = Packing::plain;
    size_t start = header_bytes;
    size_t pixel_bytes = 4;          ///< Of a plain pixel.
    std::array<uint32_t, 4> masks{}; ///< Of its red, green, blue and alpha.
};

uint32_t word_at(std::string_view bytes, size_t offset) {
    if (bytes.size() < offset + sizeof(uint32_t)) throw dio::InputError("is cut short");
    uint32_t word = 0;
    std::memcpy(&word, &bytes[offset], sizeof word);
    return word;
}

/// By the numbers of DXGI_FORMAT.
Layout extended_layout(uint32_t format) {
    constexpr size_t start = header_bytes + extension_bytes;
    if (format >= 27 && format <= 29)
        return {Packing::plain, start, 4, {0xFF, 0xFF00, 0xFF0000, 0xFF000000}};
    if (format == 87 || format == 91)
        return {Packing::plain, start, 4, {0xFF0000, 0xFF00, 0xFF, 0xFF000000}};
    // Each comes in three kinds, of which the last two have a signed one.
    if (format >= 70 && format <= 83 && format != 81)
        return {static_cast<Packing>(1 + (format - 70) / 3), start};
    throw dio::InputError(
        fmt::format("has DXGI format {}{}, which is not read; save it as PNG, or in BC1 to BC5",
                    format, format >= 94 && format <= 99 ? " (BC6H or BC7)" : ""));
}

Layout layout_of(std::string_view bytes) {
    constexpr uint32_t has_alpha = 0x1;
    constexpr uint32_t has_code = 0x4;
    constexpr uint32_t is_grey = 0x20000;
    const uint32_t flags = word_at(bytes, 80);
    const uint32_t bits = word_at(bytes, 88);
    if ((flags & has_code) == 0) {
        if (bits == 0 || bits > 32 || bits % 8 != 0) throw dio::InputError("is damaged");
        const size_t step = (flags & is_grey) != 0 ? 0 : 4;
        return {Packing::plain,
                header_bytes,
                bits / 8,
                {word_at(bytes, 92), word_at(bytes, 92 + step), word_at(bytes, 92 + 2 * step),
                 (flags & has_alpha) != 0 ? word_at(bytes, 104) : 0}};
    }
    const std::string_view code = bytes.substr(84, 4);
    if (code == "DX10") return extended_layout(word_at(bytes, header_bytes));
    if (code == "DXT1") return {Packing::bc1};
    if (code == "DXT3") return {Packing::bc2};
    if (code == "DXT5") return {Packing::bc3};
    if (code == "ATI1" || code == "BC4U") return {Packing::bc4};
    if (code == "ATI2" || code == "BC5U") return {Packing::bc5};
    throw dio::InputError("has a format that is not read; save it as PNG, or in BC1 to BC5");
}

Pixel plain_pixel(const char* bytes, const Layout& layout) {
    uint32_t word = 0;
    std::memcpy(&word, bytes, layout.pixel_bytes);
    Pixel pixel{0, 0, 0, UINT8_MAX};
    for (size_t channel = 0; channel < pixel.size(); ++channel)
        if (const uint64_t mask = layout.masks[channel]; mask != 0)
            pixel[channel] = static_cast<uint8_t>(((word & mask) * UINT8_MAX + mask / 2) / mask);
    return pixel;
}

Block decompressed(const char* bytes, int flags) {
    Block block{};
    squish::Decompress(block.front().data(), bytes, flags);
    return block;
}

/// A lone channel is packed as BC3's alpha is, which is where it is put.
Block lone_channel(const char* bytes) {
    std::array<char, 16> whole{};
    std::memcpy(whole.data(), bytes, whole.size() / 2);
    return decompressed(whole.data(), squish::kDxt5);
}

Block block_at(const char* bytes, Packing packing) {
    if (packing <= Packing::bc3)
        return decompressed(bytes, packing == Packing::bc1   ? squish::kDxt1
                                   : packing == Packing::bc2 ? squish::kDxt3
                                                             : squish::kDxt5);
    Block block = lone_channel(bytes);
    const Block second = packing == Packing::bc5 ? lone_channel(bytes + 8) : block;
    for (size_t index = 0; index < block.size(); ++index) {
        const uint8_t red = block[index][3];
        const uint8_t green = second[index][3];
        // Two channels are a normal without its third.
        const double rise = std::sqrt(
            std::max(127.5 * 127.5 - std::pow(red - 127.5, 2) - std::pow(green - 127.5, 2), 0.0));
        block[index] = {red, green,
                        packing == Packing::bc5 ? static_cast<uint8_t>(128 + rise) : red,
                        UINT8_MAX};
    }
    return block;
}

bool recognises(std::string_view bytes) {
    return bytes.starts_with("DDS |");
}

void read(const dio::Reading& file) {
    const std::string_view bytes = file.bytes();
    const Layout layout = layout_of(bytes);
    constexpr uint32_t cube_or_volume = 0x200200;
    if ((word_at(bytes, 112) & cube_or_volume) != 0)
        throw dio::InputError("is a cube or a volume; save its faces as images");

    const size_t height = word_at(bytes, 12);
    const size_t width = word_at(bytes, 16);
    const auto samples =
        file.make_image<uint8_t>(static_cast<int64_t>(width), static_cast<int64_t>(height), 4);
    const bool is_plain = layout.packing == Packing::plain;
    const size_t side = is_plain ? 1 : 4;
    const size_t unit = is_plain ? layout.pixel_bytes
                        : layout.packing == Packing::bc1 || layout.packing == Packing::bc4 ? 8
                                                                                           : 16;
    if (bytes.size() <
        layout.start + (width + side - 1) / side * ((height + side - 1) / side) * unit)
        throw dio::InputError("is cut short");

    const char* next = bytes.data() + layout.start;
    for (size_t top = 0; top < height; top += side)
        for (size_t left = 0; left < width; left += side, next += unit) {
            const Block block =
                is_plain ? Block{plain_pixel(next, layout)} : block_at(next, layout.packing);
            for (size_t row = 0; row < std::min(side, height - top); ++row)
                std::memcpy(&samples[4 * ((top + row) * width + left)], &block[4 * row],
                            4 * std::min(side, width - left));
        }
}

} // namespace
} // namespace dds

DIO_IMAGE_READER("DDS textures", ".dds", dds::recognises, dds::read)
