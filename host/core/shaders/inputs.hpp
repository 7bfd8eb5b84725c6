// Named values for shaders: whatever program declares a name receives its value.
#pragma once

#include "composer.hpp"

#include <algorithm>
#include <unordered_map>

namespace dio {

struct Input {
    enum class Kind { none, numbers, texture };

    Kind kind = Kind::none;
    std::vector<double> numbers; ///< Doubles hold every float, int and uint exactly.
    uint32_t texture = 0;
    uint64_t version = 0; ///< Changes with `numbers`.
    const ShaderScope* setter = nullptr;

    /// The pass that last wrote a texture, if any did.
    struct Writer {
        std::string pass;
        int stage_order = 0;
        bool has_declared = false;
        bool could_declare = false;
    } writer = {};

    template <class Number>
    void set_numbers(std::span<const Number> values) {
        if (kind == Kind::numbers && std::ranges::equal(numbers, values)) return;
        kind = Kind::numbers;
        numbers.assign(values.begin(), values.end());
        ++version;
    }

    /// A number, or a GLM vector or matrix, or an array of floats.
    template <class T>
    void set(const T& value) {
        if constexpr (std::is_arithmetic_v<T>)
            set_numbers(std::span(&value, 1));
        else
            set_numbers(std::span(reinterpret_cast<const float*>(&value), sizeof value / 4));
    }

    void set_texture(uint32_t name) {
        kind = Kind::texture;
        texture = name;
    }
};

class Inputs {
public:
    /// By the name that the compiler sees. The input keeps its address for good.
    Input& operator[](std::string_view name);
    /// By the name that a plugin uses.
    Input& seen_by(const ShaderScope& scope, std::string_view name);

    /// The same, in order to set it.
    Input& of(const ShaderScope& scope, std::string_view name);

    /// Unsets all that a scope has set.
    void forget(const ShaderScope& scope);

    const auto& all() const { return inputs_; }

    /// Visits the inputs that stand for an OpenGL texture.
    template <class Visit>
    void for_texture(uint32_t texture, Visit visit) {
        for (auto& [name, input] : inputs_)
            if (input.kind == Input::Kind::texture && input.texture == texture) visit(input);
    }

    /// Of all that are set and that a scope can see, as it calls them.
    std::vector<std::string> names_for(const ShaderScope& scope) const;

    /// As its setter calls it: "self_map".
    std::string name_of(const Input& input) const;

private:
    std::unordered_map<std::string, Input> inputs_;
    std::string key_; ///< Reused, so that a look-up allocates nothing.
};

} // namespace dio
