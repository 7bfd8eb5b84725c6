#include "glsl_text.hpp"

#include <diorama/glsl.hpp>

#include <utility>

namespace dio {
namespace {

bool is_one_of(std::string_view token, std::string_view characters) {
    return characters.find(token[0]) != std::string_view::npos;
}

} // namespace

std::vector<GlobalName> global_names(std::string_view text) {
    std::vector<GlobalName> names;
    std::vector<GlslToken> code;
    std::string_view before;
    for (const GlslToken& token : glsl_tokens(text)) {
        if (!token.in_directive) code.push_back(token);
        if (std::exchange(before, token.text) == "define" && token.in_directive)
            names.push_back({std::string(token.text), false});
    }

    int depth = 0;
    bool is_shared = false;
    bool in_value = false;
    for (size_t at = 1; at + 1 < code.size(); ++at) {
        const std::string_view last = code[at - 1].text;
        const std::string_view next = code[at + 1].text;
        depth += is_one_of(last, "({[") ? 1 : is_one_of(last, ")}]") ? -1 : 0;
        if (depth > 0) continue;
        is_shared = (is_shared && last != ";") || last == "uniform" || last == "in" ||
                    last == "out" || last == "buffer";
        in_value = (in_value && !is_one_of(last, ";,")) || last == "=";
        const bool follows_type = code[at - 1].is_name() || is_one_of(last, ",]");
        if (!code[at].is_name() || in_value || !follows_type || !is_one_of(next, "(=;,[{"))
            continue;
        // A function that is only declared is someone else's, and so is the type of an array.
        const auto close = std::find_if(&code[at], &code.back(), [](const GlslToken& token) {
            return is_one_of(token.text, ";{");
        });
        if ((next != "(" || close->text == "{") && last != "const")
            names.push_back({std::string(code[at].text), is_shared});
    }
    return names;
}

} // namespace dio
