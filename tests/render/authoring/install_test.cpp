#include "shell.hpp"
#include "support/picture.hpp"

#include <gmock/gmock.h>

#include <sstream>

namespace dio::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

/// An installation that has since been moved.
fs::path install_in(const Scratch& folder) {
    shell("cmake --install '" + build_dir().string() + "' --prefix first; mv first 'moved here'",
          folder.path());
    return folder / "moved here";
}

/// The indented lines of what `diorama new` prints.
std::string next_commands(const std::string& printed) {
    std::istringstream lines(printed);
    std::string commands;
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with("  ")) commands += line + "\n";
    return commands;
}

class InstalledTemplate : public testing::TestWithParam<std::string> {};

TEST_P(InstalledTemplate, BuildsValidatesAndShowsByTheCommandsThatNewPrints) {
    const Scratch folder;
    const fs::path prefix = install_in(folder);
    const std::string printed =
        shell("diorama new glow --lang " + GetParam(), folder.path(), prefix);
    const std::string done = shell(without_a_window + next_commands(printed) +
                                       "mv run.pfm with.pfm; mkdir -p build\n"
                                       "diorama run . --plugin-path build --set glow.enabled=false",
                                   folder.path(), prefix);
    EXPECT_THAT(done, HasSubstr(" is valid"));
    EXPECT_GT(share_differing(read_picture(folder / "glow/with.pfm"),
                              read_picture(folder / "glow/run.pfm"), 0.05),
              0.02);
}

INSTANTIATE_TEST_SUITE_P(Each, InstalledTemplate, testing::Values("glsl", "c", "cpp"),
                         [](const auto& test) { return test.param; });

class InstalledReaderTemplate : public testing::TestWithParam<std::string> {};

TEST_P(InstalledReaderTemplate, AddsAFormatByTheCommandsThatNewPrints) {
    const Scratch folder;
    const fs::path prefix = install_in(folder);
    const std::string printed =
        shell("diorama new dots --reader --lang " + GetParam(), folder.path(), prefix);
    const std::string done =
        shell(without_a_window + next_commands(printed) +
                  "diorama render . --plugin-path build --size 64x36 --layer normal -o normal.pfm\n"
                  "diorama check . 2>&1 || true",
              folder.path(), prefix);
    EXPECT_THAT(done, HasSubstr("ok    damaged copies of it"));
    EXPECT_THAT(done, HasSubstr("no image that a reader knows"));
    const auto is_slope = [](glm::vec3 normal) { return normal.y > 0 && normal.y < 0.9f; };
    EXPECT_GT(read_picture(folder / "dots/normal.pfm").count(is_slope), 50);
}

INSTANTIATE_TEST_SUITE_P(Each, InstalledReaderTemplate, testing::Values("c", "cpp"),
                         [](const auto& test) { return test.param; });

TEST(Installation, PointsAtNothingInTheCheckout) {
    const Scratch folder;
    for (const auto& entry : fs::recursive_directory_iterator(install_in(folder))) {
        // A library's other names are links within its own folder.
        EXPECT_FALSE(entry.is_symlink() && fs::read_symlink(entry).has_parent_path()) << entry;
        const fs::path extension = entry.path().extension();
        if (extension != ".cmake" && extension != ".pc") continue;
        // Only where a path starts: a checkout may be called /diorama.
        const std::string text = read_file(entry);
        for (const char* before : {"\"", " ", "=", ";", ":", "(", "-I", "-L"})
            EXPECT_THAT(text, Not(HasSubstr(before + source_dir().string()))) << entry;
    }
}

TEST(Installation, BuildsAPluginWithPkgConfig) {
    const Scratch folder;
    fs::rename(install_in(folder), folder / "prefix");
    const std::string printed = shell(R"(
        export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig
        diorama new ring --lang c; cd ring
        cc -shared plugin.c $(pkg-config --cflags --libs diorama) -o ring.so
        diorama validate ring.so)",
                                      folder.path(), folder / "prefix");
    EXPECT_THAT(printed, HasSubstr("ring.so is valid"));
}

TEST(Packages, EachRendersTheDefaultSceneFromAnotherFolder) {
    if (run({"sh", "-c", "command -v dpkg-shlibdeps"}).status != 0)
        GTEST_SKIP() << "not a Debian system";
    const Scratch folder;
    const std::string depends =
        shell("cpack --config '" + (build_dir() / "CPackConfig.cmake").string() + "' -B . >&2" + R"(
        dpkg-deb --field diorama_*.deb Depends
        dpkg-deb --extract diorama_*.deb deb
        mkdir tar; tar -xf diorama-*.tar.gz -C tar --strip-components 1
        for prefix in deb/usr tar; do
            $prefix/bin/diorama render archipelago -o $prefix/default.pfm --size 64x36 --quality low
        done)",
              folder.path());
    for (const char* package : {"libegl1", "libgl1-mesa-dri", "libstdc++6", "libmeshoptimizer"})
        EXPECT_THAT(depends, HasSubstr(package));
    const Picture picture = read_picture(folder / "tar/default.pfm");
    EXPECT_GT(gap(picture.at({32, 0}), picture.at({32, 35})), 0.02);
    EXPECT_EQ(picture, read_picture(folder / "deb/usr/default.pfm"));
}

TEST(New, OverwritesNothing) {
    const Scratch folder;
    const std::string mine = folder.write("glow/scene.toml", "mine");
    const Finished finished = diorama({"new", folder / "glow"});
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, HasSubstr("exists already"));
    EXPECT_EQ(read_file(mine), "mine");
    EXPECT_FALSE(fs::exists(folder / "glow/glow.glsl"));
}

TEST(New, RefusesANameThatWouldNotWork) {
    const Scratch folder;
    for (const char* name : {"my-glow", "2nd", "Glow", "vignette", "camera", "all"})
        EXPECT_EQ(diorama({"new", folder / name}).status, 2) << name;
    EXPECT_TRUE(fs::is_empty(folder.path()));
}

} // namespace
} // namespace dio::test
