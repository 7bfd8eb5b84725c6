// The host and the plugins meet only in plugin_api.
#include "support/process.hpp"

#include <diorama/plugin.h>
#include <gmock/gmock.h>

#include <regex>
#include <sstream>

extern "C" uint32_t plugin_size_in_c();

namespace dio::test {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> bundled_libraries() {
    std::vector<fs::path> libraries;
    for (const fs::path& file : fs::directory_iterator(build_dir() / "lib/diorama/plugins"))
        if (file.extension() == ".so") libraries.push_back(file);
    return libraries;
}

/// Calls `visit` with each line of code in a folder, without its comment.
template <class Visit>
void for_each_line(const fs::path& folder, Visit visit) {
    for (const fs::path& file : fs::recursive_directory_iterator(folder)) {
        if (file.extension() != ".cpp" && file.extension() != ".hpp") continue;
        std::istringstream text(read_file(file));
        for (std::string line; std::getline(text, line);)
            visit(file, line.substr(0, line.find("//")));
    }
}

TEST(Abi, CAndCppAgreeOnTheDescriptor) {
    EXPECT_EQ(plugin_size_in_c(), sizeof(dio_plugin));
}

TEST(Boundaries, EachPluginExportsOneSymbol) {
    ASSERT_GE(bundled_libraries().size(), 10U);
    for (const fs::path& library : bundled_libraries())
        EXPECT_EQ(run({"nm", "-D", "--defined-only", "--just-symbols", library}).out,
                  library.stem().string().ends_with("_reader") ? "diorama_reader\n"
                                                               : "diorama_plugin\n")
            << library;
}

TEST(Boundaries, TheHostNamesNoBundledPlugin) {
    const std::vector<fs::path> libraries = bundled_libraries();
    for_each_line(source_dir() / "host", [&](const fs::path& file, const std::string& line) {
        for (const fs::path& library : libraries) {
            const std::string name = library.stem();
            if (name == "post") continue; // Also the name of a stage.
            for (const std::string& mention : {'"' + name + '"', '"' + name + '.', name + '/'})
                EXPECT_THAT(line, testing::Not(testing::HasSubstr(mention))) << file;
        }
    });
}

TEST(Boundaries, TheCoreKnowsNothingOfTheAppOrItsProcess) {
    const std::regex forbidden(
        R"(#include ["<](app/|GLFW|imgui|stb_|Imf)|/proc/self|\bstderr\b|std::(cerr|cout|exit)\b|fmt::print)");
    int lines = 0;
    for_each_line(source_dir() / "host/core", [&](const fs::path& file, const std::string& line) {
        EXPECT_FALSE(std::regex_search(line, forbidden)) << file << line;
        ++lines;
    });
    EXPECT_LE(lines, 9000);
}

TEST(Boundaries, TheHostComparesNoStageNumbers) {
    const std::regex comparison(R"(\s([<>]=?|[-+]) DIO_STAGE_|DIO_STAGE_\w+ ([<>]=?|[-+])\s)");
    for_each_line(source_dir() / "host", [&](const fs::path& file, const std::string& line) {
        EXPECT_FALSE(std::regex_search(line, comparison)) << file << line;
    });
}

TEST(Boundaries, APluginIncludesOnlyItsOwnFilesByQuotes) {
    const std::string directive = "#include \"";
    for_each_line(source_dir() / "plugins", [&](const fs::path& file, const std::string& line) {
        if (!line.starts_with(directive)) return;
        const std::string name = line.substr(directive.size(), line.rfind('"') - directive.size());
        const fs::path plugin = *file.lexically_relative(source_dir() / "plugins").begin();
        const bool is_own = fs::exists(file.parent_path() / name) ||
                            fs::exists(source_dir() / "plugins" / plugin / name) ||
                            fs::exists(source_dir() / "shaders" / plugin / name);
        EXPECT_TRUE(is_own && name.find("..") == std::string::npos) << file << line;
    });
}

} // namespace
} // namespace dio::test
