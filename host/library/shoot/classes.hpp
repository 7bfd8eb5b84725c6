// The numbers of the `class` layer.
#pragma once

#include "core/scene/scene.hpp"
#include "survey.hpp"

namespace dio {

/// The categories of surface.glsl, and then each `class` that a record or an entry gives.
class Classes {
public:
    /// Throws an InputError if there are more than a byte can number.
    explicit Classes(const Scene& scene);

    uint8_t of(const Survey::Identity& identity) const;
    const std::vector<std::string>& names() const { return names_; }

private:
    uint8_t number_in(std::span<const ParamSpec> specs, const Record& record);

    struct Entry {
        uint8_t own = 0;
        std::vector<uint8_t> of_records;
    };

    std::vector<std::string> names_;
    std::vector<Entry> entries_;
};

} // namespace dio
