// Elevation and georeferenced pictures, through GDAL.
#include "placing.hpp"

#include <diorama/grid.hpp>
#include <diorama/reader.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace rasters {
namespace {

/// Calls `take(cell, value)` for each sample of a band in a window, except voids. It reads a strip
/// at a time, and averages samples if the window is smaller than the band.
template <class Take>
void read_band(GDALRasterBand& band, const Mosaic::Window& window, bool may_average, Take take) {
    constexpr int rows_at_once = 64;
    const double shrinking = static_cast<double>(band.GetYSize()) / window.size.y;
    const bool has_voids = band.GetMaskFlags() != GMF_ALL_VALID;
    std::vector<float> values(size_t{rows_at_once} * window.size.x);
    std::vector<uint8_t> mask(values.size(), UINT8_MAX);
    for (int top = 0; top < window.size.y; top += rows_at_once) {
        const int rows = std::min(rows_at_once, window.size.y - top);
        GDALRasterIOExtraArg how;
        INIT_RASTERIO_EXTRA_ARG(how);
        how.eResampleAlg = may_average && shrinking > 1 ? GRIORA_Average : GRIORA_NearestNeighbour;
        how.bFloatingPointWindowValidity = 1;
        how.dfXOff = 0;
        how.dfXSize = band.GetXSize();
        how.dfYOff = top * shrinking;
        how.dfYSize = std::min(rows * shrinking, band.GetYSize() - how.dfYOff);
        const auto from = static_cast<int>(how.dfYOff);
        const int count =
            std::min(static_cast<int>(std::ceil(how.dfYOff + how.dfYSize)), band.GetYSize()) - from;
        const auto fetch = [&](GDALRasterBand& source, void* into, GDALDataType type) {
            if (source.RasterIO(GF_Read, 0, from, band.GetXSize(), count, into, window.size.x, rows,
                                type, 0, 0, &how) != CE_None)
                refuse("is damaged or cut short");
        };
        fetch(band, values.data(), GDT_Float32);
        if (has_voids) fetch(*band.GetMaskBand(), mask.data(), GDT_Byte);
        dio::for_each_cell({window.size.x, rows}, [&](glm::ivec2 cell) {
            const size_t index = static_cast<size_t>(cell.y) * window.size.x + cell.x;
            if (mask[index] > UINT8_MAX / 2)
                take(window.first + window.step * (cell + glm::ivec2(0, top)), values[index]);
        });
    }
}

size_t index_of(const dio_map& map, glm::ivec2 cell) {
    return (static_cast<size_t>(cell.y) * map.width + cell.x) * map.channels;
}

void set_size(const Mosaic& mosaic, int most, dio_map& map) {
    const glm::ivec2 whole = mosaic.size();
    const double share = std::min(static_cast<double>(most) / std::max(whole.x, whole.y), 1.0);
    const glm::ivec2 size =
        glm::max(glm::ivec2(glm::round(glm::dvec2(whole) * share)), glm::min(whole, 2));
    map.width = size.x;
    map.height = size.y;
    if (size != whole)
        remark(map,
               fmt::format("has {} x {} samples, and is read at {} x {}; crop it for more detail",
                           whole.x, whole.y, size.x, size.y));
}

/// Before version 3.7, GDAL reads signed bytes as unsigned ones.
bool has_signed_bytes(GDALRasterBand& band) {
    const char* type = band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE");
    return band.GetRasterDataType() == GDT_Byte && type != nullptr &&
           std::string_view(type) == "SIGNEDBYTE";
}

void read_heights(const dio::Reading& file, const Mosaic& mosaic, dio_map& map) {
    map.channels = 1;
    set_size(mosaic, DIO_MAP_MOST_HEIGHTS, map);
    find_unit(mosaic.first(), map);
    const std::span<float> heights = file.make_map<float>(map);
    std::ranges::fill(heights, NAN);
    mosaic.read({map.width, map.height}, [&](GDALDataset& tile, const Mosaic::Window& window) {
        GDALRasterBand& band = *tile.GetRasterBand(1);
        const double scale = band.GetScale() * map.unit;
        const double offset = band.GetOffset() * map.unit;
        const bool wraps = has_signed_bytes(band);
        read_band(band, window, !wraps, [&](glm::ivec2 cell, float value) {
            if (wraps && value > INT8_MAX) value -= 256;
            heights[index_of(map, cell)] = static_cast<float>(value * scale + offset);
        });
    });
}

/// A plain grey TIFF is a heightmap from black to white, as any other image is.
template <class Sample>
void read_shades(const dio::Reading& file, const Mosaic& mosaic, dio_map& map) {
    map.channels = 1;
    set_size(mosaic, DIO_MAP_MOST_HEIGHTS, map);
    const std::span<Sample> shades = file.make_map<Sample>(map);
    mosaic.read({map.width, map.height}, [&](GDALDataset& tile, const Mosaic::Window& window) {
        read_band(*tile.GetRasterBand(1), window, true, [&](glm::ivec2 cell, float value) {
            shades[index_of(map, cell)] = static_cast<Sample>(value);
        });
    });
}

/// What to multiply by for 255 to be white. Deeper pictures seldom use all of their range.
float gain_of(GDALDataset& dataset) {
    if (dataset.GetRasterBand(1)->GetRasterDataType() == GDT_Byte) return 1;
    std::array<double, 2> range{};
    double brightest = 1e-9;
    for (int band = 1; band <= 3; ++band)
        if (dataset.GetRasterBand(band)->ComputeRasterMinMax(1, range.data()) == CE_None)
            brightest = std::max(brightest, range[1]);
    return static_cast<float>(255 / brightest);
}

/// As RGBA, which is clear where no tile has data.
void read_picture(const dio::Reading& file, const Mosaic& mosaic, dio_map& map) {
    map.channels = 4;
    set_size(mosaic, DIO_MAP_MOST_PIXELS, map);
    const std::span<uint8_t> pixels = file.make_map<uint8_t>(map);
    const float gain = mosaic.first().GetRasterCount() >= 3 ? gain_of(mosaic.first()) : 1;
    mosaic.read({map.width, map.height}, [&](GDALDataset& tile, const Mosaic::Window& window) {
        if (tile.GetRasterCount() < 3) {
            const GDALColorTable* table = tile.GetRasterBand(1)->GetColorTable();
            read_band(*tile.GetRasterBand(1), window, false, [&](glm::ivec2 cell, float value) {
                if (const GDALColorEntry* color =
                        table != nullptr ? table->GetColorEntry(static_cast<int>(value)) : nullptr)
                    std::ranges::copy(std::array{color->c1, color->c2, color->c3, color->c4},
                                      &pixels[index_of(map, cell)]);
            });
            return;
        }
        for (int channel = 0; channel < 3; ++channel)
            read_band(*tile.GetRasterBand(channel + 1), window, true,
                      [&](glm::ivec2 cell, float value) {
                          uint8_t* pixel = &pixels[index_of(map, cell)];
                          pixel[channel] =
                              static_cast<uint8_t>(value > 0 ? std::min(value * gain, 255.0f) : 0);
                          pixel[3] = UINT8_MAX;
                      });
    });
}

void read(const dio::Reading& file) {
    const Quiet quiet;
    const Mosaic mosaic(file.path());
    dio_map map{};
    place(mosaic, map);

    GDALRasterBand& band = *mosaic.first().GetRasterBand(1);
    const GDALDataType type = band.GetRasterDataType();
    const std::string_view driver = mosaic.first().GetDriverName();
    const bool is_plain = !mosaic.transform() && driver == "GTiff" && band.GetScale() == 1 &&
                          band.GetOffset() == 0 && !has_signed_bytes(band);
    // Heights may come with a table of colours to show them in, but then not as bytes.
    if (mosaic.first().GetRasterCount() >= 3 ||
        (band.GetColorTable() != nullptr && type == GDT_Byte))
        read_picture(file, mosaic, map);
    else if (is_plain && type == GDT_Byte)
        read_shades<uint8_t>(file, mosaic, map);
    else if (is_plain && type == GDT_UInt16)
        read_shades<uint16_t>(file, mosaic, map);
    else
        read_heights(file, mosaic, map);
}

} // namespace
} // namespace rasters

DIO_MAP_READER(
    "GeoTIFF, ESRI ASCII, BIL, ENVI, USGS and DTED elevation, and georeferenced pictures",
    ".tif .tiff .asc .bil .bip .bsq .flt .envi .dat .img .raw .hgt .dem .dt0 .dt1 .dt2 .pgw .jgw "
    ".wld",
    rasters::read)
