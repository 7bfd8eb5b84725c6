// The running instances of a scene's plugins, kept in step with the scene as it changes.
#pragma once

#include "core/runtime/instance.hpp"
#include "core/scene/scene.hpp"

namespace dio {

struct ScheduledPass {
    Instance* instance;
    const PassSpec* spec;
    std::string name;  ///< "grass.blades"
    std::string doing; ///< What messages call it.
    uint32_t entry;    ///< The entry's position in the scene, from 1.

    /// The textures that it declares.
    std::vector<const Input*> reads = {};
    std::vector<Input*> writes = {};
};

class Ensemble {
public:
    explicit Ensemble(Runtime& runtime);
    Ensemble(const Ensemble&) = delete;
    Ensemble& operator=(const Ensemble&) = delete;
    ~Ensemble();

    /// Starts, stops, reorders and configures instances to match. Cheap when nothing has changed.
    /// An instance that has failed is stopped, and is tried again once its entry changes.
    void follow(const Scene& scene);

    /// Stops an instance, so that the next `follow` starts it afresh.
    void restart(const std::string& id);
    /// The same for all that have failed.
    void restart_failed();
    /// Null if that entry is not running.
    const Instance* find(const std::string& id) const;

    void update();
    /// Takes up the hooks that instances have switched.
    void refresh_hooks();

    std::span<const ScheduledPass> passes(dio_stage stage) const {
        return schedule_.at(stage_of(stage).order());
    }

    /// Until the scene changes, runs a stage's passes in this order of their present places.
    void reorder(dio_stage stage, std::span<const size_t> order);
    float supersampling() const;
    /// Whether anything reads what pixel.glsl gives.
    bool keeps_surfaces() const { return keeps_surfaces_; }

    /// The most frames that a buffer of history needs to settle; nothing if none is in use.
    std::optional<uint64_t> warm_up() const;

    /// Whether a resolve pass may make the picture, if its plugin wants to.
    bool may_reconstruct = true;

    /// The failures since the last call.
    std::vector<Failure> take_failures();
    void fail_on_bad_input(auto action) try { action(); } catch (const InputError& error) {
        if (std::ranges::count(failures_, error.what(), &Failure::message) == 0)
            failures_.push_back({DIO_BAD_INPUT, error.what()});
    }

private:
    struct Member {
        std::string id;
        std::shared_ptr<const PluginType> type;
        std::optional<Stamp> stamp = {};
        Record failed_with = {};                      ///< The values, if it has failed.
        std::unique_ptr<Instance> instance = nullptr; ///< Null if disabled or failed.
    };

    bool match_entries(std::span<const Section> entries);
    bool follow_entry(Member& member, const Section& entry, bool reconfigure);
    bool stop_failed();
    void stop(Member& member);
    void offer_services();
    void share_hooks();
    void schedule(const Scene& scene);

    Runtime& runtime_;
    bool keeps_surfaces_ = false;
    std::vector<Member> members_; ///< One for each entry, in the scene's order.
    std::array<std::vector<ScheduledPass>, stages.size()> schedule_;
    std::optional<PassRules> rules_; ///< That the schedule was made by, if it is up to date.
    std::vector<Failure> failures_;
};

} // namespace dio
