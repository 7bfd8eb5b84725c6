// TIFF images: the first in a file, in strips or tiles.
#include "document.hpp"

#include <glm/gtc/packing.hpp>
#include <glm/vec2.hpp>

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

namespace tif {
namespace {

using Place = glm::vec<2, size_t>;

/// The host's image, filled by where the file stores each pixel.
template <class Sample>
class Canvas {
public:
    Canvas(const dio::Reading& file, const Document& document, int channels)
        : stored(document.get<uint32_t>(TIFFTAG_IMAGEWIDTH),
                 document.get<uint32_t>(TIFFTAG_IMAGELENGTH)),
          channels(channels), orientation_(document.get<uint16_t>(TIFFTAG_ORIENTATION)),
          shown_(is_turned() ? Place(stored.y, stored.x) : stored),
          samples_(file.make_image<Sample>(static_cast<int64_t>(shown_.x),
                                           static_cast<int64_t>(shown_.y), channels)) {}

    const Place stored;
    const size_t channels;

    Sample* operator[](Place at) const {
        if (is_turned()) at = {at.y, at.x};
        const int corner = (orientation_ - 1) % 4; // Of the first pixel, clockwise from top left.
        if (corner == 1 || corner == 2) at.x = shown_.x - 1 - at.x;
        if (corner >= 2) at.y = shown_.y - 1 - at.y;
        return &samples_[(at.y * shown_.x + at.x) * channels];
    }

    void divide_by_alpha() const {
        constexpr bool is_float = std::is_floating_point_v<Sample>;
        constexpr double white = is_float ? 1 : std::numeric_limits<Sample>::max();
        for (size_t at = 0; at < samples_.size(); at += channels)
            if (const double alpha = samples_[at + channels - 1] / white; alpha > 0 && alpha < 1)
                for (Sample& sample : samples_.subspan(at, channels - 1))
                    sample = static_cast<Sample>(is_float ? sample / alpha
                                                          : std::min(sample / alpha + 0.5, white));
    }

private:
    bool is_turned() const { return orientation_ >= ORIENTATION_LEFTTOP; }

