// OpenEXR images: scan lines or tiles, in any compression. Of several parts, the first.
#include <diorama/reader.hpp>

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <fmt/format.h>

#include <algorithm>
#include <vector>

namespace exr {
namespace {

class MemoryStream : public Imf::IStream {
public:
    explicit MemoryStream(const dio::Reading& file) : IStream(file.path()), bytes_(file.bytes()) {}

    bool read(char* to, int count) override {
        if (at_ > bytes_.size() || static_cast<size_t>(count) > bytes_.size() - at_)
            throw Iex::InputExc("It is cut short.");
        at_ += bytes_.copy(to, count, at_);
        return at_ < bytes_.size();
    }
    uint64_t tellg() override { return at_; }
    void seekg(uint64_t position) override { at_ = position; }

private:
    std::string_view bytes_;
    uint64_t at_ = 0;
};

using Names = std::vector<std::string>;

/// The colour or grey of the file itself; or of a renderer's finished layer, or of the first layer
/// that has colour; or the one channel of a depth or height map.
Names choose_channels(const Imf::ChannelList& channels) {
    std::set<std::string> named;
    channels.layers(named);
    Names layers{""};
    for (const std::string& layer : named)
        layers.insert(layer.ends_with("Combined") ? layers.begin() + 1 : layers.end(), layer + ".");

    const auto has = [&](const std::string& name) { return channels.findChannel(name) != nullptr; };
    for (const std::string& layer : layers) {
        Names names{layer + "R", layer + "G", layer + "B"};
        if (layer.empty() && !std::ranges::all_of(names, has) && has("Y")) {
            if (!has("RY")) names = {"Y"};
        } else if (!std::ranges::all_of(names, has)) {
            continue;
        }
        if (has(layer + "A")) names.push_back(layer + "A");
        return names;
    }
    Names all;
    for (auto channel = channels.begin(); channel != channels.end(); ++channel)
        all.emplace_back(channel.name());
    if (all.size() != 1)
        throw dio::InputError("has several channels, but neither R, G and B nor Y");
    return all;
}

/// The pixels of `window`, to be filled from those of `data`.
struct Canvas {
    Imath::Box2i window;
    size_t channels;
    std::span<float> samples;

