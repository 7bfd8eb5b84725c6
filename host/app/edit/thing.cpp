#include "thing.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {

std::optional<Fields> Fields::of(Scene& scene, const Thing& thing) {
    const auto section = std::ranges::find(scene.sections, thing.id, &Section::id);
    if (section == scene.sections.end()) return std::nullopt;
    if (!thing.list) return Fields{&*section, section->specs, &section->record, thing};
    if (*thing.list >= section->specs.size()) return std::nullopt;
    std::vector<Record>& records = section->record.values[*thing.list].records;
    if (thing.record >= records.size()) return std::nullopt;
    return Fields{&*section, section->specs[*thing.list].fields, &records[thing.record], thing};
}

Value* Fields::find(std::string_view name, dio_type type) const {
    const auto index = find_param(specs, name);
    return index && specs[*index].type == type ? &record->values[*index] : nullptr;
}

void Fields::set(std::string_view name, const Numbers& numbers) const {
    const size_t index = find_param(specs, name).value();
    record->values[index].numbers = specs[index].constrain(numbers);
    record->values[index].is_set = true;
    section->touch();
}

std::string Fields::target() const {
    return thing.list
               ? fmt::format("{}.{}[{}]", thing.id, section->specs[*thing.list].name, thing.record)
               : thing.id;
}

std::string Fields::title() const {
    if (!thing.list) return thing.id;
    for (size_t index = 0; index < specs.size(); ++index)
        if (specs[index].type == DIO_PATH && specs[index].required)
            return fs::path(record->values[index].text).stem();
    return fmt::format("{} {}", section->specs[*thing.list].name, thing.record + 1);
}

} // namespace dio
