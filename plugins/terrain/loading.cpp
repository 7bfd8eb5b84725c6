#include "loading.hpp"

#include "heightmap_image.hpp"
#include "raw_file.hpp"
#include "web_tiles.hpp"

#include <diorama/text.hpp>

#include <filesystem>
#include <fstream>

namespace terrain {
namespace {

/// Whether it has an ENVI header beside it, and the scene leaves the layout to that.
bool is_described(const HeightmapFile& source) {
    std::filesystem::path header = source.file.path;
    if (dio::lower_case(header.extension().string()) != ".raw" || source.raw_size ||
        source.raw_type != RawType::automatic || source.encoding == Encoding::grey)
        return false;
    std::string word;
    std::ifstream(header.replace_extension(".hdr")) >> word;
    if (word.empty()) std::ifstream(source.file.path + ".hdr") >> word;
    return word == "ENVI";
}

Heightmap read_heightmap(dio::Host host, const HeightmapFile& source) {
    const Warn warn = [host](const std::string& doubt) { host.warn(doubt); };
    const bool is_bare = is_raw(source.file.path);
    if (!is_bare || is_described(source))
        if (const std::optional<dio::Map> map = host.map(source.file))
            return from_map(*map, source, warn);
    if (std::filesystem::is_directory(source.file.path)) return read_web_tiles(host, source, warn);
    if (is_bare) return read_raw(source, warn);
    // An image that is too large is refused before it is decoded.
    if (const auto size = host.image_size(source.file)) check_size(source.file, *size);
    return from_image(*host.image(source.file).get(), source, warn);
}

} // namespace

std::shared_ptr<const Heightmap> load_heightmap(dio::Host host, const HeightmapFile& source) {
    return source.file ? std::make_shared<Heightmap>(read_heightmap(host, source)) : nullptr;
}

} // namespace terrain
