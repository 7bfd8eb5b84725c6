// Runs the host in this process, and edits its files between frames.
#include "app/reload/library_copy.hpp"
#include "app/reload/reloader.hpp"
#include "app/system/console.hpp"
#include "app/system/platform.hpp"
#include "app/validate/object_census.hpp"
#include "glsl/loader.hpp"
#include "library/context/opengl.hpp"
#include "support/edits.hpp"
#include "support/scene_text.hpp"

#include <malloc.h>

namespace dio::test {
namespace {

using testing::HasSubstr;

constexpr glm::vec3 red(1, 0, 0), green(0, 1, 0), blue(0, 0, 1);

class Reload : public testing::Test {
protected:
    void start(const std::string& scene) {

        const SceneRequest request{save("scene.toml", scene), {}, true};
        renderer.emplace(load_scene(request, catalog, log), glm::ivec2(8), opengl.driver, catalog,
                         log, RendererOptions{});
        reloader.emplace(*renderer, catalog, request, renderer->scene);
        picture();
        reloader->look();
    }

    /// Writes in place. Each version is dated by its number, since clocks are coarser than a test.
    std::string save(const std::string& name, const std::string& bytes) {
        std::string file = folder.write(name, bytes);
        fs::last_write_time(file, long_ago + std::chrono::seconds(++versions));
        return file;
    }

    /// Returns whether the edit was taken up.
    bool edit(const std::string& name, const std::string& bytes) {
        save(name, bytes);
        return reloader->look() || reloader->look();
    }

    glm::vec3 picture() {
        renderer->advance_to(renderer->time() + 0.25);
        const GLuint texture = renderer->draw(Renderer::Tone::linear).texture;
        glm::vec3 color;
        glGetTextureSubImage(texture, 0, 4, 4, 0, 1, 1, 1, GL_RGB, GL_FLOAT, sizeof color, &color);
        return color;
    }

    std::ptrdiff_t times_logged(const std::string& text) const {
        return std::ranges::count(log.recent(), text, &Console::Message::text);
    }

    std::string last_error() const {
        std::string text;
        for (const Console::Message& message : log.recent())
            if (message.level == DIO_LOG_ERROR) text = message.text;
        return text;
    }

    std::string flat_image(glm::vec3 color) const {
        write_png(folder / "draft.png", paint({2, 2}, [&](glm::ivec2) { return color; }));
        return read_file(folder / "draft.png");
    }

