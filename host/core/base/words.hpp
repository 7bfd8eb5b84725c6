// Cutting and joining strings.
#pragma once

#include <diorama/text.hpp>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace dio {

/// The non-empty pieces between any of the separators.
std::vector<std::string> split(std::string_view text, std::string_view separators = " ");
/// Every line, empty ones too, without its LF or CR LF.
std::vector<std::string_view> split_lines(std::string_view text);
std::string join(std::span<const std::string> words, std::string_view separator);

std::string_view trim(std::string_view text);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// A letter, digit or underscore.
bool is_word_character(char character);

/// One string from each item: `collect(params, &ParamSpec::name)`.
template <class Range, class Member>
std::vector<std::string> collect(const Range& items, Member member) {
    std::vector<std::string> words;
    words.reserve(items.size());
    for (const auto& item : items)
        words.push_back(item.*member);
    return words;
}

} // namespace dio
