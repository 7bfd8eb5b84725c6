#include "shader_effect.hpp"

#include "instance.hpp"
#include "shader_header.hpp"

#include <diorama/error.hpp>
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

void share_texture(Instance& instance, const ParamSpec& spec, const std::string& path) {
    const uint32_t texture =
        path.empty() ? 0 : instance.resources->load_texture(&instance, path.c_str(), 0);
    if (texture == 0 && !path.empty()) throw InputError(instance.get_error(&instance));
    Input& input = own_input(instance, spec.name);
    if (input.texture != 0) instance.resources->release_texture(&instance, input.texture);
    input.set_texture(texture);
}

/// Plain numbers are inputs already, as any plugin's are.
dio_status share_other_params(void* /*self*/, const dio_host* host) {
    Instance& instance = Instance::of(host);
    return guarded(host, [&] {
        for (size_t index = 0; index < instance.type().params.size(); ++index) {
            const ParamSpec& spec = instance.type().params[index];
            const Value& value = instance.values().values[index];
            const bool is_set = spec.type == DIO_PATH ? !value.text.empty() : value.is_set;
            own_input(instance, spec.name + "_is_set").set(is_set ? 1 : 0);
            if (spec.type == DIO_LIST) share_list(instance, spec, value.records);
            if (spec.type == DIO_STRING) share_string(instance, spec, value);
            if (spec.type == DIO_PATH) share_texture(instance, spec, value.text);
        }
    });
}

const ShaderCode& announce_code(const Instance& instance) {
    const auto& code = *static_cast<const ShaderCode*>(instance.type().code.get());
    for (const std::string& warning : code.warnings)
        instance.log(&instance, DIO_LOG_WARNING, warning.c_str());
    return code;
}

dio_status check_images(const dio_host* host) {
    const Instance& instance = Instance::of(host);
    announce_code(instance);
    for (size_t index = 0; index < instance.type().params.size(); ++index) {
        const std::string& path = instance.values().values[index].text;
        if (instance.type().params[index].type == DIO_PATH && !path.empty() &&
            host->resources->load_image(host, path.c_str()) == nullptr)
            return DIO_BAD_INPUT;
    }
    return DIO_OK;
}

dio_status create_effect(void* self, const dio_host* host) {
    Instance& instance = Instance::of(host);
    instance.scope.preamble = announce_code(instance).preamble;
    *static_cast<dio_program**>(self) = host->shaders->create(host, "shader_plugin.frag", nullptr);
    return DIO_OK;
}

} // namespace

constexpr dio_plugin shader_plugin_callbacks{.size = sizeof(dio_plugin),
                                             .abi_version = DIO_ABI_VERSION,
                                             .state_size = sizeof(dio_program*),
                                             .check = check_images,
                                             .create = create_effect,
                                             .configure = share_other_params};

dio_status draw_effect(void* self, const dio_host* host, const dio_view* /*view*/) {
    return host->shaders->draw_fullscreen(host, *static_cast<dio_program**>(self), nullptr);
}

} // namespace dio
