#include "triangle_count.hpp"

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>

namespace models {
namespace {

/// A loop of this fixed length becomes a few vector instructions.
constexpr size_t lane_count = 16;

/// Of the words that follow a space. Reads up to `lane_count` bytes past the end of `line`.
size_t count_words(std::string_view line) {
    size_t words = 0;
    for (size_t start = 0; start < line.size(); start += lane_count) {
        const char* letters = line.data() + start;
        const auto used = static_cast<uint8_t>(std::min(line.size() - start - 1, lane_count));
        uint8_t found = 0;
        for (uint8_t lane = 0; lane < lane_count; ++lane) {
            const bool follows_space = letters[lane] == ' ';
            const bool is_letter = letters[lane + 1] > ' ';
            found +=
                static_cast<uint8_t>(static_cast<int>(lane < used) &
                                     static_cast<int>(follows_space) & static_cast<int>(is_letter));
        }
        words += found;
    }
    return words;
}

/// In lines that start within `text`. Vertices, which hold no "f", are passed over at memory speed.
size_t count_triangles(std::string_view text) {
    const bool has_comments = text.find('#') != std::string_view::npos;
    // The first byte is an earlier line's end, which before the file's first line is made up.
    const char line_end = text.find('\n', 1) == std::string_view::npos ? '\r' : '\n';
    size_t triangles = 0;
    for (size_t at = text.find('f', 1); at < text.size(); at = text.find('f', at + 1)) {
        const bool starts_line = text[at - 1] == '\n' || text[at - 1] == '\r';
        if (!starts_line || !text.substr(at).starts_with("f ")) continue;
        std::string_view line = text.substr(at, text.find(line_end, at) - at);
        at += line.size();
        if (has_comments) line = line.substr(0, line.find('#'));
        triangles += std::max<size_t>(count_words(line), 2) - 2;
    }
    return triangles;
}

} // namespace

bool has_more_triangles(const std::filesystem::path& file, size_t limit) {
    constexpr size_t block_size = size_t{1} << 17U; // Stays in the processor's cache.
    std::string block(block_size + lane_count + 1, '\n');
    std::ifstream stream(file, std::ios::binary);
    size_t triangles = 0;
    // A block starts with the unfinished line of the one before, and the line end before that.
    for (size_t kept = 1; stream && triangles <= limit;) {
        stream.read(block.data() + kept, static_cast<std::streamsize>(block_size - kept));
        const std::string_view text(block.data(), kept + static_cast<size_t>(stream.gcount()));
        const size_t last_end = text.find_last_of("\r\n");
        const bool is_cut = stream && last_end > 0 && last_end != std::string_view::npos;
        triangles += count_triangles(is_cut ? text.substr(0, last_end) : text);
        kept = is_cut ? text.size() - last_end : 0;
        std::copy_n(text.end() - kept, kept, block.begin());
    }
    return triangles > limit;
}

} // namespace models
