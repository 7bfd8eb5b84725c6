#include "image.hpp"

#include "netpbm.hpp"

#include <diorama/error.hpp>
#include <fmt/core.h>
#include <stb_image.h>

#include <array>

namespace dio {
namespace {

using namespace std::string_view_literals;

/// Formats that people try, and that are not read.
const char* unsupported_format(std::string_view bytes) {
    struct Signature {
        size_t offset;
        std::string_view bytes;
        const char* name;
    };
    constexpr std::array<Signature, 11> signatures{{
        {0, "II*\0"sv, "TIFF"},
        {0, "MM\0*"sv, "TIFF"},
        {0, "II+\0"sv, "TIFF"},
        {8, "WEBP", "WebP"},
        {0, "\x76\x2f\x31\x01", "OpenEXR"},
        {0, "DDS ", "DDS"},
        {1, "KTX", "KTX"},
        {4, "ftyp", "HEIF or AVIF"},
        {0, "PF\n", "PFM"},
        {0, "Pf\n", "PFM"},
        {0, "<", "SVG or HTML"},
    }};
    for (const Signature& signature : signatures)
        if (bytes.size() > signature.offset &&
            bytes.substr(signature.offset).starts_with(signature.bytes))
            return signature.name;
    return nullptr;
}

[[noreturn]] void reject_image(std::string_view bytes, const std::string& name) {
    constexpr const char* formats = "PNG, JPEG, BMP, TGA, HDR, PGM or PPM";
    if (bytes.empty()) throw InputError(name, "is empty");
    if (bytes.starts_with("version https://git-lfs"))
        throw InputError(name, "is a Git LFS pointer, not the image; run `git lfs pull`");
    if (const char* format = unsupported_format(bytes))
        throw InputError(name,
                         fmt::format("{} is not supported; convert it to {}", format, formats));
    throw InputError(
        name, fmt::format("is damaged, or is not a {} image ({})", formats, stbi_failure_reason()));
}

/// stb_image gives no size for a PNG that it finds too large.
void check_png_size(std::string_view bytes, const std::string& name) {
    constexpr size_t width_offset = 16;
    if (!bytes.starts_with("\x89PNG") || bytes.size() < width_offset + 8) return;
    check_image_size(big_endian(bytes.substr(width_offset, 4)),
                     big_endian(bytes.substr(width_offset + 4, 4)), name);
}

} // namespace

bool read_image_size(const std::string& file, int32_t& width, int32_t& height) {
    if (stbi_info(file.c_str(), &width, &height, nullptr) == 0 || height == INT32_MIN) return false;
    height = std::abs(height); // Negative in a BMP that is stored top down.
    return true;
}

DecodedImage decode_image(std::string_view bytes, const std::string& name) {
    if (is_netpbm(bytes)) return decode_netpbm(bytes, name);
    check_png_size(bytes, name);

    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(bytes.size());
    DecodedImage image{{.size = sizeof(dio_image)}, nullptr};
    if (stbi_info_from_memory(data, length, &image.width, &image.height, &image.channels) == 0)
        reject_image(bytes, name);
    // A BMP that is stored top down reports a negative height.
    check_image_size(image.width, std::abs(int64_t{image.height}), name);

    const auto load = [&](dio_sample_type type, auto decode) {
        image.type = type;
        image.storage = {decode(data, length, &image.width, &image.height, &image.channels, 0),
                         stbi_image_free};
    };
    if (stbi_is_hdr_from_memory(data, length) != 0)
        load(DIO_SAMPLE_FLOAT32, stbi_loadf_from_memory);
    else if (stbi_is_16_bit_from_memory(data, length) != 0)
        load(DIO_SAMPLE_UINT16, stbi_load_16_from_memory);
    else
        load(DIO_SAMPLE_UINT8, stbi_load_from_memory);

    image.pixels = image.storage.get();
    if (image.pixels == nullptr) reject_image(bytes, name);
    return image;
}

} // namespace dio
