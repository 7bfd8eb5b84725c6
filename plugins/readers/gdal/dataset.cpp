#include "dataset.hpp"

#include "ascii_grid.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <gdal_frmts.h>
#include <ogr_srs_api.h>

#include <algorithm>
#include <fstream>
#include <mutex>

namespace rasters {
namespace {

constexpr int64_t mebibyte = 1 << 20;
constexpr int64_t most_samples = int64_t{1} << 36;
constexpr int64_t largest_block = 512 * mebibyte;

/// Only these drivers, so that no file can name one that fetches or follows anything.
void start() {
    for (const auto enrol : {GDALRegister_GTiff, GDALRegister_AAIGrid, GDALRegister_ENVI,
                             GDALRegister_EHdr, GDALRegister_SRTMHGT, GDALRegister_USGSDEM,
                             GDALRegister_DTED, GDALRegister_PNG, GDALRegister_JPEG})
        enrol();
    OSRSetPROJEnableNetwork(0);
    GDALSetCacheMax64(128 * mebibyte);
}

bool is_one_of(const fs::path& file, std::initializer_list<std::string_view> extensions) {
    return std::ranges::count(extensions, dio::lower_case(file.extension().string())) > 0;
}

std::string start_of(const fs::path& file) {
    if (!fs::is_regular_file(file)) return {};
    std::string start(1024, '\0');
    start.resize(
        std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start)).gcount());
    return start;
}

bool is_indirect(std::string_view start) {
    return std::ranges::any_of(
               std::vector{"<VRTDataset", "<GDAL_W", "<GDALTileIndex", "<WCS_GDAL", "<MRF_META"},
               [&](const char* tag) { return start.find(tag) != start.npos; }) ||
           start.starts_with("/vsi") || start.starts_with("http");
}

fs::path picture_beside(fs::path file) {
    for (const char* extension : {".png", ".jpg", ".jpeg", ".PNG", ".JPG", ".JPEG"})
        if (fs::exists(file.replace_extension(extension))) return file;
    refuse("is a world file with no PNG or JPEG of the same name beside it");
}

/// All that GDAL is told is in the folder. Overviews and masks are left out, as they may be of any
/// format.
CPLStringList sidecars_of(const fs::path& file) {
    CPLStringList names;
    const std::string stem = dio::lower_case(file.stem().string());
    for (const fs::path& other : fs::directory_iterator(fs::absolute(file).parent_path()))
        if (dio::lower_case(other.filename().string()).starts_with(stem) &&
            (other.filename() == file.filename() ||
             is_one_of(other,
                       {".prj", ".hdr", ".tfw", ".tifw", ".pgw", ".jgw", ".blw", ".wld", ".xml"})))
            names.AddString(other.filename().c_str());
    return names;
}

void check_sizes(GDALDataset& dataset, const fs::path& file) {
    const int64_t samples = int64_t{dataset.GetRasterXSize()} * dataset.GetRasterYSize();
    if (samples > most_samples)
        refuse(fmt::format("has {} x {} samples, over the limit of {}; crop it",
                           dataset.GetRasterXSize(), dataset.GetRasterYSize(), most_samples));
    GDALRasterBand& band = *dataset.GetRasterBand(1);
    if (GDALDataTypeIsComplex(band.GetRasterDataType()) != 0)
        refuse("holds complex numbers, which are no heights");
    const int64_t pixel =
        int64_t{GDALGetDataTypeSizeBytes(band.GetRasterDataType())} * dataset.GetRasterCount();
    int across = 0;
    int down = 0;
    band.GetBlockSize(&across, &down);
    if (int64_t{across} * down > largest_block / pixel)
        refuse("has a strip or tile of over 512 MiB; save it with smaller tiles");
    // GDAL takes the end of a short ENVI file to be zeros.
    if (std::string_view(dataset.GetDriverName()) == "ENVI" &&
        dataset.GetMetadataItem("file_compression", "ENVI") == nullptr &&
        static_cast<int64_t>(fs::file_size(file)) / pixel < samples)
        refuse("is cut short: its .hdr gives more samples than it has");
}

} // namespace

Quiet::Quiet() {
    CPLPushErrorHandler(CPLQuietErrorHandler);
    CPLErrorReset();
    static std::once_flag once;
    std::call_once(once, start);
}

Quiet::~Quiet() {
    CPLPopErrorHandler();
}

void refuse(const std::string& what) {
    const bool has_reason = CPLGetLastErrorType() >= CE_Failure;
    throw dio::InputError(has_reason ? what + ": " + CPLGetLastErrorMsg() : what);
}

GDALDatasetUniquePtr open_raster(const fs::path& given) {
    const fs::path file =
        is_one_of(given, {".pgw", ".jgw", ".wld"}) ? picture_beside(given) : given;
    const std::string start = start_of(file);
    if (start.empty()) refuse("is empty, or cannot be read");
    if (file.string().starts_with("/vsi") || is_indirect(start))
        refuse("points at other datasets or at a server, and only plain local files are read; "
               "make a GeoTIFF of it with gdal_translate");
    if (is_one_of(file, {".asc"})) check_ascii_grid(file);

    constexpr const char* drivers[] = {"GTiff",   "AAIGrid", "EHdr", "ENVI", "SRTMHGT",
                                       "USGSDEM", "DTED",    "PNG",  "JPEG", nullptr};
    // Many a GIS writes whole numbers in the first rows, and fractions only later.
    constexpr const char* as_floats[] = {"DATATYPE=Float32", nullptr};
    GDALDatasetUniquePtr dataset(GDALDataset::Open(file.c_str(), GDAL_OF_RASTER, drivers,
                                                   is_one_of(file, {".asc"}) ? as_floats : nullptr,
                                                   sidecars_of(file).List()));
    if (!dataset && is_one_of(file, {".bil", ".bip", ".bsq", ".flt", ".dat", ".img", ".envi"}))
        refuse(fmt::format("needs a sound {}.hdr beside it, which says how it is laid out",
                           file.stem().string()));
    if (!dataset || dataset->GetRasterCount() == 0)
        refuse("is damaged, or is no raster that is known");
    if (dataset->GetMetadataItem("OVERVIEW_FILE", "OVERVIEWS") != nullptr)
        refuse("points at another dataset for its overviews, and only plain local files are read");
    check_sizes(*dataset, file);
    CPLErrorReset();
    return dataset;
}

std::vector<fs::path> tiles_in(const fs::path& folder) {
    std::vector<fs::path> tiles;
    for (const fs::path& file : fs::directory_iterator(folder))
        if (!file.filename().string().starts_with('.') &&
            is_one_of(file,
                      {".tif", ".tiff", ".asc", ".bil", ".bip", ".bsq", ".flt", ".dat", ".img",
                       ".envi", ".hgt", ".dem", ".dt0", ".dt1", ".dt2", ".pgw", ".jgw", ".wld"}))
            tiles.push_back(file);
    std::ranges::sort(tiles);
    return tiles;
}

} // namespace rasters
