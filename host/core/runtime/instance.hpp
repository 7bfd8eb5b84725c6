// One entry of a scene, running: the plugin's state, and the dio_host that it sees.
#pragma once

#include "holdings.hpp"
#include "plugin_type.hpp"
#include "runtime.hpp"

#include <atomic>

namespace dio {

struct Failure {
    dio_status status;
    std::string message; ///< Names the instance.
};

/// No call into the plugin throws: whatever goes wrong fails the instance, which is then not
/// called again except to be destroyed.
class Instance : public dio_host {
public:
    /// `api` has the functions that the plugin will call.
    Instance(const dio_host& api, Runtime& runtime, std::shared_ptr<const PluginType> type,
             const std::string& name, Record values);
    Instance(const Instance&) = delete;
    Instance& operator=(const Instance&) = delete;
    ~Instance();

    /// The instance behind a pointer that a plugin hands back.
    static Instance& of(const dio_host* host) {
        return const_cast<Instance&>(static_cast<const Instance&>(*host));
    }

    void check();
    /// Creates and configures it.
    void start();
    void configure(const Record& values);
    void update();

    /// Whether it wants to be configured again.
    bool is_outdated();
    /// `doing` is what messages call the pass.
    void run(const PassSpec& pass, const char* doing, const dio_view& view);

    /// Any thread. Only the first failure is kept.
    void fail(dio_status status, const std::string& cause);
    bool has_failed() const { return failed_; }
    Failure failure() const;

    const PluginType& type() const { return *type_; }
    const Record& values() const { return values_; }
    void* state() { return state_.data(); }

    /// The hooks that are compiled in, by their index in the type's.
    struct HookState {
        fs::path file;
        std::vector<const Input*> reads = {};
        bool enabled = true;
    };
    std::vector<HookState> hooks;
    bool hooks_changed = false;
    uint64_t revision = 0; ///< Changes as it is configured.
    float supersampling = 1;
    bool needs_surfaces = false; ///< A pass reads them, or a hook asks for a surface's object.

    std::vector<KeptBuffer> history;
    bool reconstructs = false;

    /// Whether `create` or `configure` is running.
    bool is_being_set_up() const;

    /// Any thread.
    void watch(const fs::path& file);
    std::set<fs::path> watched_files() const;

    Runtime& runtime;
    ShaderScope scope;
    Holdings programs_held, images_held, textures_held, targets_held;

private:
    template <class Callback>
    bool call(const char* doing, Callback callback);
    void find_hooks();
    void share_params();

    std::shared_ptr<const PluginType> type_;
    Record values_;
    std::vector<Input*> param_inputs_;
    std::vector<std::max_align_t> state_;
    bool created_ = false;
    const char* doing_ = nullptr;

    mutable std::mutex mutex_;
    std::atomic<bool> failed_ = false;
    Failure failure_{};
    std::set<fs::path> watched_;
};

} // namespace dio
