#include "statements.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace models {
namespace {

/// Control characters count, since some exporters end a file with a NUL or a Ctrl-Z.
constexpr auto is_blank = [](char letter) { return static_cast<unsigned char>(letter) <= ' '; };

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// A comment starts a word; "-1.#IND" is how Windows prints a NaN.
std::string_view without_comment(std::string_view text) {
    for (size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1))
        if (at == 0 || text[at - 1] != '.') return trimmed(text.substr(0, at));
    return text;
}

} // namespace

Statements::Statements(std::string_view text, std::string file)
    : text_(text), file_(std::move(file)) {}

bool Statements::next() {
    while (!text_.empty()) {
        std::string_view text = take_line();
        line_ = lines_taken_;
        if (text.empty() || text.front() == '#') continue;
        if (text.back() == '\\') {
            joined_.clear();
            for (; text.ends_with('\\'); text = take_line())
                joined_.append(text.substr(0, text.size() - 1)).push_back(' ');
            text = joined_.append(text);
        }
        keyword_ = dio::lower_case(take_word(text));
        rest_with_comment_ = trimmed(text);
        rest_ = without_comment(rest_with_comment_);
        if (!keyword_.empty()) return true;
    }
    return false;
}

std::string_view Statements::name() const {
    return trimmed(rest_with_comment_.substr(0, rest_with_comment_.find(" # ")));
}

std::string Statements::place(size_t line) const {
    return fmt::format("{}:{}", file_, line);
}

std::string_view Statements::take_line() {
    const auto ends_line = [](char letter) { return letter == '\n' || letter == '\r'; };
    const size_t length = std::find_if(text_.begin(), text_.end(), ends_line) - text_.begin();
    const std::string_view line = text_.substr(0, length);
    text_.remove_prefix(length);
    if (text_.starts_with('\r')) text_.remove_prefix(1);
    if (text_.starts_with('\n')) text_.remove_prefix(1);
    ++lines_taken_;
    return trimmed(line);
}

std::string_view take_word(std::string_view& text) {
    const auto start = std::find_if_not(text.begin(), text.end(), is_blank);
    const auto end = std::find_if(start, text.end(), is_blank);
    text = {end, text.end()};
    return {start, end};
}

std::optional<double> to_number(std::string_view word) {
    if (word.starts_with('+')) word.remove_prefix(1);
    if (word.ends_with(',')) word.remove_suffix(1);
    std::string digits(word);
    std::replace(digits.begin(), digits.end(), ',', '.');
    double number = 0;
    const char* end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, number);
    if (error != std::errc() || stop != end || !std::isfinite(number)) return std::nullopt;
    return number;
}

std::string comparable(std::string_view name) {
    // The plain letters of U+00C0 to U+00FF, whose UTF-8 starts with 0xC3; '.' where there is none.
    constexpr std::string_view plain_letters = "aaaaaa.ceeeeiiii.nooooo..uuuuy.."
                                               "aaaaaa.ceeeeiiii.nooooo..uuuuy.y";
    std::string plain;
    for (size_t at = 0; at < name.size(); ++at) {
        const size_t trail = at + 1 < name.size() ? name[at + 1] & 0x3F : 0;
        const bool is_accent = name[at] == '\xCC'; // U+0300 to U+033F combine with a letter.
        const bool is_accented = name[at] == '\xC3' && plain_letters[trail] != '.';
        if (is_accented) plain += plain_letters[trail];
        if (is_accent || is_accented)
            ++at;
        else
            plain += name[at] == ' ' ? '_' : name[at];
    }
    return dio::lower_case(plain);
}

std::string in_quotes(std::string_view text) {
    constexpr size_t longest = 120;
    std::string shown(text.substr(0, longest));
    std::replace_if(shown.begin(), shown.end(), is_blank, ' ');
    return fmt::format("\"{}{}\"", shown, text.size() > longest ? "..." : "");
}

} // namespace models
