// Does what docs/tutorial.md says, against the build folder: a block of code after a line that ends
// in `FILE`: is that file or, if it is a diff, an edit to it. Blocks of shell are run.
#include "shell.hpp"
#include "support/picture.hpp"

#include <gmock/gmock.h>

#include <numeric>
#include <regex>
#include <sstream>

namespace dio::test {
namespace {

struct Block {
    std::string language;
    std::string file;
    Words lines = {};
};

std::vector<Block> read_blocks(const std::string& markdown) {
    std::vector<Block> blocks;
    std::istringstream lines(markdown);
    std::string file;
    for (std::string line; std::getline(lines, line);) {
        if (line.ends_with("`:")) {
            line.resize(line.size() - 2);
            file = line.substr(line.rfind('`') + 1);
        } else if (line.starts_with("```")) {
            blocks.push_back({line.substr(3), std::exchange(file, {})});
            while (std::getline(lines, line) && line != "```")
                blocks.back().lines.push_back(line + "\n");
        }
    }
    return blocks;
}

/// The hunks are separated by "@@" lines, and found by their content.
std::string patched(std::string text, Words diff) {
    diff.emplace_back("@@");
    std::string before;
    std::string after;
    for (const std::string& line : diff) {
        if (line.starts_with("@@")) {
            const size_t at = text.find(before);
            if (at == std::string::npos) throw std::runtime_error("the file has no:\n" + before);
            text.replace(at, before.size(), after);
            before = after = "";
            continue;
        }
        const std::string content = line == "\n" ? line : line.substr(1);
        if (line[0] != '+') before += content;
        if (line[0] != '-') after += content;
    }
    return text;
}

TEST(Tutorial, EveryStepWorksAndChangesThePicture) {
    const Scratch home;
    std::filesystem::path folder = home.path();
    std::vector<Picture> pictures;
    for (const Block& block : read_blocks(read_file(source_dir() / "docs/tutorial.md"))) {
        std::string text;
        for (const std::string& line : block.lines)
            text += line;
        if (block.language == "sh") {
            shell(without_a_window + text + "printf %s \"$PWD\" >'" + home / "folder" + "'",
                  folder);
            folder = read_file(home / "folder");
            if (text.find("diorama run") != std::string::npos)
                pictures.push_back(read_picture(folder / "run.pfm"));
        } else if (!block.file.empty()) {
            const std::string file = folder / block.file;
            home.write(file,
                       block.language == "diff" ? patched(read_file(file), block.lines) : text);
        }
    }
    ASSERT_GE(pictures.size(), 7);
    for (size_t step = 1; step < pictures.size(); ++step)
        EXPECT_GT(share_differing(pictures[step - 1], pictures[step], 0.01), 0.005) << step;
}

TEST(Cookbook, EachRecipeIsShortRunsCleanlyAndChangesThePicture) {
    const Scratch home;
    const bool has_rust = run({"bash", "-c", "command -v rustc"}).status == 0;
    int recipes = 0;
    for (const Block& block : read_blocks(read_file(source_dir() / "docs/cookbook.md"))) {
        const std::string text =
            std::accumulate(block.lines.begin(), block.lines.end(), std::string());
        if (!block.file.empty()) {
            EXPECT_LE(block.lines.size(), 30) << block.file;
            home.write(block.file, text);
            continue;
        }
        if (text.starts_with("rustc") && !has_rust) continue;
        ++recipes;
        const std::string setting = "exec 2>&1; pkg-config() { echo -I" +
                                    (source_dir() / "plugin_api/include").string() + "; }" +
                                    without_a_window;
        // Trails need something to have moved.
        const std::string moving = std::regex_replace(setting, std::regex("-o run.pfm"),
                                                      "--frames 2 --fps 2 -o run%d.pfm");
        EXPECT_THAT(shell(moving + text, home.path()),
                    testing::Not(testing::ContainsRegex("warning|FAIL")))
            << text;
        if (text.find("diorama run") == std::string::npos) continue;
        const Picture with = read_picture(home / "run2.pfm");
        shell(moving + std::regex_replace(text, std::regex(R"(--with \S+|--set rock\S+)"), ""),
              home.path());
        EXPECT_GT(share_differing(with, read_picture(home / "run2.pfm"), 0.01), 0.003) << text;
    }
    EXPECT_GE(recipes, 9);
}

} // namespace
} // namespace dio::test
