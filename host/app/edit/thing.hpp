// What can be selected: a section of a scene, or one record of one of its lists.
#pragma once

#include "core/scene/scene.hpp"

namespace dio {

struct Thing {
    std::string id;
    std::optional<size_t> list = {}; ///< The parameter that the record is in.
    size_t record = 0;

    bool operator==(const Thing&) const = default;
};

/// A thing's values in a scene, until that next changes shape.
struct Fields {
    /// Nothing if the scene has no such thing.
    static std::optional<Fields> of(Scene& scene, const Thing& thing);

    /// Null unless it has a parameter of that name and type.
    Value* find(std::string_view name, dio_type type) const;
    /// Within its range.
    void set(std::string_view name, const Numbers& numbers) const;
    /// "models.object[2]"
    std::string target() const;
    /// The name of its file, if it has one; otherwise as "light 3".
    std::string title() const;

    Section* section;
    std::span<const ParamSpec> specs;
    Record* record;
    Thing thing;
};

/// Calls `visit(fields)` for every entry, and every record in one.
template <class Visit>
void for_each_thing(Scene& scene, Visit visit) {
    for (Section& entry : scene.entries()) {
        visit(Fields{&entry, entry.specs, &entry.record, {entry.id}});
        for (size_t list = 0; list < entry.specs.size(); ++list)
            for (size_t index = 0; Record & record : entry.record.values[list].records)
                visit(Fields{&entry, entry.specs[list].fields, &record, {entry.id, list, index++}});
    }
}

} // namespace dio
