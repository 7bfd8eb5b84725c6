#include "support/scene_text.hpp"

namespace dio::test {
namespace {

TEST(TerrainLimits, AnImageThatIsTooWideIsRefusedByItsHeaderAlone) {
    // There are no samples, so decoding it would give another message.
    const Scratch folder;
    const std::string file = folder.write("wide.pgm", "P5 9000 9000 255\n");
    expect_failure(run_on_scene("check", entry("terrain", "heightmap = '" + file + "'")), 2,
                   {"9000 x 9000 samples", "the limit is 8193"});
}

} // namespace
} // namespace dio::test