    /// Takes a row of the data, and leaves out what lies beyond the window.
    void put_row(const Imath::Box2i& data, int y, std::span<const float> row) const {
        const int64_t first = std::max(window.min.x, data.min.x);
        const int64_t count = std::min(window.max.x, data.max.x) - first + 1;
        const int64_t start =
            (int64_t{y} - window.min.y) * (window.size().x + 1) + first - window.min.x;
        if (count > 0)
            std::copy_n(&row[(first - data.min.x) * channels], count * channels,
                        &samples[start * channels]);
    }
};

template <class ReadRow>
void read_rows(const Imath::Box2i& data, const Canvas& canvas, std::span<const float> row,
               ReadRow read_row) {
    for (int y = std::max(data.min.y, canvas.window.min.y);
         y <= std::min(data.max.y, canvas.window.max.y); ++y) {
        read_row(y);
        canvas.put_row(data, y, row);
    }
}

void read_channels(Imf::InputFile& input, const Names& names, const Canvas& canvas) {
    const Imath::Box2i data = input.header().dataWindow();
    std::vector<float> row((data.size().x + size_t{1}) * names.size());
    const auto pixel_bytes = static_cast<ptrdiff_t>(names.size() * sizeof(float));
    Imf::FrameBuffer buffer;
    for (size_t index = 0; index < names.size(); ++index) // Every row goes to the same place.
        buffer.insert(names[index],
                      {Imf::FLOAT, reinterpret_cast<char*>(&row[index]) - data.min.x * pixel_bytes,
                       static_cast<size_t>(pixel_bytes), 0});
    input.setFrameBuffer(buffer);
    read_rows(data, canvas, row, [&](int y) { input.readPixels(y); });
}

/// Only this interface of the library's turns luminance and chroma into colour.
void read_chroma(const dio::Reading& file, const Canvas& canvas) {
    MemoryStream stream(file);
    Imf::RgbaInputFile input(stream, 0);
    const Imath::Box2i data = input.dataWindow();
    std::vector<Imf::Rgba> halves(data.size().x + size_t{1});
    std::vector<float> row(halves.size() * canvas.channels);
    input.setFrameBuffer(halves.data() - data.min.x, 1, 0);
    read_rows(data, canvas, row, [&](int y) {
        input.readPixels(y);
        for (size_t x = 0; x < halves.size(); ++x) {
            const float pixel[] = {halves[x].r, halves[x].g, halves[x].b, halves[x].a};
            std::copy_n(pixel, canvas.channels, &row[x * canvas.channels]);
        }
    });
}

void convert_to_srgb_primaries(const Imf::Chromaticities& primaries, const Canvas& canvas) {
    Imath::M44f matrix = Imf::RGBtoXYZ(primaries, 1) * Imf::XYZtoRGB(Imf::Chromaticities(), 1);
    // White stays white, unless the channels are X, Y and Z themselves.
    const Imath::V3f white = Imath::V3f(1) * matrix;
    if (primaries.red != Imath::V2f(1, 0)) matrix *= Imath::M44f().setScale(Imath::V3f(1) / white);
    for (size_t at = 0; at < canvas.samples.size(); at += canvas.channels) {
        float* pixel = &canvas.samples[at];
        const Imath::V3f color = Imath::V3f(pixel[0], pixel[1], pixel[2]) * matrix;
        std::copy_n(color.getValue(), 3, pixel);
    }
}

void divide_by_alpha(const Canvas& canvas) {
    for (size_t at = 0; at < canvas.samples.size(); at += canvas.channels)
        if (const float alpha = canvas.samples[at + canvas.channels - 1]; alpha > 0 && alpha < 1)
            for (float& sample : canvas.samples.subspan(at, canvas.channels - 1))
                sample /= alpha;
}

void decode(const dio::Reading& file) {
    // The library takes memory by these as it opens a file, before the host can check the size.
    [[maybe_unused]] static const bool is_limited = [] {
        constexpr int longest_side = 1 << 17;
        constexpr int longest_tile = 1 << 12;
        Imf::Header::setMaxImageSize(longest_side, longest_side);
        Imf::Header::setMaxTileSize(longest_tile, longest_tile);
        return true;
    }();

    MemoryStream stream(file);
    Imf::InputFile input(stream, 0);
    const Imf::Header& header = input.header();
    const Names names = choose_channels(header.channels());
    const Imath::Box2i window = header.displayWindow();
    const Canvas canvas{window, names.size(),
                        file.make_image<float>(int64_t{window.max.x} - window.min.x + 1,
                                               int64_t{window.max.y} - window.min.y + 1,
                                               static_cast<int>(names.size()))};
    if (header.channels().findChannel(names.front()) == nullptr)
        read_chroma(file, canvas);
    else
        read_channels(input, names, canvas);

    if (names.size() >= 3 && Imf::hasChromaticities(header) &&
        Imf::chromaticities(header) != Imf::Chromaticities())
        convert_to_srgb_primaries(Imf::chromaticities(header), canvas);
    if (names.size() % 2 == 0) divide_by_alpha(canvas);
}

bool recognises(std::string_view bytes) {
    return bytes.starts_with("v/1\x01");
}

void read(const dio::Reading& file) {
    try {
        decode(file);
    } catch (const dio::InputError&) {
        throw;
    } catch (const std::exception& error) {
        throw dio::InputError(
            fmt::format("is damaged, or is a kind of EXR that is not read ({})", error.what()));
    }
}

} // namespace
} // namespace exr

DIO_IMAGE_READER("OpenEXR images", ".exr", exr::recognises, exr::read)
