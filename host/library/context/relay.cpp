#include "relay.hpp"

#include "core/base/words.hpp"
#include "core/shaders/uniform_type.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>

namespace dio {
namespace {

/// The least that OpenGL allows between the two stages, less the position and the clip distance.
constexpr int varying_numbers = 128 - 8;

struct Declaration {
    std::string type;
    std::string name;
    std::string brackets; ///< Empty unless it is an array.

    std::string text() const { return fmt::format("{} {}{};", type, name, brackets); }
};
using Declarations = std::map<std::string, Declaration>;

std::optional<Declaration> declaration_in(std::string_view line) {
    if (!line.starts_with("uniform ")) return std::nullopt;
    line = trim(line.substr(0, line.find("//")));
    if (line.find_first_of(";=,") != line.size() - 1 || !line.ends_with(';')) return std::nullopt;
    const size_t end = line.find_first_of("[;");
    const std::vector<std::string> words = split(line.substr(0, end));
    if (words.size() != 3) return std::nullopt;
    return Declaration{words[1], words[2], line[end] == '[' ? "[]" : ""};
}

Declarations choose(std::string_view fragment, std::vector<RelayedUniform> uniforms) {
    int room = varying_numbers;
    Declarations declared;
    for (const std::string_view line : split_lines(fragment)) {
        if (line.starts_with("in ") || line.starts_with("flat in ")) room -= 4;
        if (const auto found = declaration_in(line)) declared.emplace(found->name, *found);
    }

    Declarations chosen;
    std::ranges::stable_sort(uniforms, {}, &RelayedUniform::numbers);
    for (const RelayedUniform& uniform : uniforms) {
        auto node = declared.extract(uniform.name);
        if (!node || node.mapped().type.starts_with('b')) continue; // No stage passes on a bool.
        room -= uniform.numbers;
        if (room < 0) break;
        // The vertex shader may lack a macro that gives an array's length.
        std::string& brackets = node.mapped().brackets;
        if (!brackets.empty()) brackets = fmt::format("[{}]", uniform.length);
        chosen.insert(std::move(node));
    }
    return chosen;
}

template <class Rewrite>
std::string rewritten(std::string_view text, const Declarations& chosen, Rewrite rewrite) {
    std::string result;
    for (const std::string_view line : split_lines(text)) {
        const auto declared = declaration_in(line);
        const auto found = declared ? chosen.find(declared->name) : chosen.end();
        result.append(found != chosen.end() ? rewrite(line, found->second) : line).push_back('\n');
    }
    return result;
}

/// The member of a block without a name stands where the uniform stood.
std::string receiving(std::string_view fragment, const Declarations& chosen) {
    return rewritten(fragment, chosen, [](std::string_view, const Declaration& uniform) {
        return fmt::format("in DioRelay_{} {{ flat {} }};", uniform.name, uniform.text());
    });
}

/// Only the compiler knows whether a declaration is in a conditional that holds, so each leaves a
/// macro to say so.
std::string sending(std::string_view vertex, const Declarations& chosen) {
    std::string text = rewritten(vertex, chosen, [](auto line, const Declaration& uniform) {
        return fmt::format("{}\n#define DIO_DECLARED_{}", line, uniform.name);
    });
    text.insert(text.find('\n'), "\n#define main dio_relayed_main");
    std::string copies;
    for (const auto& [name, uniform] : chosen) {
        text += fmt::format("#ifndef DIO_DECLARED_{0}\nuniform {1}\n#endif\n"
                            "out DioRelay_{0} {{ flat {1} }} dio_relay_{0};\n",
                            name, uniform.text());
        copies += fmt::format("    dio_relay_{0}.{0} = {0};\n", name);
    }
    return fmt::format("{}#undef main\nvoid main() {{\n{}    dio_relayed_main();\n}}\n", text,
                       copies);
}

} // namespace

bool relay_uniforms(std::string& vertex, std::string& fragment,
                    std::span<const RelayedUniform> uniforms) {
    const Declarations chosen = choose(fragment, {uniforms.begin(), uniforms.end()});
    if (chosen.empty()) return false;
    vertex = sending(vertex, chosen);
    fragment = receiving(fragment, chosen);
    return true;
}

ProgramObject link_for_software(std::span<const StageSource> stages) {
    ProgramObject plain(stages);
    if (stages.size() != 2 || stages[0].type != GL_VERTEX_SHADER ||
        stages[1].type != GL_FRAGMENT_SHADER)
        return plain;

    std::vector<RelayedUniform> uniforms;
    for (const ActiveUniform& uniform : plain.uniforms())
        if (const UniformType* type = find_uniform_type(uniform.type);
            type != nullptr && uniform.is_read_by_fragments)
            uniforms.push_back({uniform.name, type->numbers() * uniform.length, uniform.length});
    std::array relayed{stages[0], stages[1]};
    if (!relay_uniforms(relayed[0].shader.text, relayed[1].shader.text, uniforms)) return plain;
    try {
        return ProgramObject(relayed);
    } catch (const ShaderError&) {
        return plain; // As when the vertex shader has another use for a uniform's name.
    }
}

} // namespace dio
