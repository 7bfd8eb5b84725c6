// The core as a guest in someone else's process.
#include "core/frame/renderer.hpp"
#include "core/scene/scene_reader.hpp"
#include "library/context/egl_context.hpp"
#include "library/context/listening_driver.hpp"
#include "support/scene_text.hpp"

namespace dio::test {
namespace {

/// A renderer with a context of its own, of a scene that is only text.
struct Guest {
    explicit Guest(const std::string& text, const fs::path& prefix = build_dir())
        : catalog({prefix}, {build_dir() / "tests/plugins", build_dir() / "lib/diorama/plugins"}),
          renderer(load_scene({.scene = "text", .text = text}, catalog, log), {8, 8}, driver,
                   catalog, log, {}) {}
    ~Guest() { context.make_current(); }

    glm::vec3 draw() {
        context.make_current();
        renderer.advance_to(0);
        const GLuint texture = renderer.draw(Renderer::Tone::linear).texture;
        renderer.raise_failures();
        glm::vec3 color;
        glGetTextureSubImage(texture, 0, 4, 4, 0, 1, 1, 1, GL_RGB, GL_FLOAT, sizeof color, &color);
        return color;
    }

    EglContext context;
    Driver driver{EglContext::loader()};
    Log log;
    Catalog catalog;
    Renderer renderer;
};

std::string sky(const char* color) {
    return entry("skybox", std::string("color = ") + color);
}

TEST(Embedding, OneRendererOutlivesAnother) {
    Guest red(sky("[1, 0, 0]"));
    EXPECT_EQ(Guest(sky("[0, 1, 0]")).draw(), glm::vec3(0, 1, 0));
    EXPECT_EQ(red.draw(), glm::vec3(1, 0, 0));
}

TEST(Embedding, ASceneFromTextExtendsOthersAndIsBlamedByItsName) {
    EXPECT_EQ(Guest("extends = 'waves'\n[camera]\nfov = 33").renderer.scene["camera"].number("fov"),
              33);
    EXPECT_THAT([] { Guest("\n[camra]"); },
                testing::ThrowsMessage<InputError>(testing::StartsWith("text:2:2: ")));
}

TEST(Embedding, FindsItsFilesWhereItIsTold) {
    const Scratch prefix;
    prefix.write("share/diorama/config/mine.toml", entry("skybox", "file = 'assets:blue.ppm'"));
    prefix.write("share/diorama/assets/blue.ppm", "P3 2 1 255 0 0 255 0 0 255");
    fs::create_directory_symlink(source_dir() / "shaders", prefix / "share/diorama/shaders");
    EXPECT_LT(gap(Guest("extends = 'mine'", prefix.path()).draw(), {0, 0, 1}), 0.01);
}

TEST(Embedding, LeavesTheDebugCallbackToItsOwnerAndStillSeesErrors) {
    int heard = 0;
    const auto listener = [](GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar*,
                             const void* count) {
        if (type == GL_DEBUG_TYPE_ERROR) ++*static_cast<int*>(const_cast<void*>(count));
    };
    const EglContext context;
    gladLoadGL(EglContext::loader());
    glDebugMessageCallback(listener, &heard);
    {
        Driver driver(EglContext::loader());
        glEnable(GL_RGBA);
        EXPECT_EQ(driver.take_error(), "code 0x0500");
    }
    glEnable(GL_RGBA);
    EXPECT_EQ(heard, 2);
}

TEST(Embedding, SeesAChangeBetweenCopiesOfAScene) {
    Guest guest(sky("[1, 0, 0]"));
    Scene other = guest.renderer.scene;
    other.set("skybox.color", {0, 0, 1});
    guest.renderer.scene.set("skybox.color", {0, 1, 0});
    EXPECT_EQ(guest.draw(), glm::vec3(0, 1, 0));
    guest.renderer.scene = other;
    EXPECT_EQ(guest.draw(), glm::vec3(0, 0, 1));
}

TEST(DebugOutput, IsSynchronousOnlyWhenAskedForOrAfterAnError) {
    const EglContext context;
    ListeningDriver driver(EglContext::loader(), {.is_software = false});
    EXPECT_EQ(driver.take_late_error(), "");
    EXPECT_FALSE(glIsEnabled(GL_DEBUG_OUTPUT_SYNCHRONOUS));

    glEnable(GL_RGBA);
    glFinish();
    EXPECT_EQ(driver.take_error(), "");
    EXPECT_NE(driver.take_late_error(), "");
    EXPECT_TRUE(glIsEnabled(GL_DEBUG_OUTPUT_SYNCHRONOUS));
    glEnable(GL_RGBA);
    EXPECT_NE(driver.take_error(), "");
}

} // namespace
} // namespace dio::test
