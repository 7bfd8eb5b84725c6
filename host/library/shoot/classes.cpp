#include "classes.hpp"

#include "core/base/words.hpp"

namespace dio {

Classes::Classes(const Scene& scene) : names_(split("sky ground water grass tree object")) {
    for (const Section& section : scene.entries()) {
        Entry& entry = entries_.emplace_back(Entry{number_in(section.specs, section.record)});
        for (const ParamSpec& list : section.specs)
            for (const Record& record : section[list.name].records)
                entry.of_records.push_back(number_in(list.fields, record));
    }
}

uint8_t Classes::of(const Survey::Identity& identity) const {
    if (identity.instance == 0 || identity.instance > entries_.size()) return 0;
    const Entry& entry = entries_[identity.instance - 1];
    if (identity.object < entry.of_records.size() && entry.of_records[identity.object] != 0)
        return entry.of_records[identity.object];
    constexpr uint32_t last_category = 5;
    return entry.own != 0 ? entry.own
                          : static_cast<uint8_t>(std::min(identity.category, last_category));
}

/// 0 if it gives none.
uint8_t Classes::number_in(std::span<const ParamSpec> specs, const Record& record) {
    const std::optional<size_t> index = find_param(specs, "class");
    if (!index || record.values[*index].text.empty()) return 0;
    const Value& name = record.values[*index];
    const size_t number = std::ranges::find(names_, name.text) - names_.begin();
    if (number > UINT8_MAX)
        throw InputError(name.place, "a scene has at most 250 classes of its own");
    if (number == names_.size()) names_.push_back(name.text);
    return static_cast<uint8_t>(number);
}

} // namespace dio
