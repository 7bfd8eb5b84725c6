#include "statements.hpp"

#include <diorama/text.hpp>

#include <algorithm>

namespace models {
namespace {

/// The one comment that is a statement.
constexpr std::string_view zbrush_colors = "#MRGB ";

std::string_view trimmed(std::string_view text) {
    while (text.starts_with(' '))
        text.remove_prefix(1);
    while (text.ends_with(' '))
        text.remove_suffix(1);
    return text;
}

bool skip_number(std::string_view& text) {
    const char* at = text.data() + std::min(text.find_first_not_of(' '), text.size());
    const char* const end = text.data() + text.size();
    const auto skip = [&](char letter) { return at != end && *at == letter && ++at; };
    const auto digits = [&] {
        const char* start = at;
        while (at != end && *at >= '0' && *at <= '9')
            ++at;
        return std::string_view(start, at);
    };
    if (!skip('-')) skip('+');
    const size_t whole = digits().size();
    const size_t fraction = skip('.') ? digits().size() : 0;
    // The library's arithmetic overflows beyond the range of a double, into NaN or 0.
    if (whole + fraction == 0 || whole > 308) return false;
    if (skip('e') || skip('E')) {
        const bool is_negative = !skip('+') && skip('-');
        std::string_view power = digits();
        while (power.size() > 1 && power.front() == '0')
            power.remove_prefix(1);
        if (power.empty() || power.size() > 3) return false;
        if (power.size() == 3 && power > "308" && !is_negative) return false;
    }
    if (at != end && *at != ' ') return false;
    text = {at, end};
    return true;
}

} // namespace

bool Statements::next() {
    while (taken_ < text_.size()) {
        words_ = take_line();
        line_ = lines_taken_;
        if (words_.starts_with(zbrush_colors)) words_.remove_prefix(1);
        if (words_.starts_with('#')) continue;
        if (words_.ends_with('\\')) {
            for (joined_.clear(); words_.ends_with('\\'); words_ = take_line())
                joined_.append(words_).back() = ' ';
            words_ = joined_.append(words_);
        }
        keyword_ = dio::lower_case(take_word(words_));
        words_ = trimmed(words_);
        if (!keyword_.empty()) return true;
    }
    return false;
}

std::string_view Statements::rest() const {
    // "-1.#IND" is no comment, but how Windows prints a NaN.
    for (size_t at = words_.find('#'); at < words_.size(); at = words_.find('#', at + 1))
        if (at == 0 || words_[at - 1] != '.') return trimmed(words_.substr(0, at));
    return words_;
}

std::string_view Statements::name() const {
    return trimmed(words_.substr(0, words_.find(" # ")));
}

std::string_view Statements::take_line() {
    const auto is_control = [](char letter) { return static_cast<unsigned char>(letter) < ' '; };
    const auto start = text_.begin() + static_cast<ptrdiff_t>(std::min(taken_, text_.size()));
    auto end = std::find_if(start, text_.end(), is_control);
    // Besides tabs, some exporters write a NUL or a Ctrl-Z.
    for (; end != text_.end() && *end != '\n' && *end != '\r';
         end = std::find_if(end, text_.end(), is_control))
        *end = ' ';
    taken_ = end - text_.begin() + (std::string_view(end, text_.end()).starts_with("\r\n") ? 2 : 1);
    ++lines_taken_;
    return trimmed({start, end});
}

std::string_view take_word(std::string_view& text) {
    const size_t start = std::min(text.find_first_not_of(' '), text.size());
    const std::string_view word = text.substr(start, text.find(' ', start) - start);
    text.remove_prefix(start + word.size());
    return word;
}

int skip_numbers(std::string_view& text, int most) {
    int count = 0;
    while (count < most && skip_number(text))
        ++count;
    return count;
}

void mend_commas(std::string& numbers) {
    for (size_t at = numbers.find(','); at < numbers.size(); at = numbers.find(',', at))
        numbers[at] = at + 1 == numbers.size() || numbers[at + 1] == ' ' ? ' ' : '.';
}

} // namespace models
