#include "parameters.hpp"

#include <diorama/host.hpp>
#include <diorama/image.hpp>

#include <fmt/format.h>

namespace dio {
namespace {

Input& own_input(Instance& instance, const std::string& name) {
    return instance.runtime.programs.inputs.of(instance.scope, "self_" + name);
}

void share_list(Instance& instance, const ParamSpec& spec, std::span<const Record> records) {
    own_input(instance, spec.name + "_count").set(static_cast<int>(records.size()));
    for (size_t field = 0; field < spec.fields.size(); ++field) {
        std::vector<double> numbers;
        std::vector<int> are_set;
        for (const Record& record : records) {
            const Value& value = record.values[field];
            numbers.insert(numbers.end(), value.numbers.begin(),
                           value.numbers.begin() + spec.fields[field].components());
            are_set.push_back(value.is_set ? 1 : 0);
        }
        const std::string name = spec.name + "_" + spec.fields[field].name;
        own_input(instance, name).set_numbers<double>(numbers);
        own_input(instance, name + "_is_set").set_numbers<int>(are_set);
    }
}

void share_string(Instance& instance, const ParamSpec& spec, const Value& value) {
    if (value.text.size() > longest_shader_array)
        throw InputError(value.place, fmt::format("{} is over {} bytes; shorten it", spec.name,
                                                  longest_shader_array));
    const std::vector<uint8_t> bytes(value.text.begin(), value.text.end());
    own_input(instance, spec.name).set_numbers<uint8_t>(bytes);
    own_input(instance, spec.name + "_count").set(static_cast<int>(bytes.size()));
}

void share_texture(Instance& instance, const ParamSpec& spec, const std::string& path,
                   uint32_t flags) {
    const uint32_t texture =
        path.empty() ? 0 : instance.resources->load_texture(&instance, path.c_str(), flags);
    if (texture == 0 && !path.empty()) throw InputError(instance.get_error(&instance));
    Input& input = own_input(instance, spec.name);
    if (input.texture != 0) instance.resources->release_texture(&instance, input.texture);
    input.set_texture(texture);
}

} // namespace

void check_textures(const Instance& instance, const Declarations& declared) {
    for (const auto& [name, flags] : declared.texture_flags) {
        const Value& value =
            instance.values().values[find_param(instance.type().params, name).value_or(0)];
        if (value.text.empty()) continue;
        const Image image = Host(&instance).image({value.text, value.place});
        if ((flags & DIO_TEXTURE_VOLUME) != 0)
            check_volume(value.text, {image->width, image->height});
    }
}

void share_params(Instance& instance, const Declarations& declared) {
    for (size_t index = 0; index < instance.type().params.size(); ++index) {
        const ParamSpec& spec = instance.type().params[index];
        const Value& value = instance.values().values[index];
        const bool is_set = spec.type == DIO_PATH ? !value.text.empty() : value.is_set;
        own_input(instance, spec.name + "_is_set").set(is_set ? 1 : 0);
        if (spec.type == DIO_LIST) share_list(instance, spec, value.records);
        if (spec.type == DIO_STRING) share_string(instance, spec, value);
        if (spec.type == DIO_PATH)
            share_texture(instance, spec, value.text, declared.texture_flags.at(spec.name));
    }
}

} // namespace dio
