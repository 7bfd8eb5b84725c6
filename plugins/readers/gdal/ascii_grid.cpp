#include "ascii_grid.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <fstream>
#include <map>

namespace rasters {
namespace {

constexpr std::string_view keywords[] = {"ncols",     "nrows",       "xllcorner", "yllcorner",
                                         "xllcenter", "yllcenter",   "cellsize",  "dx",
                                         "dy",        "nodata_value"};

class Words {
public:
    explicit Words(const std::filesystem::path& file) {
        stream_.open(file, std::ios::in | std::ios::binary);
    }

    /// Empty at the end.
    std::string next() {
        constexpr size_t longest = 500;
        std::string word;
        for (int letter = stream_.sgetc(); letter != EOF && word.size() < longest;
             letter = stream_.snextc()) {
            const bool is_space =
                letter == ' ' || (letter >= '\t' && letter <= '\r') || letter == '\x1a';
            if (is_space && !word.empty()) break;
            if (!is_space) word += static_cast<char>(letter);
            if (letter == '\n') ++line_;
        }
        return word;
    }

    /// A decimal comma is as good as a point.
    double number(std::string word) const {
        std::ranges::replace(word, ',', '.');
        double value = 0;
        const char* end = word.data() + word.size();
        if (word.empty() ||
            std::from_chars(word.data() + (word[0] == '+' ? 1 : 0), end, value).ptr != end)
            throw dio::InputError(fmt::format("has \"{:.20}\" in line {}, which is not a number",
                                              dio::to_utf8(word), line_));
        return value;
    }

private:
    std::filebuf stream_;
    int line_ = 1;
};

} // namespace

void check_ascii_grid(const std::filesystem::path& file) {
    Words words(file);
    std::string word = words.next();
    if (word.starts_with("\xEF\xBB\xBF") || word.starts_with("\xFF\xFE") ||
        word.starts_with("\xFE\xFF") || word.find('\0') != std::string::npos)
        throw dio::InputError(
            "starts with a byte-order mark, or is UTF-16; save it as plain ASCII");

    std::map<std::string, double> header;
    for (; std::ranges::count(keywords, dio::lower_case(word)) > 0; word = words.next())
        header[dio::lower_case(word)] = words.number(words.next());
    if (!header.contains("ncols") || !header.contains("nrows"))
        throw dio::InputError("does not start as an ESRI ASCII grid does, with ncols and nrows");

    double count = 0;
    for (; !word.empty(); word = words.next(), ++count)
        words.number(word);
    if (count != header["ncols"] * header["nrows"])
        throw dio::InputError(fmt::format("has {} heights, but its header says {} x {}", count,
                                          header["ncols"], header["nrows"]));
}

} // namespace rasters
