// What the scene says of a heightmap's file, and what all its formats share. Whatever is wrong
// with one throws a dio::InputError that names it.
#pragma once

#include "heightmap.hpp"

#include <diorama/params.hpp>

#include <functional>
#include <string>

namespace terrain {

constexpr int largest_heightmap = DIO_MAP_MOST_HEIGHTS; ///< Samples a side.

enum class ByteOrder { automatic, little, big };
enum class RawType { automatic, uint8, uint16, int16, float32 };
enum class Encoding { automatic, grey, metres, terrain_rgb, terrarium };

struct HeightmapFile {
    dio::Path file;
    std::optional<glm::dvec2> raw_size;
    ByteOrder byte_order = ByteOrder::automatic;
    RawType raw_type = RawType::automatic;
    Encoding encoding = Encoding::automatic;
    std::optional<float> height_unit;

    bool operator==(const HeightmapFile&) const = default;
};

/// Receives doubts about a file that was read all the same.
using Warn = std::function<void(const std::string&)>;

std::string about(const dio::Path& file, const std::string& remark);
[[noreturn]] void refuse(const dio::Path& file, const std::string& cause);

/// Refuses a heightmap with too few or too many samples a side.
void check_size(const dio::Path& file, glm::dvec2 size);

/// Surveys mark a void with a height far below any on Earth: -9999, -32768 or the lowest float.
float metres_or_void(float value);

/// Of heights in the file's own unit, with NaN for a void.
Heightmap from_metres(Grid grid, const HeightmapFile& source, Provenance provenance = {});
/// Terrain tools write floats from 0 to 1, and surveys write metres.
Heightmap from_floats(Grid grid, const HeightmapFile& source, Provenance provenance = {});

/// For a real land that is known from edge to edge.
Provenance real_land(glm::ivec2 samples, std::optional<Georeference> place, glm::dvec2 extent = {});

} // namespace terrain
