// A size or a count that follows from the picture's size and a plugin's parameters.
#pragma once

#include "core/params/param.hpp"

#include <glm/vec2.hpp>

#include <memory>

namespace dio {

/// Such as "max(floor(view_width / 2), count)". Whatever is wrong with one throws an InputError.
class Formula {
public:
    /// `specs` must outlive it.
    Formula(const std::string& text, std::span<const ParamSpec> specs);

    /// Rounded down, and at least 0.
    int value(const Record& values, glm::ivec2 view);

private:
    struct Parser;

    std::shared_ptr<Parser> parser_;
};

} // namespace dio
