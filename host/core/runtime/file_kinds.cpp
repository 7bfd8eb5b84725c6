#include "file_kinds.hpp"

#include "core/params/toml_reader.hpp"

#include <diorama/text.hpp>

#include <algorithm>
#include <fstream>

namespace dio {
namespace {

template <class Test>
std::optional<FileKind> first_kind(const Node& root, const char* key, Test test) {
    for (const Node& kind : root.items)
        if (const Node* signs = kind.find(key);
            signs != nullptr && std::ranges::any_of(signs->items, test))
            return FileKind{kind.string_at("what"), kind.string_at("reader"),
                            kind.string_at("mend")};
    return std::nullopt;
}

} // namespace

std::optional<FileKind> identify(const fs::path& file, const Installation& home) {
    const fs::path list = home.data("config") / "formats/known.toml";
    if (!path_exists(list) || !fs::is_regular_file(file)) return std::nullopt;
    std::string start(64, '\0');
    start.resize(
        std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start)).gcount());

    const auto starts_so = [&](const Node& signature) {
        const auto fits = [](char wanted, char found) { return wanted == '?' || wanted == found; };
        return std::ranges::mismatch(signature.text, start, fits).in1 == signature.text.end();
    };
    const auto is_named_so = [extension = lower_case(file.extension().string())](const Node& name) {
        return name.text == extension;
    };
    const Node root = parse_toml(read_text(list, mebibyte), list);
    if (auto kind = first_kind(root, "signatures", starts_so)) return kind;
    return first_kind(root, "extensions", is_named_so);
}

} // namespace dio
