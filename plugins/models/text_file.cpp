#include "text_file.hpp"

#include "limits.hpp"

#include <diorama/error.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

namespace models {

size_t checked_size(const std::filesystem::path& file, size_t limit) {
    std::error_code error;
    const size_t size = std::filesystem::file_size(file, error);
    if (error) throw dio::InputError(file, "cannot read this as a file: " + error.message());
    if (size > limit) refuse_excess(file, limit >> 20U, "MiB");
    return size;
}

std::string read_bytes(const std::filesystem::path& file, size_t size) {
    std::string bytes(size, '\0');
    if (!std::ifstream(file, std::ios::binary).read(bytes.data(), std::ssize(bytes)))
        throw dio::InputError(file, "cannot read this file; check its permissions");
    return bytes;
}

std::string read_text(const std::filesystem::path& file, size_t size) {
    std::string text = dio::to_utf8(read_bytes(file, size));

    // Text that is pasted from a web page has no-break spaces.
    constexpr std::string_view no_break = "\xC2\xA0";
    size_t kept = std::min(text.find(no_break), text.size());
    for (size_t at = kept; at < text.size(); ++at) {
        const bool is_space = std::string_view(text).substr(at).starts_with(no_break);
        text[kept++] = is_space ? ' ' : text[at];
        if (is_space) ++at;
    }
    text.resize(kept);
    return text;
}

std::string in_quotes(std::string_view text) {
    constexpr size_t longest = 120;
    return fmt::format("\"{}{}\"", text.substr(0, longest), text.size() > longest ? "..." : "");
}

std::string list_of(const std::vector<std::string>& names) {
    constexpr size_t longest = 300;
    std::string list;
    for (const std::string& name : names)
        if (list.size() < longest) list += (list.empty() ? "" : ", ") + in_quotes(name);
    return list.empty() ? "none" : list;
}

} // namespace models
