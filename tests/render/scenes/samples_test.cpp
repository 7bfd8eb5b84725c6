// Other people's heightmap, models and sky, together in one scene.
#include "support/render.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

const Camera camera{.position = {-20, 7, 52}, .look_at = {-20, 5.5, 39}, .fov = 45};
constexpr glm::ivec2 size{480, 270};

struct Model {
    std::string file;
    std::string keys;
    double height; ///< In metres, once scaled.
};

const std::vector<Model> models{
    {"prius/meshes/Hybrid.obj", "position = [-17, 0, 41]\nup = 'z'\nscale = 0.01", 1.54},
    {"spot/spot.obj", "position = [-23.5, 0, 42]\nrotation = [0, 120, 0]", 1.69},
    {"kenney_tree/tree-park-large.obj", "position = [-20.5, 0, 35]\nscale = 4", 5.84},
};

std::string valley(const std::filesystem::path& samples) {
    return camera.toml() +
           fmt::format(
               "[[plugin]]\nname = 'terrain'\nheightmap = '{0}/height8_valley/heightmap.png'\n"
               "size = [1000, 1000]\nheight_range = [0, 25]\n"
               "[[plugin]]\nname = 'skybox'\nfile = '{0}/cubemap_humus'\n"
               "[[plugin]]\nname = 'post'\n",
               samples.string());
}

/// The lowest and the highest point that is seen of an object, and the pixel of the lowest.
struct Extent {
    glm::dvec3 foot{HUGE_VAL};
    glm::ivec2 foot_pixel{0};
    double top = -HUGE_VAL;
};

Extent extent_of(const PixelTest& is_object, const Picture& ids, const Picture& depths) {
    Extent extent;
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x) {
            if (!is_object(ids.at({x, y}))) continue;
            const glm::dvec3 point = camera.unproject({x, y}, depths.at({x, y}).r, size);
            extent.top = std::max(extent.top, point.y);
            if (point.y >= extent.foot.y) continue;
            extent.foot = point;
            extent.foot_pixel = {x, y};
        }
    return extent;
}

TEST(SampleFiles, ACarACowAndATreeStandInTheValley) {
    const auto samples = samples_dir();
    if (!samples) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    std::string scene = valley(*samples) + "[[plugin]]\nname = 'models'\n";
    for (const Model& model : models)
        scene += fmt::format("[[plugin.object]]\nfile = '{}'\non = 'land'\n{}\n",
                             (*samples / model.file).string(), model.keys);
    const Picture ids = render(scene, {.size = size, .layer = "id"});
    const Picture depths = render(scene, {.size = size, .layer = "depth"});
    const Picture bare = render(valley(*samples), {.size = size, .layer = "depth"});

    constexpr float models_instance = 4;
    for (size_t index = 0; index < models.size(); ++index) {
        SCOPED_TRACE(models[index].file);
        const auto is_object = [index](glm::vec3 id) {
            return id == glm::vec3(models_instance, index, 0);
        };
        ASSERT_GT(ids.count(is_object), 400);
        const Extent extent = extent_of(is_object, ids, depths);
        // The ground is just behind the foot of what does not float, and what has not sunk shows
        // its whole height.
        const glm::dvec3 ground =
            camera.unproject(extent.foot_pixel, bare.at(extent.foot_pixel).r, size);
        EXPECT_NEAR(extent.foot.y, ground.y, 0.1);
        EXPECT_NEAR(extent.top - extent.foot.y, models[index].height, 0.1 * models[index].height);
    }

    const Picture picture = render(scene, {.size = size});
    const glm::vec3 sky = picture.at({size.x / 2, size.y / 16});
    const glm::vec3 grass = picture.at({size.x / 2, size.y - 1});
    EXPECT_GT(sky.r, sky.b) << "the cube map shows a brick wall there";
    EXPECT_GT(grass.g, grass.b);
}

} // namespace
} // namespace dio::test