    int orientation_;
    Place shown_;
    std::span<Sample> samples_;
};

enum class Alpha { none, straight, premultiplied };

/// Photoshop and GIMP say what their first extra sample is; many libraries leave an alpha unnamed.
Alpha alpha_of(const Document& document, int colors) {
    uint16_t count = 0;
    const uint16_t* kinds = nullptr;
    TIFFGetFieldDefaulted(document, TIFFTAG_EXTRASAMPLES, &count, &kinds);
    if (document.get<uint16_t>(TIFFTAG_SAMPLESPERPIXEL) <= colors) return Alpha::none;
    return count > 0 && kinds[0] == EXTRASAMPLE_ASSOCALPHA ? Alpha::premultiplied : Alpha::straight;
}

/// Grey or RGB, with all of its precision.
template <class Sample, class Stored, class Convert>
void read_plain(const dio::Reading& file, const Document& document, int colors, Convert convert) {
    const Alpha alpha = alpha_of(document, colors);
    const Canvas<Sample> canvas(file, document, colors + (alpha != Alpha::none ? 1 : 0));
    const bool is_tiled = TIFFIsTiled(document) != 0;
    const bool in_planes = document.get<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    const size_t stride = in_planes ? 1 : document.get<uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
    const Place block =
        is_tiled ? Place(document.get<uint32_t>(TIFFTAG_TILEWIDTH),
                         document.get<uint32_t>(TIFFTAG_TILELENGTH))
                 : glm::min(Place(canvas.stored.x, document.get<uint32_t>(TIFFTAG_ROWSPERSTRIP)),
                            canvas.stored);
    constexpr double largest_tile = 4096 * 4096;
    const double area = static_cast<double>(block.x) * static_cast<double>(block.y);
    constexpr size_t most_samples = 16;
    if (area == 0 || (is_tiled && area > largest_tile) || stride > most_samples)
        throw dio::InputError("has tiles of over 4096 x 4096 pixels, or over 16 samples a pixel");
    const size_t count = block.x * block.y * stride;
    const auto stored = std::make_unique_for_overwrite<Stored[]>(count);

    const auto read_block = [&](Place corner, uint16_t plane) {
        const glm::uvec2 at(corner);
        const Place size = glm::min(block, canvas.stored - corner);
        const auto room = static_cast<tmsize_t>(count * sizeof(Stored));
        const tmsize_t got =
            is_tiled
                ? TIFFReadEncodedTile(document, TIFFComputeTile(document, at.x, at.y, 0, plane),
                                      stored.get(), room)
                : TIFFReadEncodedStrip(document, TIFFComputeStrip(document, at.y, plane),
                                       stored.get(), room);
        document.check(got >= static_cast<tmsize_t>(block.x * size.y * stride * sizeof(Stored)));
        for (size_t y = 0; y < size.y; ++y)
            for (size_t x = 0; x < size.x; ++x) {
                const Stored* from = &stored[(y * block.x + x) * stride];
                std::transform(from, from + std::min(stride, canvas.channels),
                               canvas[corner + Place(x, y)] + plane, convert);
            }
    };
    for (size_t plane = 0; plane < (in_planes ? canvas.channels : 1); ++plane)
        for (size_t y = 0; y < canvas.stored.y; y += block.y)
            for (size_t x = 0; x < canvas.stored.x; x += block.x)
                read_block({x, y}, static_cast<uint16_t>(plane));
    if (alpha == Alpha::premultiplied) canvas.divide_by_alpha();
}

/// Palettes, CMYK, YCbCr and fewer than 8 bits, which the library turns into premultiplied bytes.
void read_converted(const dio::Reading& file, const Document& document) {
    std::array<char, 1024> obstacle{};
    if (TIFFRGBAImageOK(document, obstacle.data()) == 0)
        throw dio::InputError(std::string("is a kind of TIFF that is not read (") +
                              obstacle.data() + ")");
    const Canvas<uint8_t> canvas(file, document, 4);
    const glm::uvec2 size(canvas.stored);
    const auto pixels =
        std::make_unique_for_overwrite<uint32_t[]>(canvas.stored.x * canvas.stored.y);
    // Asking for the file's own orientation leaves the pixels as they are stored.
    document.check(TIFFReadRGBAImageOriented(document, size.x, size.y, pixels.get(),
                                             document.get<uint16_t>(TIFFTAG_ORIENTATION), 1) != 0);
    for (size_t y = 0; y < size.y; ++y)
        for (size_t x = 0; x < size.x; ++x)
            for (size_t channel = 0; channel < 4; ++channel)
                canvas[{x, y}][channel] =
                    static_cast<uint8_t>(pixels[y * size.x + x] >> 8 * channel);
    canvas.divide_by_alpha();
}

void read(const dio::Reading& file) {
    const Document document(file);
    const int bits = document.get<uint16_t>(TIFFTAG_BITSPERSAMPLE);
    const int format = document.get<uint16_t>(TIFFTAG_SAMPLEFORMAT);
    const int samples = document.get<uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
    const int model = document.get<uint16_t>(TIFFTAG_PHOTOMETRIC);
    const int colors = model == PHOTOMETRIC_MINISBLACK            ? 1
                       : model == PHOTOMETRIC_RGB && samples >= 3 ? 3
                                                                  : 0;

    // As shades of grey, its metres would give a flat plain without a word.
    constexpr std::array<uint32_t, 3> geotiff_tags{33550, 34264, 34735};
    if (colors == 1 && bits > 8 &&
        std::ranges::any_of(geotiff_tags, [&](uint32_t tag) { return document.has(tag); }))
        throw dio::InputError(
            "is a GeoTIFF of elevations, whose heights and extent an image cannot hold; "
            "as a heightmap, it needs the reader \"gdal_reader\"");

    const auto same = [](auto sample) { return sample; };
    const bool is_float = format == SAMPLEFORMAT_IEEEFP;
    if (!is_float && format != SAMPLEFORMAT_UINT && format != SAMPLEFORMAT_VOID)
        throw dio::InputError(
            "has signed or complex samples; save it with unsigned ones or floats");
    if (colors > 0 && !is_float && bits == 8)
        read_plain<uint8_t, uint8_t>(file, document, colors, same);
    else if (colors > 0 && !is_float && bits == 16)
        read_plain<uint16_t, uint16_t>(file, document, colors, same);
    else if (colors > 0 && is_float && bits == 16)
        read_plain<float, uint16_t>(file, document, colors,
                                    [](uint16_t half) { return glm::unpackHalf1x16(half); });
    else if (colors > 0 && is_float && bits == 32)
        read_plain<float, float>(file, document, colors, same);
    else if (colors > 0 && is_float && bits == 64)
        read_plain<float, double>(file, document, colors,
                                  [](double wide) { return static_cast<float>(wide); });
    else
        read_converted(file, document);
}

bool recognises(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr std::array signatures{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv};
    return std::ranges::count(signatures, bytes.substr(0, 4)) > 0;
}

} // namespace
} // namespace tif

DIO_IMAGE_READER("TIFF images", ".tif .tiff", tif::recognises, tif::read)
