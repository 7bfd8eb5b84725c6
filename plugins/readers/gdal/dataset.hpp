// Opens local files with GDAL, and lets it open nothing else.
// Whatever is wrong throws a dio::InputError, which leaves the file's name to the host.
#pragma once

#include <gdal_priv.h>

#include <filesystem>
#include <string>
#include <vector>

namespace rasters {

namespace fs = std::filesystem;

/// Keeps GDAL's messages from the console while it lasts, on this thread.
class Quiet {
public:
    Quiet();
    Quiet(const Quiet&) = delete;
    Quiet& operator=(const Quiet&) = delete;
    ~Quiet();
};

/// `what` is followed by GDAL's own reason, if it has given one.
[[noreturn]] void refuse(const std::string& what);

/// A world file stands for the picture beside it.
GDALDatasetUniquePtr open_raster(const fs::path& given);

/// The files of a folder that hold rasters, in order of name.
std::vector<fs::path> tiles_in(const fs::path& folder);

} // namespace rasters