    Scratch folder;
    const fs::file_time_type long_ago = fs::file_time_type::clock::now() - std::chrono::hours(1);
    int versions = 0;
    Console log;
    Headless opengl{driver_options(true)};
    Catalog catalog{
        installation(),
        {folder / "plugins", build_dir() / "tests/plugins", installation().bundled_plugins()},
        open_copy,
        shader_loader};
    std::optional<Renderer> renderer;
    std::optional<Reloader> reloader;
};

TEST_F(Reload, AShaderPluginKeepsTheCameraTheClockAndTheOthers) {
    save("tint.glsl", effect("vec3(1, 0, 0)"));
    start(entry("beacon") + entry("tint"));
    renderer->scene.set("camera.position", {5, 6, 7});
    const double time = renderer->time();

    EXPECT_TRUE(edit("tint.glsl", effect("self_added", "added = [0, 1, 0]")));
    EXPECT_EQ(renderer->time(), time);
    EXPECT_EQ(picture(), green);
    EXPECT_EQ(renderer->camera().position, glm::dvec3(5, 6, 7));
    EXPECT_EQ(times_logged("beacon: created"), 1);
    EXPECT_FALSE(reloader->look());
}

TEST_F(Reload, KeepsTheOrderAndTheSwitchedOffPassesOfThePanel) {
    save("first.glsl", effect("vec3(1, 0, 0)"));
    save("second.glsl", effect("vec3(0, 1, 0)"));
    save("third.glsl", effect("vec3(1)"));
    start(entry("first") + entry("second") + entry("third"));
    std::swap(renderer->scene.entries()[0], renderer->scene.entries()[1]);
    renderer->scene.pass_rules.disable = {"third.effect"};
    EXPECT_EQ(picture(), red);

    EXPECT_TRUE(edit("first.glsl", effect("vec3(0, 0, 1)")));
    EXPECT_EQ(picture(), blue);
    EXPECT_TRUE(edit("scene.toml", entry("third") + entry("first") + entry("second")));
    EXPECT_EQ(picture(), green);
    EXPECT_TRUE(edit("scene.toml", entry("first")));
    EXPECT_THAT(renderer->scene.pass_rules.disable, testing::IsEmpty());
}

TEST_F(Reload, AnIsfFileAndItsVertexShader) {
    const auto vertex = [](const std::string& ink) {
        return "varying vec3 ink;\nvoid main() { isf_vertShaderInit(); ink = " + ink + "; }";
    };
    const auto fragment = [](const std::string& color) {
        return "/*{}*/ varying vec3 ink;\nvoid main() { gl_FragColor = vec4(" + color + ", 1.0); }";
    };
    const auto shown = [this] {
        picture();
        glm::vec3 color;
        glGetTextureSubImage(renderer->draw().texture, 0, 4, 4, 0, 1, 1, 1, GL_RGB, GL_FLOAT,
                             sizeof color, &color);
        return color;
    };
    save("ink.vs", vertex("vec3(1, 0, 0)"));
    save("ink.fs", fragment("ink"));
    start(entry("ink"));
    EXPECT_TRUE(edit("ink.vs", vertex("vec3(0, 1, 0)")));
    EXPECT_EQ(shown(), green);
    EXPECT_TRUE(edit("ink.fs", fragment("ink.brg")));
    EXPECT_EQ(shown(), blue);
}

TEST_F(Reload, ASharedInputGoesWithThePluginThatSetIt) {
    save("reader.glsl", "/* diorama */\nuniform vec3 acme_tint;\n"
                        "vec3 self_effect(vec3 color, vec2 uv) { return acme_tint; }");
    start(entry("reader"));
    Inputs& inputs = renderer->runtime().programs.inputs;
    const ShaderScope setter("setter", {});
    inputs.of(setter, "acme_tint").set(green);
    EXPECT_EQ(picture(), green);
    inputs.forget(setter);
    EXPECT_EQ(picture(), glm::vec3(0));
}

TEST_F(Reload, ABrokenShaderPluginLeavesTheLastGoodOne) {
    save("tint.glsl", effect("vec3(1, 0, 0)"));
    start(entry("tint"));
    for (const std::string& broken : {effect("oops"), effect("color", "a = ="), std::string()}) {
        EXPECT_FALSE(edit("tint.glsl", broken));
        EXPECT_THAT(last_error(), HasSubstr("tint.glsl"));
        EXPECT_EQ(times_logged(last_error()), 1);
        EXPECT_EQ(picture(), red);
    }
    EXPECT_TRUE(edit("tint.glsl", effect("vec3(0, 0, 1)")));
    EXPECT_EQ(picture(), blue);
}

TEST_F(Reload, AFileThatAHookIncludes) {
    const auto hook = [](const std::string& color) {
        return "void self_paint(inout vec3 color) { color = " + color + "; }\n";
    };
    save("paint.glsl", hook("vec3(1, 0, 0)"));
    save("sky.glsl", "/* diorama */\n#include \"paint.glsl\"\n"
                     "void self_sky_color(inout vec3 c, DioGlance g) { self_paint(c); }");
    start(entry("sky"));
    EXPECT_FALSE(edit("paint.glsl", hook("oops")));
    EXPECT_THAT(last_error(), HasSubstr("paint.glsl:1: "));
    EXPECT_EQ(picture(), red);
    EXPECT_TRUE(edit("paint.glsl", hook("vec3(0, 1, 0)")));
    EXPECT_EQ(picture(), green);
}

TEST_F(Reload, ANativePluginsShaderWithoutRestartingIt) {
    const auto glowing = [](const std::string& color) {
        return "#include <diorama/fragment.glsl>\n"
               "void main() { dio_output_color(dio_surface(vec3(1), vec3(0)), " +
               color + "); }";
    };
    save("plugins/box.so", read_file(build_dir() / "tests/plugins/box.so"));
    save("plugins/box.vert", read_file(source_dir() / "tests/plugins/box/box.vert"));
    save("plugins/box.frag", glowing("vec3(1, 0, 0)"));
    start(entry("box", "box = [{ size = [50, 50, 1] }]"));
    // State that a new instance would not have.
    renderer->ensemble().passes(DIO_STAGE_OPAQUE).front().instance->supersampling = 2;

    EXPECT_FALSE(edit("plugins/box.frag", glowing("oops")));
    EXPECT_EQ(picture(), red);
    EXPECT_TRUE(edit("plugins/box.frag", glowing("vec3(0, 1, 0)")));
    EXPECT_EQ(picture(), green);
    EXPECT_EQ(renderer->ensemble().supersampling(), 2);
}

TEST_F(Reload, APluginThatNeverWorkedStartsOnceItIsMended) {
    save("tint.glsl", effect("oops"));
    start(entry("tint"));
    EXPECT_EQ(renderer->take_failures().size(), 1);
    EXPECT_TRUE(edit("tint.glsl", effect("vec3(0, 1, 0)")));
    EXPECT_EQ(picture(), green);
}

TEST_F(Reload, ASceneEditWinsOverALiveValueOnlyWhereItChangesOne) {
    save("tint.glsl", effect("vec3(self_a, self_b, 0)", "a = 0\nb = 0"));
    start(entry("tint") + "a = 1\nb = 1");
    renderer->scene.set("tint.a", {2});
    renderer->scene.set("tint.b", {2});
    EXPECT_TRUE(edit("scene.toml", entry("tint") + "a = 1\nb = 3"));
    EXPECT_EQ(picture(), glm::vec3(2, 3, 0));

    EXPECT_FALSE(edit("scene.toml", entry("tint") + "c = 1"));
    EXPECT_THAT(last_error(), HasSubstr("scene.toml:5:1: "));
    EXPECT_EQ(picture(), glm::vec3(2, 3, 0));
}

TEST_F(Reload, ASceneMayNameAPluginBeforeItIsWritten) {
    start("");
    EXPECT_FALSE(edit("scene.toml", entry("tint")));
    EXPECT_TRUE(edit("tint.glsl", effect("vec3(0, 1, 0)")));
    EXPECT_EQ(picture(), green);
}

TEST_F(Reload, SavingByRenamingIsOneEdit) {
    const std::string file = save("tint.glsl", effect("vec3(1, 0, 0)"));
    start(entry("tint"));
    fs::rename(file, file + "~");
    EXPECT_FALSE(reloader->look());
    fs::rename(save("draft", effect("vec3(0, 1, 0)")), file);
    EXPECT_FALSE(reloader->look());
    EXPECT_TRUE(reloader->look());
    EXPECT_EQ(picture(), green);
}

TEST_F(Reload, ATextureUnlessItIsBroken) {
    save("flat.png", flat_image(red));
    save("show.glsl", effect("texture(self_image, uv).rgb", "image = { type = 'path' }"));
    start(entry("show") + "image = 'flat.png'");
    EXPECT_FALSE(edit("flat.png", flat_image(green).substr(0, 40)));
    EXPECT_THAT(last_error(), HasSubstr("flat.png"));
    EXPECT_EQ(picture(), red);
    EXPECT_TRUE(edit("flat.png", flat_image(green)));
    EXPECT_EQ(picture(), green);
}

TEST_F(Reload, AModelAndItsMaterialsUnlessTheyAreBroken) {
    const auto wall = [](const std::string& material) {
        return "mtllib wall.mtl\nusemtl " + material +
               "\nv -99 -99 0\nv 99 -99 0\nv 0 99 0\nf 1 2 3\n";
    };
    const auto glowing = [](const std::string& second) {
        return "newmtl a\nKd 0 0 0\nKe 1 0 0\nnewmtl b\nKd 0 0 0\nKe " + second + "\n";
    };
    save("wall.mtl", glowing("0 1 0"));
    save("wall.obj", wall("a"));
    start(entry("models") + "object = [{ file = 'wall.obj' }]");
    EXPECT_FALSE(edit("wall.obj", "f 1 2 3\n"));
    EXPECT_GT(picture().r, 0.9);
    EXPECT_TRUE(edit("wall.obj", wall("b")));
    EXPECT_GT(picture().g, 0.9);
    EXPECT_TRUE(edit("wall.mtl", glowing("0 0 1")));
    EXPECT_GT(picture().b, 0.9);
}

TEST_F(Reload, ALibraryUnlessItIsHalfWrittenOrCannotStart) {
    save("plugins/lamp.so", beacon_build('r'));
    start(entry("beacon") + entry("lamp"));
    const std::string whole = beacon_build('g');
    const std::string half = whole.substr(0, whole.size() / 2);
    const std::string padded = half + std::string(whole.size() - half.size(), '\0');
    for (const std::string& broken : {half, padded, std::string(), beacon_build('x')}) {
        EXPECT_FALSE(edit("plugins/lamp.so", broken));
        EXPECT_THAT(last_error(), HasSubstr("plugin \"lamp\""));
        EXPECT_EQ(picture(), red);
    }
    EXPECT_TRUE(edit("plugins/lamp.so", whole));
    EXPECT_EQ(picture(), green);
    EXPECT_EQ(times_logged("beacon: created"), 1);
}

TEST_F(Reload, ALibraryThatStaysLoadedIsStillReplaced) {
    save("plugins/lamp.so", beacon_build('r'));
    catalog.scan({});
    const auto still_loaded = catalog.find("lamp");
    start(entry("lamp"));
    EXPECT_TRUE(edit("plugins/lamp.so", beacon_build('b')));
    EXPECT_EQ(picture(), blue);
}

/// Between frames, `beacon` has a job that calls into `lamp`: a stale pointer would crash.
TEST_F(Reload, TwoHundredTimesLeaksNothing) {
    const std::string scene = entry("lamp") + entry("beacon") + entry("box") + entry("tint");
    const std::string boxes = read_file(build_dir() / "tests/plugins/box.so");
    for (const char* shader : {"box.vert", "box.frag"})
        save(std::string("plugins/box/") + shader,
             read_file(source_dir() / "tests/plugins/box" / shader));
    const auto edit_everything = [&](int turn) {
        const std::string number = std::to_string(turn % 2);
        save("plugins/lamp.so", beacon_build("rg"[turn % 2]));
        save("plugins/box.so", boxes);
        save("flat.png", flat_image(turn % 2 == 0 ? red : blue));
        save("tint.glsl", effect("texture(self_image, uv).rgb + vec3(0, " + number + ", 0)",
                                 "image = { type = 'path', default = 'flat.png' }"));
        save("scene.toml", "seed = " + number + "\n" + scene);
    };
    const auto reload = [&](int times) {
        for (int turn = 0; turn < times; ++turn) {
            edit_everything(turn);
            ASSERT_TRUE(reloader->look() || reloader->look()) << last_error();
            ASSERT_EQ(picture(), turn % 2 == 0 ? red : blue + green);
        }
    };
    const auto mappings = [] {
        const std::string maps = read_file("/proc/self/maps");
        size_t copies = 0;
        for (size_t at = 0; (at = maps.find("/diorama-", at + 1)) != std::string::npos;)
            ++copies;
        return copies;
    };
    // The heap is the driver's too, and never quite still: a few hundred kilobytes come and go.
    const auto least_heap = [&] {
        size_t least = SIZE_MAX;
        for (int sample = 0; sample < 10; ++sample) {
            reload(2);
            least = std::min(least, mallinfo2().uordblks);
        }
        return least;
    };
    edit_everything(1);
    start(scene);
    reload(60); // Until the log and the driver's caches are full.

    const auto objects = count_gl_objects();
    const size_t libraries = mappings();
    const size_t bytes = least_heap();
    reload(200);
    EXPECT_EQ(count_gl_objects(), objects);
    EXPECT_EQ(mappings(), libraries);
    EXPECT_LT(least_heap(), bytes + 64 * 1024);
}

} // namespace
} // namespace dio::test
