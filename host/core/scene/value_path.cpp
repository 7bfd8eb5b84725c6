#include "value_path.hpp"

#include "core/base/problems.hpp"
#include "core/base/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace dio {
namespace {

size_t named_param(std::span<const ParamSpec> specs, const std::string& owner,
                   const std::string& name) {
    if (const auto index = find_param(specs, name)) return *index;
    throw InputError(fmt::format("{} has no parameter \"{}\"{}", owner, name,
                                 suggest(name, collect(specs, &ParamSpec::name))));
}

size_t named_component(const ParamSpec& spec, const std::string& name) {
    if (const auto axis = parse_axis(name, spec.components())) return *axis;
    throw InputError(fmt::format("\"{}\" has no part \"{}\"", spec.name, name));
}

} // namespace

std::vector<std::string> split_target(std::string_view text) {
    return split(text, ".[]");
}

std::optional<size_t> parse_index(std::string_view text) {
    size_t index = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), index);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return index;
}

std::optional<size_t> parse_axis(std::string_view text, size_t components) {
    const size_t axis = text.size() == 1 ? std::string_view("xyzw").find(text) : std::string::npos;
    if (components < 2 || axis >= std::max<size_t>(components, 3)) return std::nullopt;
    return std::min(axis, components - 1);
}

ValuePath::ValuePath(std::string_view text, std::span<const Section> sections) : text_(text) {
    const std::vector<std::string> parts = split_target(text);
    if (parts.size() < 2) throw InputError(fmt::format("\"{}\" is no target; write ID.KEY", text));
    section_ = parts[0];
    const auto section = std::ranges::find(sections, section_, &Section::id);
    if (section == sections.end())
        throw InputError(fmt::format("the scene has no \"{}\"{}", section_,
                                     suggest(section_, collect(sections, &Section::id))));
    param_ = named_param(section->specs, section_, parts[1]);
    spec_ = section->specs[param_];

    size_t next = 2;
    if (spec_.type == DIO_LIST) {
        const size_t count = section->record.values[param_].records.size();
        record_ = parts.size() > 3 ? parse_index(parts[2]) : std::nullopt;
        if (!record_ || *record_ >= count)
            throw InputError(fmt::format("{0}.{1} is a list of {2}; name a value in it, counting "
                                         "from 0, as in {0}.{1}[0].KEY",
                                         section_, spec_.name, count));
        field_ = named_param(spec_.fields, section_ + "." + spec_.name, parts[3]);
        spec_ = section->specs[param_].fields[field_];
        next = 4;
    }
    if (spec_.components() == 0)
        throw InputError(fmt::format("{} is a {}, which keys and tracks cannot change", text,
                                     type_name(spec_.type)));
    for (const std::string& part : std::span(parts).subspan(next)) {
        first_ = named_component(spec_, part);
        spec_.type = DIO_FLOAT;
    }
}

Value* ValuePath::value_in(std::span<Section> sections, Section*& owner) const {
    const auto section = std::ranges::find(sections, section_, &Section::id);
    if (section == sections.end()) return nullptr;
    owner = &*section;
    Value& value = section->record.values.at(param_);
    if (!record_) return &value;
    return *record_ < value.records.size() ? &value.records[*record_].values.at(field_) : nullptr;
}

const Value* ValuePath::value_in(std::span<const Section> sections) const {
    Section* owner = nullptr;
    return value_in({const_cast<Section*>(sections.data()), sections.size()}, owner);
}

Numbers ValuePath::get(std::span<const Section> sections) const {
    Numbers numbers{};
    if (const Value* value = value_in(sections))
        std::copy_n(value->numbers.begin() + first_, spec_.components(), numbers.begin());
    return numbers;
}

bool ValuePath::has_value(std::span<const Section> sections) const {
    const Value* value = value_in(sections);
    return value != nullptr && (value->is_set || !spec_.optional);
}

void ValuePath::unset(std::span<Section> sections) const {
    Section* owner = nullptr;
    Value* value = value_in(sections, owner);
    if (value == nullptr) return;
    *value = {.numbers = spec_.value};
    owner->touch();
}

void ValuePath::set(std::span<Section> sections, const Numbers& numbers) const {
    Section* owner = nullptr;
    Value* value = value_in(sections, owner);
    if (value == nullptr) return;
    const Numbers old = value->numbers;
    std::copy_n(spec_.constrain(numbers).begin(), spec_.components(),
                value->numbers.begin() + first_);
    if (value->numbers != old || !value->is_set) owner->touch();
    value->is_set = true;
}

} // namespace dio
