#include <diorama/image.hpp>
#include <gmock/gmock.h>

namespace dio {
namespace {

TEST(TextureSize, IsRefusedOnlyOverTheLimitAndWithTheFilesName) {
    EXPECT_NO_THROW(check_texture_size("leaf.png", {64, 64}, 64));
    EXPECT_THAT(
        [] {
            check_texture_size("leaf.png", {8, 65}, 64);
        },
        testing::ThrowsMessage<InputError>(testing::StrEq(
            "leaf.png: is 8 x 65 pixels, and this driver's textures are at most 64 on a "
            "side; scale it down")));
}

} // namespace
} // namespace dio
