// The JSON at the top of an ISF file, as its writers really spell it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace isf {

struct Input {
    std::string name;      ///< In the shader.
    std::string parameter; ///< In a scene.
    std::string type;      ///< ISF's.
    std::string label;
    std::vector<double> value;
    std::optional<std::pair<double, double>> range;
    std::vector<double> codes; ///< Of a menu, with its labels.
    std::vector<std::string> labels;
    std::string path; ///< Of an imported image.
};

struct Pass {
    std::string target;
    bool is_persistent = false;
    bool is_float = false;
    std::string width = "$WIDTH";
    std::string height = "$HEIGHT";
};

struct Description {
    std::string help;
    std::vector<Input> inputs;
    std::vector<Pass> passes; ///< At least one.
};

/// The comment that holds it, without its ends; empty if there is none.
std::string_view find_json(std::string_view source);

/// Throws a dio::InputError that names the line or the key.
Description describe(std::string_view source);

/// "inputColorA" gives "input_color_a".
std::string snake_case(std::string_view name);

} // namespace isf
