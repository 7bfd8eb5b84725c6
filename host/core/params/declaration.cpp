#include "declaration.hpp"

#include "core/base/words.hpp"

#include <algorithm>

namespace dio {
namespace {

/// It has to be a bare key in TOML, and to follow `self_` in GLSL, which reserves "__".
bool is_param_name(const std::string& name) {
    return !name.empty() && name.front() >= 'a' && std::ranges::all_of(name, is_word_character) &&
           name == lower_case(name) && (name + "_").find("__") == std::string::npos;
}

} // namespace

std::string fault_of(const ParamSpec& spec, bool in_list) {
    const std::string& name = spec.name;
    if (!is_param_name(name))
        return "needs a name of lower-case letters, digits and single _, with a letter first";
    if (name.starts_with("dio_"))
        return "starts with dio_, which is the host's; choose another name";
    if (!in_list && (name == "name" || name == "id" || name == "enabled"))
        return "is a key that every plugin entry has; choose another name";
    if (spec.type > DIO_RGBA) return "has an unknown type";
    if (spec.type == DIO_LIST && in_list) return "is a list inside a list";
    if (spec.type == DIO_ENUM && spec.choices.empty()) return "needs choices";
    if (spec.min > spec.max) return "has a backwards range; the lowest value goes first";
    if (spec.cyclic && spec.min == spec.max) return "is cyclic, and so needs a range";
    return "";
}

} // namespace dio
