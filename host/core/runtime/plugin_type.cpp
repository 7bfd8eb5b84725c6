#include "plugin_type.hpp"

#include "abi_structs.hpp"
#include "core/base/words.hpp"
#include "core/params/declaration.hpp"

#include <diorama/gl.h>
#include <diorama/services.hpp>
#include <fmt/format.h>

#include <set>

namespace dio {
namespace {

std::string or_empty(const char* text) {
    return text != nullptr ? text : "";
}

template <class... Arguments>
void require(bool holds, fmt::format_string<Arguments...> rule, Arguments&&... arguments) {
    if (!holds) throw std::runtime_error(fmt::format(rule, std::forward<Arguments>(arguments)...));
}

std::string read_name(const char* text, const char* what) {
    std::string name = or_empty(text);
    require(!name.empty() && std::ranges::all_of(name, is_word_character),
            "the name of {} is \"{}\"; use letters, digits and underscores", what, name);
    return name;
}

void read_params(const dio_array& array, std::vector<ParamSpec>& specs, bool in_list) {
    for (const dio_param& param : read_array<dio_param>(array)) {
        ParamSpec spec{.name = or_empty(param.name),
                       .help = or_empty(param.help),
                       .type = param.type,
                       .value = {param.value[0], param.value[1], param.value[2], param.fourth},
                       .min = param.min,
                       .max = param.max,
                       .unit = or_empty(param.unit),
                       .choices = split(or_empty(param.choices), "|"),
                       .text = or_empty(param.text),
                       .required = (param.flags & DIO_PARAM_REQUIRED) != 0,
                       .optional = (param.flags & DIO_PARAM_OPTIONAL) != 0,
                       .cyclic = (param.flags & DIO_PARAM_CYCLIC) != 0};
        const std::string& name = spec.name;
        const std::string fault = fault_of(spec, in_list);
        require(fault.empty(), "parameter \"{}\" {}", name, fault);
        require(!find_param(specs, name), "two parameters are named \"{}\"", name);
        constexpr uint32_t flags = DIO_PARAM_REQUIRED | DIO_PARAM_OPTIONAL | DIO_PARAM_CYCLIC;
        require((param.flags & ~flags) == 0, "parameter \"{}\" has an unknown flag", name);

        // A default that began as a float may miss a limit that is written as a double.
        const Numbers allowed = spec.constrain(spec.value);
        for (size_t axis = 0; axis < allowed.size(); ++axis)
            require(spec.required || spec.optional ||
                        static_cast<float>(allowed[axis]) == static_cast<float>(spec.value[axis]),
                    "the default of \"{}\" is outside its range", name);
        spec.value = allowed;

        if (spec.type == DIO_LIST) read_params(param.fields, spec.fields, true);
        specs.push_back(std::move(spec));
    }
}

std::vector<dio_history> read_history(const dio_array& array) {
    std::vector<dio_history> buffers = read_array<dio_history>(array);
    for (dio_history& buffer : buffers) {
        const std::string name = read_name(buffer.name, "a buffer of history");
        require(buffer.scale >= 0 && buffer.scale <= 4,
                "the scale of \"{}\" is over 4, or negative", name);
        require(buffer.warm_up <= DIO_MOST_WARM_UP, "the warm-up of \"{}\" is over {} frames", name,
                int{DIO_MOST_WARM_UP});
        if (buffer.scale == 0) buffer.scale = 1;
        if (buffer.format == 0) buffer.format = GL_RGBA16F;
    }
    return buffers;
}

PassSpec read_pass(const dio_pass& pass) {
    PassSpec spec{.name = read_name(pass.name, "a pass"),
                  .stage = pass.stage != 0 ? pass.stage : dio_stage{DIO_STAGE_OPAQUE},
                  .reads = split(or_empty(pass.reads)),
                  .writes = split(or_empty(pass.writes)),
                  .run = pass.run,
                  .history = read_history(pass.history),
                  .stamp = pass.stamp};
    const Stage& stage = stage_of(spec.stage);
    require(stage.id == spec.stage, "pass \"{}\" has an unknown stage", spec.name);
    constexpr uint32_t kinds = DIO_VIEW_MAIN | DIO_VIEW_COLOR | DIO_VIEW_DEPTH | DIO_VIEW_GLASS;
    require((pass.views & ~kinds) == 0, "pass \"{}\" has an unknown kind of view", spec.name);
    require(spec.run != nullptr, "pass \"{}\" has no function to run", spec.name);
    require(spec.history.empty() || spec.stage != DIO_STAGE_SIMULATE,
            "pass \"{}\" simulates, and so keeps its state itself and not as history", spec.name);
    if (stage.has(Stage::in_views)) {
        const uint32_t depth = stage.has(Stage::deferred) ? DIO_VIEW_DEPTH : 0;
        spec.views = pass.views != 0 ? pass.views : DIO_VIEW_MAIN | DIO_VIEW_COLOR | depth;
    }
    return spec;
}

/// Users of a standard service call the functions that it began with, without looking.
template <class Table, class... Function>
void require_functions(const dio_service& service, std::string_view name,
                       Function Table::*... functions) {
    if (service.name != name) return;
    const auto table =
        read_struct<Table>(service.table, *static_cast<const uint32_t*>(service.table));
    require(((table.*functions != nullptr) && ...),
            "the table of service \"{}\" needs its `size` and all of its functions", name);
}

void check_service(const dio_service& service) {
    require(service.name != nullptr && service.table != nullptr, "a service has no name or table");
    require(service.flags <= DIO_PROVIDER_ANY_THREAD, "service \"{}\" has an unknown flag",
            service.name);
    require_functions(service, DIO_SERVICE_BODIES, &dio_bodies::list);
    require_functions(service, DIO_SERVICE_EARTH, &dio_earth::to_scene, &dio_earth::to_earth);
    require_functions(service, DIO_SERVICE_GUIDE, &dio_guide::aim);
    require_functions(service, DIO_SERVICE_GROUND, &dio_ground::height, &dio_ground::sample);
    require_functions(service, DIO_SERVICE_LAMPS, &dio_lamps::list);
    require_functions(service, DIO_SERVICE_OVERCAST, &dio_overcast::amount);
    require_functions(service, DIO_SERVICE_SUN, &dio_sun::light);
    require_functions(service, DIO_SERVICE_WATER, &dio_water::level, &dio_water::height);
    require_functions(service, DIO_SERVICE_WIND, &dio_wind::at, &dio_wind::mean, &dio_wind::drift);
}

/// A path's default is an asset, or a file of the plugin's own.
void locate_defaults(std::span<ParamSpec> specs, std::span<const fs::path> folders,
                     const Installation& home) {
    for (ParamSpec& spec : specs) {
        locate_defaults(spec.fields, folders, home);
        if (spec.type != DIO_PATH || spec.text.empty()) continue;
        const auto folder = std::ranges::find_if(folders, [&](const fs::path& candidate) {
            return path_exists(home.resolve(spec.text, candidate));
        });
        require(folder != folders.end(), "the default of \"{}\" names nothing: {}", spec.name,
                describe_missing(home.resolve(spec.text, folders.front())));
        spec.text = fs::absolute(home.resolve(spec.text, *folder));
    }
}

} // namespace

PluginType describe_plugin(const dio_plugin* descriptor, const fs::path& file,
                           const Installation& home) {
    require(descriptor != nullptr, "diorama_plugin() returned null");
    check_abi_version(descriptor->size, descriptor->abi_version);

    PluginType type{.name = file.stem(), .file = file};
    const dio_plugin& plugin = type.descriptor =
        read_struct<dio_plugin>(descriptor, descriptor->size);
    type.help = or_empty(plugin.help);
    type.folders = {file.parent_path() / type.name, home.data("shaders") / type.name};
    if (!path_exists(type.folders[0]) && path_exists(type.folders[1]))
        type.folders.erase(type.folders.begin());
    type.folders.push_back(file.parent_path());

    type.params.push_back({"enabled", "Whether this instance runs", DIO_BOOL, {1}});
    read_params(plugin.params, type.params, false);
    locate_defaults(type.params, type.folders, home);
    std::set<std::string> buffers;
    for (const dio_pass& pass : read_array<dio_pass>(plugin.passes)) {
        PassSpec spec = read_pass(pass);
        require(std::ranges::count(type.passes, spec.name, &PassSpec::name) == 0,
                "two passes are named \"{}\"", spec.name);
        for (const dio_history& buffer : spec.history)
            require(buffers.insert(buffer.name).second, "two buffers are named \"{}\"",
                    buffer.name);
        type.passes.push_back(std::move(spec));
    }
    type.hooks = read_array<dio_hook>(plugin.hooks);
    for (const dio_hook& hook : type.hooks)
        require(hook.file != nullptr, "hook \"{}\" has no file", read_name(hook.name, "a hook"));
    type.services = read_array<dio_service>(plugin.services);
    for (const dio_service& service : type.services) {
        check_service(service);
        if (service.flags != 0 || std::string_view(service.name) == DIO_SERVICE_GROUND)
            type.serves_jobs = true;
    }
    return type;
}

void check_abi_version(uint32_t size, uint32_t version) {
    require(size >= 2 * sizeof(uint32_t) && version != 0,
            "its descriptor does not set `size` and `abi_version`");
    require(version <= DIO_ABI_VERSION,
            "it needs ABI version {}, and this host has version {}; update Diorama", version,
            DIO_ABI_VERSION);
}

} // namespace dio
