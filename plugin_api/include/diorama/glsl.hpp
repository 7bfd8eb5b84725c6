// The words of GLSL, for what translates or looks into shaders.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace dio {

struct GlslToken {
    std::string_view text; ///< A name, a number, or one other character. It points into the source.
    bool in_directive;

    bool is_name() const {
        return text[0] == '_' || ((text[0] | 32) >= 'a' && (text[0] | 32) <= 'z');
    }
};

/// Without comments and white space.
inline std::vector<GlslToken> glsl_tokens(std::string_view source) {
    constexpr std::string_view word =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    const auto or_end = [&](size_t at, size_t past = 0) {
        return at == source.npos ? source.size() : at + past;
    };
    std::vector<GlslToken> tokens;
    bool in_directive = false;
    for (size_t at = 0, end = 1; at < source.size(); at = end++) {
        const std::string_view rest = source.substr(at);
        if (rest.starts_with("//")) {
            end = or_end(source.find('\n', at));
        } else if (rest.starts_with("/*")) {
            end = or_end(source.find("*/", at + 2), 2);
        } else if (rest.starts_with("\\\n") || rest.starts_with("\\\r\n")) {
            end = source.find('\n', at) + 1;
        } else if (static_cast<unsigned char>(rest[0]) > ' ') {
            end = std::max(end, or_end(source.find_first_not_of(word, at)));
            in_directive = in_directive || rest[0] == '#';
            tokens.push_back({rest.substr(0, end - at), in_directive});
        } else if (rest[0] == '\n') {
            in_directive = false;
        }
    }
    return tokens;
}

/// The source with each name replaced by what `rename(name)` gives. Members, after a dot, stay.
template <class Rename>
std::string with_names(std::string_view source, Rename rename) {
    std::string result;
    const char* copied = source.data();
    std::string_view before;
    for (const GlslToken& token : glsl_tokens(source)) {
        if (token.is_name() && before != ".") {
            result.append(copied, token.text.data()) += rename(token.text);
            copied = token.text.data() + token.text.size();
        }
        before = token.text;
    }
    return result.append(copied, source.data() + source.size());
}

} // namespace dio
