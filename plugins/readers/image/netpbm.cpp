#include "netpbm.hpp"

#include "big_endian.hpp"

#include <algorithm>
#include <charconv>
#include <limits>

namespace image {
namespace {

class NetpbmReader {
public:
    explicit NetpbmReader(std::string_view bytes)
        : rest_(bytes.substr(2)), is_text_(bytes[1] < '4') {}

    /// The next number in text, past blanks and comments.
    uint32_t number() {
        while (true) {
            skip_to(rest_.find_first_not_of(" \t\r\n"));
            if (!rest_.starts_with('#')) break;
            skip_to(rest_.find_first_of("\r\n"));
        }
        uint32_t value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (error != std::errc()) throw dio::InputError("is cut short, or has text for a number");
        skip_to(end - rest_.data() + 1);
        return value;
    }

    template <class Sample>
    void fill(std::span<Sample> samples, uint32_t maximum) {
        const size_t count = samples.size();
        const size_t width = maximum > 255 ? 2 : 1;
        if (rest_.size() < count * (is_text_ ? 1 : width)) throw dio::InputError("is cut short");
        // Text tools end the header with CR LF, which leaves one byte too many.
        if (!is_text_ && rest_.size() == count * width + 1 && rest_.starts_with('\n') &&
            *(rest_.data() - 1) == '\r')
            skip_to(1);

        for (Sample& sample : samples) {
            const uint64_t value = std::min(is_text_ ? number() : binary(width), maximum);
            sample = static_cast<Sample>(
                (value * std::numeric_limits<Sample>::max() + maximum / 2) / maximum);
        }
    }

private:
    void skip_to(size_t offset) { rest_.remove_prefix(std::min(offset, rest_.size())); }

    uint32_t binary(size_t width) {
        const uint32_t value = big_endian(rest_.substr(0, width));
        skip_to(width);
        return value;
    }

    std::string_view rest_;

    bool is_text_;
};

} // namespace

bool is_netpbm(std::string_view bytes) {
    return bytes.size() > 2 && bytes[0] == 'P' &&
           std::string_view("2356").find(bytes[1]) != std::string_view::npos;
}

void read_netpbm(const dio::Reading& file) {
    const std::string_view bytes = file.bytes();
    NetpbmReader reader(bytes);
    const uint32_t width = reader.number();
    const uint32_t height = reader.number();
    const uint32_t maximum = reader.number();
    if (maximum == 0 || maximum > UINT16_MAX)
        throw dio::InputError("has a maximum value outside 1 to 65535");

    const int channels = bytes[1] == '3' || bytes[1] == '6' ? 3 : 1;
    if (maximum > UINT8_MAX)
        reader.fill(file.make_image<uint16_t>(width, height, channels), maximum);
    else
        reader.fill(file.make_image<uint8_t>(width, height, channels), maximum);
}

} // namespace image
