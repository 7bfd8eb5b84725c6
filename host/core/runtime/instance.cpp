#include "instance.hpp"

#include "core/base/activity.hpp"
#include "core/base/words.hpp"

#include <diorama/error.hpp>
#include <fmt/format.h>

namespace dio {

Instance::Instance(const dio_host& api, Runtime& runtime, std::shared_ptr<const PluginType> type,
                   const std::string& name, Record values)
    : dio_host(api), runtime(runtime), scope(name, type->folders), type_(std::move(type)),
      values_(std::move(values)),
      state_(type_->descriptor.state_size / sizeof(std::max_align_t) + 1) {
    id = scope.id.c_str();
    frame = &runtime.frame;
    for (const PassSpec& pass : type_->passes)
        for (const dio_history& buffer : pass.history)
            history.emplace_back(pass, buffer);
    needs_surfaces = std::ranges::any_of(type_->passes, [](const PassSpec& pass) {
        return std::ranges::count(pass.reads, "dio_scene_surfaces") > 0;
    });
    if (runtime.driver != nullptr) get_proc_address = runtime.driver->loader();
    // Value-initialising leaves a max_align_t's padding alone.
    std::ranges::fill(std::as_writable_bytes(std::span(state_)), std::byte{0});
}

Instance::~Instance() {
    runtime.workers.finish_all_but(id);
    if (created_ && type_->descriptor.destroy != nullptr) {
        const Activity activity(id, "destroy");
        guarded(this, [&] { type_->descriptor.destroy(state(), this); });
        if (const std::string error = runtime.driver->take_error(); !error.empty())
            runtime.on_late_fault(fmt::format("plugin \"{}\": {} in destroy", id, error));
    }
    runtime.workers.release_all(id);
    runtime.workers.resume();
    runtime.programs.inputs.forget(scope);
    for (const dio_service& service : type_->services)
        runtime.services.revise(service.name);
}

/// Returns whether the callback itself reported success.
template <class Callback>
bool Instance::call(const char* doing, Callback callback) {
    if (failed_) return false;
    const Activity activity(id, doing);
    const char* outer = std::exchange(doing_, doing);
    set_error(this, "it gave no reason");

    // The C++ wrapper lets no exception out, but a plugin may be written without it.
    dio_status status = DIO_FAILED;
    if (guarded(this, [&] { status = callback(); }) != DIO_OK || status != DIO_OK)
        fail(status, get_error(this));
    if (runtime.driver != nullptr)
        if (const std::string error = runtime.driver->take_error(); !error.empty())
            fail(DIO_FAILED, "OpenGL error: " + error);
    doing_ = outer;
    return status == DIO_OK;
}

void Instance::check() {
    if (const auto function = type_->descriptor.check)
        call("check", [&] { return function(this); });
}

void Instance::start() {
    if (runtime.observer != nullptr) runtime.observer->set_up(id);
    for (const ParamSpec& spec : type_->params)
        param_inputs_.push_back(&runtime.programs.inputs.of(scope, "self_" + spec.name));
    share_params();
    created_ = call("create", [&] {
        find_hooks();
        const auto function = type_->descriptor.create;
        return function != nullptr ? function(state(), this) : dio_status{DIO_OK};
    });
    configure(values_);
}

void Instance::configure(const Record& values) {
    if (runtime.observer != nullptr) runtime.observer->set_up(id);
    const bool serves_jobs = type_->serves_jobs;
    if (serves_jobs) runtime.workers.pause();
    values_ = values;
    revision = ++runtime.revisions;
    share_params();
    if (const auto function = type_->descriptor.configure)
        call("configure", [&] { return function(state(), this); });
    for (const dio_service& service : type_->services)
        runtime.services.revise(service.name);
    if (serves_jobs) runtime.workers.resume();
}

bool Instance::is_being_set_up() const {
    const std::string_view doing = doing_ != nullptr ? doing_ : "";
    return doing == "create" || doing == "configure";
}

void Instance::update() {
    if (const auto function = type_->descriptor.update)
        call("update", [&] { return function(state(), this); });
}

bool Instance::is_outdated() {
    bool answer = false;
    if (const auto function = type_->descriptor.is_outdated)
        call("is_outdated", [&] {
            answer = function(state(), this);
            return dio_status{DIO_OK};
        });
    return answer;
}

void Instance::run(const PassSpec& pass, const char* doing, const dio_view& view) {
    call(doing, [&] { return pass.run(state(), this, &view); });
}

void Instance::fail(dio_status status, const std::string& cause) {
    const std::lock_guard lock(mutex_);
    if (failed_) return;
    const char* doing = std::this_thread::get_id() == runtime.main_thread ? doing_ : "a job";
    // A message about the input starts with its place, as the host's own do.
    if (status == DIO_BAD_INPUT)
        failure_ = {status, fmt::format("{} (plugin \"{}\")", cause, id)};
    else if (doing == nullptr)
        failure_ = {DIO_FAILED, fmt::format("plugin \"{}\" failed: {}", id, cause)};
    else
        failure_ = {DIO_FAILED, fmt::format("plugin \"{}\" failed in {}: {}", id, doing, cause)};
    failed_ = true;
}

Failure Instance::failure() const {
    const std::lock_guard lock(mutex_);
    return failure_;
}

void Instance::watch(const fs::path& file) {
    const std::lock_guard lock(mutex_);
    watched_.insert(file);
}

std::set<fs::path> Instance::watched_files() const {
    const std::lock_guard lock(mutex_);
    return watched_;
}

void Instance::find_hooks() {
    for (const dio_hook& hook : type_->hooks) {
        const auto file = scope.find(hook.file);
        if (!file)
            throw std::runtime_error(describe_missing_shader(scope.folders.front() / hook.file));
        hooks.push_back({*file});
        needs_surfaces = needs_surfaces ||
                         read_text(*file, max_shader_file).find(".object") != std::string::npos;
        for (const std::string& texture : split(hook.reads != nullptr ? hook.reads : ""))
            hooks.back().reads.push_back(&runtime.programs.inputs.seen_by(scope, texture));
    }
}

void Instance::share_params() {
    for (size_t index = 0; index < param_inputs_.size(); ++index) {
        const std::span<const double> numbers = values_.values[index].numbers;
        if (const int count = type_->params[index].components(); count > 0)
            param_inputs_[index]->set_numbers(numbers.first(count));
    }
}

} // namespace dio
