#include "compiler_log.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>

namespace dio {
namespace {

struct LogLine {
    size_t line;
    std::string_view message;
};

/// Reads "0:12(5): text" (Mesa), "0(12) : text" (NVIDIA) and "ERROR: 0:12: text" (AMD, Intel).
std::optional<LogLine> parse_log_line(std::string_view text) {
    for (const std::string_view severity : {"ERROR: ", "WARNING: "})
        if (text.starts_with(severity)) text.remove_prefix(severity.size());
    if (!text.starts_with("0:") && !text.starts_with("0(")) return std::nullopt;
    size_t line = 0;
    const char* end = std::from_chars(text.data() + 2, text.data() + text.size(), line).ptr;
    const size_t colon = text.find(':', end - text.data());
    if (line == 0 || colon == std::string_view::npos) return std::nullopt;
    return LogLine{line, trim(text.substr(colon + 1))};
}

} // namespace

ShaderError translate_log(std::string_view log, const ComposedShader& shader) {
    const ShaderScope* culprit = nullptr;
    std::vector<std::string> lines;
    for (const std::string& text : split(log, "\r\n")) {
        const auto parsed = parse_log_line(text);
        if (!parsed) {
            lines.push_back(fmt::format("{}: {}", shader.files.front().string(), text));
            continue;
        }
        const auto& origin = shader.origins[std::min(parsed->line, shader.origins.size()) - 1];
        if (culprit == nullptr && !parsed->message.starts_with("warning")) culprit = origin.scope;
        lines.push_back(fmt::format("{}:{}: {}", shader.files[origin.file].string(), origin.line,
                                    parsed->message));
    }
    // Later errors mostly follow from the first.
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    constexpr size_t most_lines = 12;
    lines.resize(std::min(lines.size(), most_lines));

    std::string message = join(lines, "\n");
    std::set<const ShaderScope*> scopes;
    for (const auto& origin : shader.origins) {
        if (!scopes.insert(origin.scope).second) continue;
        if (culprit == nullptr && message.find(origin.scope->prefix) != std::string::npos)
            culprit = origin.scope;
        message = replace_all(message, origin.scope->prefix, "self_");
    }
    return {message, culprit != nullptr ? culprit : shader.origins.front().scope};
}

} // namespace dio
