// Parameters, services, jobs and messages.
#include "host_api.hpp"

#include "abi_structs.hpp"
#include "api_call.hpp"
#include "core/base/problems.hpp"
#include "core/base/words.hpp"
#include "drawing_api.hpp"
#include "resources_api.hpp"

#include <diorama/extensions/entry.h>
#include <diorama/random.hpp>

#include <fmt/format.h>

namespace dio {
namespace {

size_t param_index(std::span<const ParamSpec> specs, const char* name) {
    expect(name != nullptr, "a parameter was asked for without a name");
    if (const auto index = find_param(specs, name)) return *index;
    throw std::invalid_argument(fmt::format("it asked for the parameter \"{}\", which it does not "
                                            "declare{}",
                                            name, suggest(name, collect(specs, &ParamSpec::name))));
}

std::span<const ParamSpec> specs_of(const Instance& instance, const Record* record) {
    const std::vector<ParamSpec>& specs = instance.type().params;
    if (record == &instance.values()) return specs;
    for (size_t index = 0; index < specs.size(); ++index) {
        const std::vector<Record>& list = instance.values().values[index].records;
        if (std::less_equal()(list.data(), record) &&
            std::less()(record, list.data() + list.size()))
            return specs[index].fields;
    }
    throw std::invalid_argument("it kept a record past the callback that it was for");
}

void get_param(Instance& instance, const dio_record* handle, const char* name, dio_value* result) {
    expect(result != nullptr && result->size != 0,
           "params->get needs a dio_value with its size set");
    dio_value value{.text = "", .place = ""};
    write_struct(value, result); // Safe to read, should the rest fail.

    const Record* record =
        handle != nullptr ? reinterpret_cast<const Record*>(handle) : &instance.values();
    const std::span<const ParamSpec> specs = specs_of(instance, record);
    value.place = record->place.c_str();
    if (name != nullptr) {
        const size_t index = param_index(specs, name);
        const Value& held = record->values[index];
        std::copy_n(held.numbers.begin(), std::size(value.number), value.number);
        value.fourth = held.numbers[3];
        value.count = static_cast<uint32_t>(held.records.size());
        value.text = specs[index].type == DIO_ENUM
                         ? specs[index].choices[static_cast<size_t>(held.numbers[0])].c_str()
                         : held.text.c_str();
        value.is_set = held.is_set;
        if (!held.place.empty()) value.place = held.place.c_str();
    }
    write_struct(value, result);
}

const dio_record* get_record(Instance& instance, const char* name, uint32_t index) {
    const auto& list = instance.values().values[param_index(instance.type().params, name)].records;
    return index < list.size() ? reinterpret_cast<const dio_record*>(&list[index]) : nullptr;
}

const void* find_service(Instance& instance, const char* name, uint32_t index, void** self) {
    expect(name != nullptr && self != nullptr,
           "services->find needs a name and a place for `self`");
    return instance.runtime.services.find(name, index, self);
}

uint64_t service_revision(Instance& instance, const char* name) {
    expect(name != nullptr, "services->revision needs a name");
    return instance.runtime.services.revision(name);
}

dio_job* submit_job(Instance& instance, void (*work)(void*), void (*cleanup)(void*), void* data,
                    float priority) {
    expect(work != nullptr, "jobs->submit needs a function to run");
    return instance.runtime.workers.submit({instance.id, work, cleanup, data, priority});
}

dio_job& given(dio_job* job) {
    expect(job != nullptr, "a null job was passed to the host");
    return *job;
}

void set_job_priority(Instance& instance, dio_job* job, float priority) {
    instance.runtime.workers.set_priority(given(job), priority);
}

bool job_is_done(Instance& instance, dio_job* job) {
    return instance.runtime.workers.is_done(given(job));
}

void wait_for_job(Instance& instance, dio_job* job) {
    instance.runtime.workers.wait(given(job));
}

void release_job(Instance& instance, dio_job* job) {
    instance.runtime.workers.release(given(job));
}

void log_message(Instance& instance, dio_log_level level, const char* message) {
    expect(message != nullptr, "log needs a message");
    if (level >= DIO_LOG_ERROR)
        instance.fail(DIO_FAILED, message);
    else
        instance.runtime.log.write(level, fmt::format("{}: {}", instance.id, message));
}

uint32_t entry_seed(Instance& instance) {
    uint32_t seed = instance.frame->seed;
    if (instance.scope.id != instance.type().name)
        for (const char letter : instance.scope.id)
            seed = hash(seed, letter);
    return seed;
}

constexpr dio_entry_api entry_api{sizeof(dio_entry_api), api_call<entry_seed, Needs::main_thread>};

const void* find_extension(Instance& /*instance*/, const char* name) {
    expect(name != nullptr, "an extension was asked for without a name");
    constexpr std::pair<std::string_view, const void*> tables[] = {
        {DIO_EXTENSION_ENTRY, &entry_api},
        {DIO_EXTENSION_FILES, &files_api},
        {DIO_EXTENSION_HISTORY, &history_api}};
    for (const auto& [known, table] : tables)
        if (known == name) return table;
    return nullptr;
}

thread_local std::string last_error;

void set_last_error(const dio_host* /*host*/, const char* message) noexcept {
    last_error = message != nullptr ? message : "";
}

const char* get_last_error(const dio_host* /*host*/) noexcept {
    return last_error.c_str();
}

constexpr dio_params_api params_api{
    sizeof(dio_params_api),
    api_call<get_param, Needs::main_thread>,
    api_call<get_record, Needs::main_thread>,
};

constexpr dio_services_api services_api{
    sizeof(dio_services_api),
    api_call<find_service, Needs::main_thread>,
    api_call<service_revision, Needs::main_thread>,
};

constexpr dio_jobs_api jobs_api{
    sizeof(dio_jobs_api),
    api_call<submit_job, Needs::main_thread>,
    api_call<set_job_priority, Needs::main_thread>,
    api_call<job_is_done, Needs::main_thread>,
    api_call<wait_for_job, Needs::main_thread>,
    api_call<release_job, Needs::nothing>,
};

} // namespace

dio_host host_api() {
    return {.size = sizeof(dio_host),
            .params = &params_api,
            .shaders = &shaders_api,
            .views = &views_api,
            .services = &services_api,
            .resources = &resources_api,
            .jobs = &jobs_api,
            .log = api_call<log_message, Needs::nothing>,
            .set_error = set_last_error,
            .get_error = get_last_error,
            .extension = api_call<find_extension, Needs::nothing>};
}

} // namespace dio
