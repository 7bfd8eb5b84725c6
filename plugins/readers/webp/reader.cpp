// WebP images, through libwebp.
#include <diorama/reader.hpp>

#include <webp/decode.h>

namespace webp {
namespace {

bool recognises(std::string_view bytes) {
    return bytes.size() >= 12 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP";
}

void read(const dio::Reading& file) {
    const auto* data = reinterpret_cast<const uint8_t*>(file.bytes().data());
    const size_t length = file.bytes().size();
    WebPBitstreamFeatures features{};
    if (WebPGetFeatures(data, length, &features) != VP8_STATUS_OK)
        throw dio::InputError("is damaged or cut short");
    if (features.has_animation != 0) throw dio::InputError("is an animation; save one frame of it");

    const int channels = features.has_alpha != 0 ? 4 : 3;
    const auto samples = file.make_image<uint8_t>(features.width, features.height, channels);
    const auto decode = channels == 4 ? WebPDecodeRGBAInto : WebPDecodeRGBInto;
    if (decode(data, length, samples.data(), samples.size(), features.width * channels) == nullptr)
        throw dio::InputError("is damaged or cut short");
}

} // namespace
} // namespace webp

DIO_IMAGE_READER("WebP images", ".webp", webp::recognises, webp::read)
