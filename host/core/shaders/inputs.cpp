#include "inputs.hpp"

#include "core/base/words.hpp"

namespace dio {

Input& Inputs::operator[](std::string_view name) {
    return inputs_[key_.assign(name)];
}

Input& Inputs::seen_by(const ShaderScope& scope, std::string_view name) {
    constexpr std::string_view self = "self_";
    if (name.starts_with(self))
        key_.assign(scope.prefix).append(name.substr(self.size()));
    else
        key_.assign(name);
    return inputs_[key_];
}

Input& Inputs::of(const ShaderScope& scope, std::string_view name) {
    Input& input = seen_by(scope, name);
    input.setter = &scope;
    return input;
}

void Inputs::forget(const ShaderScope& scope) {
    for (auto& [name, input] : inputs_)
        if (input.setter == &scope) input = {.version = input.version + 1};
}

std::string Inputs::name_of(const Input& input) const {
    for (const auto& [name, other] : inputs_)
        if (&other == &input)
            return input.setter != nullptr ? replace_all(name, input.setter->prefix, "self_")
                                           : name;
    return {};
}

std::vector<std::string> Inputs::names_for(const ShaderScope& scope) const {
    std::vector<std::string> names;
    for (const auto& [name, input] : inputs_)
        if (input.kind != Input::Kind::none &&
            (input.setter == &scope || !name.starts_with("self")))
            names.push_back(name_of(input));
    std::ranges::sort(names);
    return names;
}

} // namespace dio
