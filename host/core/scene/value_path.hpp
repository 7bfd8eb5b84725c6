// What a track or a key changes: "skybox.clouds", "lights.light[0].position", "camera.position.y".
#pragma once

#include "section.hpp"

namespace dio {

/// "a.b[1].c" and "a.b.1.c" both give a, b, 1, c.
std::vector<std::string> split_target(std::string_view text);
std::optional<size_t> parse_index(std::string_view text);
/// The component that "x", "y" or "z" names; a vec2 on the ground calls its second one z.
std::optional<size_t> parse_axis(std::string_view text, size_t components);

/// A value made of numbers, in one of a scene's sections.
class ValuePath {
public:
    /// Throws an InputError that says what is wrong, but not where.
    ValuePath(std::string_view text, std::span<const Section> sections);

    const std::string& text() const { return text_; }
    /// A component of a vector is a float with the vector's range.
    const ParamSpec& spec() const { return spec_; }

    /// Zeros if what it named is gone.
    Numbers get(std::span<const Section> sections) const;
    /// Keeps within the range, and touches the section if that is a change.
    void set(std::span<Section> sections, const Numbers& numbers) const;
    /// False while an optional parameter has no value.
    bool has_value(std::span<const Section> sections) const;
    /// Takes an optional parameter's value away.
    void unset(std::span<Section> sections) const;

private:
    const Value* value_in(std::span<const Section> sections) const;
    Value* value_in(std::span<Section> sections, Section*& owner) const;

    std::string text_;
    std::string section_;
    size_t param_ = 0;
    std::optional<size_t> record_;
    size_t field_ = 0;
    size_t first_ = 0; ///< The first of its components in the value's numbers.
    ParamSpec spec_;
};

} // namespace dio
