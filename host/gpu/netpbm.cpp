#include "netpbm.hpp"

#include <diorama/error.hpp>

#include <algorithm>
#include <charconv>
#include <limits>
#include <vector>

namespace dio {
namespace {

class NetpbmReader {
public:
    NetpbmReader(std::string_view bytes, const std::string& name)
        : rest_(bytes.substr(2)), name_(name), is_text_(bytes[1] < '4') {}

    /// The next number in text, past blanks and comments.
    uint32_t number() {
        while (true) {
            skip_to(rest_.find_first_not_of(" \t\r\n"));
            if (!rest_.starts_with('#')) break;
            skip_to(rest_.find_first_of("\r\n"));
        }
        uint32_t value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (error != std::errc()) throw InputError(name_, "is cut short, or has text for a number");
        skip_to(end - rest_.data() + 1);
        return value;
    }

    template <class Sample>
    std::shared_ptr<const void> samples(size_t count, uint32_t maximum) {
        const size_t width = maximum > 255 ? 2 : 1;
        if (rest_.size() < count * (is_text_ ? 1 : width)) throw InputError(name_, "is cut short");
        // Text tools end the header with CR LF, which leaves one byte too many.
        if (!is_text_ && rest_.size() == count * width + 1 && rest_.starts_with('\n') &&
            *(rest_.data() - 1) == '\r')
            skip_to(1);

        const auto owner = std::make_shared<std::vector<Sample>>(count);
        for (Sample& sample : *owner) {
            const uint64_t value = std::min(is_text_ ? number() : binary(width), maximum);
            sample = static_cast<Sample>(
                (value * std::numeric_limits<Sample>::max() + maximum / 2) / maximum);
        }
        return {owner, owner->data()};
    }

private:
    void skip_to(size_t offset) { rest_.remove_prefix(std::min(offset, rest_.size())); }

    uint32_t binary(size_t width) {
        const uint32_t value = big_endian(rest_.substr(0, width));
        skip_to(width);
        return value;
    }

    std::string_view rest_;
    const std::string& name_;
    bool is_text_;
};

} // namespace

bool is_netpbm(std::string_view bytes) {
    return bytes.size() > 2 && bytes[0] == 'P' &&
           std::string_view("2356").find(bytes[1]) != std::string_view::npos;
}

DecodedImage decode_netpbm(std::string_view bytes, const std::string& name) {
    NetpbmReader reader(bytes, name);
    const uint32_t width = reader.number();
    const uint32_t height = reader.number();
    const uint32_t maximum = reader.number();
    check_image_size(width, height, name);
    if (maximum == 0 || maximum > UINT16_MAX)
        throw InputError(name, "has a maximum value outside 1 to 65535");

    DecodedImage image{{.size = sizeof(dio_image),
                        .width = static_cast<int32_t>(width),
                        .height = static_cast<int32_t>(height),
                        .channels = bytes[1] == '3' || bytes[1] == '6' ? 3 : 1,
                        .type = maximum > UINT8_MAX ? DIO_SAMPLE_UINT16 : DIO_SAMPLE_UINT8},
                       nullptr};
    const size_t count = size_t{width} * height * image.channels;
    image.storage = image.type == DIO_SAMPLE_UINT16 ? reader.samples<uint16_t>(count, maximum)
                                                    : reader.samples<uint8_t>(count, maximum);
    image.pixels = image.storage.get();
    return image;
}

} // namespace dio
