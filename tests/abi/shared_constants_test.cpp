// Numbers that are written in two files, and must agree.
#include "support/files.hpp"

#include <gtest/gtest.h>

#include <algorithm>

namespace dio::test {
namespace {

/// What follows the first `text` in a file of the source.
std::string text_after(const std::string& file, const std::string& text) {
    const std::string source = read_file(source_dir() / file);
    const size_t at = source.find(text);
    if (at == std::string::npos) throw std::runtime_error(file + " has no \"" + text + "\"");
    return source.substr(at + text.size());
}

double constant(const std::string& file, const std::string& name) {
    return std::stod(text_after(file, " " + name + " = "));
}

TEST(SharedConstants, OfGrassAgree) {
    EXPECT_EQ(constant("plugins/grass/strips.hpp", "strips_per_instance"),
              constant("shaders/grass/ribbon.glsl", "RIBBONS_PER_INSTANCE"));
    EXPECT_EQ(constant("plugins/grass/batches.cpp", "ranks_per_plant"),
              constant("shaders/grass/meadow.glsl", "RANKS_PER_PLANT"));
    EXPECT_EQ(constant("plugins/grass/batches.hpp", "max_batch_blades"),
              constant("shaders/grass/cull.comp", "MAX_BATCH"));
    EXPECT_EQ(constant("plugins/grass/settings.hpp", "max_spheres") + 1, // And the camera's.
              constant("shaders/grass/forces.glsl", "MAX_OBSTACLES"));
    EXPECT_EQ(constant("plugins/grass/grid.hpp", "plot_size"),
              constant("shaders/grass/batch.glsl", "PLOT_SIZE"));
}

TEST(SharedConstants, OfLandWaterSkyAndLampsAgree) {
    EXPECT_EQ(constant("plugins/terrain/triangulation.hpp", "tile_samples") - 1,
              constant("shaders/terrain/ground.vert", "LAST_SAMPLE"));
    EXPECT_EQ(constant("plugins/water/grid.hpp", "patch_cells"),
              constant("shaders/water/surface.vert", "PATCH_CELLS"));
    EXPECT_EQ(constant("plugins/water/cascade.hpp", "cascade_side"),
              constant("shaders/water/sea.glsl", "CASCADE_SIDE"));
    EXPECT_EQ(constant("plugins/terrain/patterns.cpp", "pattern_texels"),
              constant("shaders/terrain/patterns.glsl", "PATTERN_TEXELS"));
    EXPECT_EQ(constant("plugins/skybox/cloud_noise.hpp", "period"),
              constant("shaders/skybox/cumulus.glsl", "BILLOW_PERIOD")); // Before its divisor.
    EXPECT_EQ(constant("plugins/lights/slices.hpp", "lamps_per_group"),
              std::stod(text_after("shaders/lights/local_lights.glsl", "int index = ")));
    EXPECT_EQ(std::stod(text_after("plugin_api/include/diorama/frame.h", "#define DIO_TILE ")),
              constant("shaders/diorama/frame.glsl", "DIO_TILE"));
}

} // namespace
} // namespace dio::test
