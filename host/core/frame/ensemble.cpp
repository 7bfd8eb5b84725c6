#include "ensemble.hpp"

#include "core/runtime/host_api.hpp"

#include <fmt/format.h>

namespace dio {

Ensemble::Ensemble(Runtime& runtime) : runtime_(runtime) {
    runtime_.programs.on_broken_hook = [this](const ShaderError& error) {
        for (const Member& member : members_)
            if (member.instance && &member.instance->scope == error.culprit)
                member.instance->fail(DIO_FAILED, error.what());
    };
}

Ensemble::~Ensemble() {
    std::for_each(members_.rbegin(), members_.rend(), [this](Member& member) { stop(member); });
}

void Ensemble::follow(const Scene& scene) {
    const auto seed = static_cast<uint32_t>(scene["scene"].number("seed"));
    const bool reconfigure =
        runtime_.frame.quality != scene.quality() || runtime_.frame.seed != seed;
    runtime_.frame.quality = scene.quality();
    runtime_.frame.seed = seed;

    bool changed = match_entries(scene.entries());
    for (size_t index = 0; index < members_.size(); ++index)
        changed = follow_entry(members_[index], scene.entries()[index], reconfigure) || changed;
    changed = stop_failed() || changed;

    if (changed) {
        offer_services();
        share_hooks();
    }
    if (changed || rules_ != scene.pass_rules) schedule(scene);
    keeps_surfaces_ = std::ranges::any_of(members_, [](const Member& member) {
        return member.instance && member.instance->needs_surfaces;
    });

    runtime_.frame.is_averaged =
        std::ranges::any_of(passes(DIO_STAGE_RESOLVE),
                            [](const ScheduledPass& pass) { return pass.instance->reconstructs; });
    runtime_.frame.is_temporal =
        runtime_.frame.is_averaged && may_reconstruct && runtime_.frame.projection != DIO_PANORAMA;
    for (const Member& member : members_)
        if (member.instance && member.instance->is_outdated())
            member.instance->configure(member.instance->values());
}

/// Makes the members the entries, in their order. Returns whether they were not already.
bool Ensemble::match_entries(std::span<const Section> entries) {
    const auto is_same = [](const Member& member, const Section& entry) {
        return member.id == entry.id && member.type == entry.plugin;
    };
    if (std::ranges::equal(members_, entries, is_same)) return false;

    for (Member& member : members_)
        if (std::ranges::none_of(entries,
                                 [&](const Section& entry) { return is_same(member, entry); }))
            stop(member);
    std::vector<Member> matched;
    for (const Section& entry : entries) {
        const auto old = std::ranges::find_if(
            members_, [&](const Member& member) { return is_same(member, entry); });
        matched.push_back(old != members_.end() ? std::move(*old) : Member{entry.id, entry.plugin});
    }
    members_ = std::move(matched);
    return true;
}

/// Returns whether the instance started or stopped.
bool Ensemble::follow_entry(Member& member, const Section& entry, bool reconfigure) {
    const bool touched = std::exchange(member.stamp, entry.stamp) != entry.stamp;
    if (!touched && !reconfigure) return false;

    const bool was_running = member.instance != nullptr;
    if (!entry.flag("enabled")) {
        stop(member);
        member.failed_with = {};
    } else if (was_running) {
        if (reconfigure || member.instance->values() != entry.record)
            member.instance->configure(entry.record);
    } else if (member.failed_with != entry.record) {
        member.instance =
            std::make_unique<Instance>(host_api(), runtime_, entry.plugin, entry.id, entry.record);
        member.instance->start();
        offer_services();
    }
    return was_running != (member.instance != nullptr);
}

bool Ensemble::stop_failed() {
    bool any = false;
    for (Member& member : members_) {
        if (!member.instance || !member.instance->has_failed()) continue;
        failures_.push_back(member.instance->failure());
        member.failed_with = member.instance->values();
        stop(member);
        any = true;
    }
    return any;
}

void Ensemble::stop(Member& member) {
    if (!member.instance) return;
    // Nothing may point at it by the time that it is destroyed.
    const std::unique_ptr<Instance> leaving = std::move(member.instance);
    for (std::vector<ScheduledPass>& stage : schedule_)
        std::erase_if(stage,
                      [&](const ScheduledPass& pass) { return pass.instance == leaving.get(); });
    offer_services();
    share_hooks();
}

void Ensemble::restart(const std::string& id) {
    const auto member = std::ranges::find(members_, id, &Member::id);
    if (member == members_.end()) return;
    stop(*member);
    member->failed_with = {};
    member->stamp.reset();
}

void Ensemble::restart_failed() {
    for (const Member& member : members_)
        if (!member.instance) restart(member.id);
}

const Instance* Ensemble::find(const std::string& id) const {
    const auto member = std::ranges::find(members_, id, &Member::id);
    return member != members_.end() ? member->instance.get() : nullptr;
}

void Ensemble::update() {
    for (const Member& member : members_)
        if (member.instance) member.instance->update();
}

void Ensemble::refresh_hooks() {
    const auto has_switched = [](const Member& member) {
        return member.instance && member.instance->hooks_changed;
    };
    if (std::ranges::any_of(members_, has_switched)) share_hooks();
}

float Ensemble::supersampling() const {
    float factor = 1;
    for (const Member& member : members_)
        if (member.instance) factor = std::max(factor, member.instance->supersampling);
    return factor;
}

std::optional<uint64_t> Ensemble::warm_up() const {
    std::optional<uint64_t> frames;
    for (const std::vector<ScheduledPass>& stage : schedule_)
        for (const ScheduledPass& pass : stage)
            if (pass.spec->stage != DIO_STAGE_RESOLVE || runtime_.frame.is_temporal)
                for (const KeptBuffer& buffer : pass.instance->history)
                    if (&buffer.pass == pass.spec && buffer.is_enabled())
                        frames = std::max(frames.value_or(0), buffer.spec.warm_up);
    return frames;
}

std::vector<Failure> Ensemble::take_failures() {
    stop_failed();
    return std::exchange(failures_, {});
}

void Ensemble::offer_services() {
    runtime_.services.clear();
    for (const Member& member : members_)
        if (member.instance && !member.instance->has_failed())
            for (const dio_service& service : member.type->services)
                runtime_.services.add(service, member.instance->state());
}

void Ensemble::share_hooks() {
    std::multimap<int64_t, ShaderHook> by_priority; // Equal keys stay in the order of insertion.
    for (const Member& member : members_) {
        if (!member.instance) continue;
        Instance& instance = *member.instance;
        instance.hooks_changed = false;
        for (size_t index = 0; index < instance.hooks.size() && !instance.has_failed(); ++index) {
            const dio_hook& hook = member.type->hooks[index];
            if (instance.hooks[index].enabled)
                by_priority.emplace(hook.priority,
                                    ShaderHook{hook.name, instance.hooks[index].file,
                                               &instance.scope, instance.hooks[index].reads});
        }
    }
    std::vector<ShaderHook> hooks;
    for (auto& [priority, hook] : by_priority)
        hooks.push_back(std::move(hook));
    runtime_.programs.set_hooks(std::move(hooks));
}

void Ensemble::schedule(const Scene& scene) {
    rules_ = scene.pass_rules;
    for (std::vector<ScheduledPass>& stage : schedule_)
        stage.clear();

    // A key or the panel can bring about an order that the file did not have.
    const std::vector<ScenePass> passes = scene.passes();
    Problems problems;
    check_reads(passes, problems);
    fail_on_bad_input([&] { problems.raise(); });

    for (const ScenePass& pass : passes) {
        const auto member = std::ranges::find(members_, pass.entry, &Member::id);
        if (!member->instance) continue;
        ScheduledPass scheduled{member->instance.get(), pass.spec, pass.name(),
                                fmt::format("pass \"{}\"", pass.spec->name),
                                static_cast<uint32_t>(member - members_.begin() + 1)};
        Inputs& inputs = runtime_.programs.inputs;
        for (const std::string& texture : pass.spec->reads)
            scheduled.reads.push_back(&inputs.seen_by(member->instance->scope, texture));
        for (const std::string& texture : pass.spec->writes)
            scheduled.writes.push_back(&inputs.seen_by(member->instance->scope, texture));
        schedule_.at(stage_of(pass.spec->stage).order()).push_back(std::move(scheduled));
    }
}

void Ensemble::reorder(dio_stage stage, std::span<const size_t> order) {
    std::vector<ScheduledPass>& passes = schedule_.at(stage_of(stage).order());
    std::vector<ScheduledPass> before = std::exchange(passes, {});
    for (const size_t index : order)
        passes.push_back(std::move(before.at(index)));
}

} // namespace dio
