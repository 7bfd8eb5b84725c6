// A plugin in C++:
//
//     class Ring : public dio::Plugin<Settings> {
//     public:
//         using Plugin::Plugin;
//         void draw(const dio::View& view) { ... }
//     private:
//         dio::Program program_ = host.program("ring.vert ring.frag");
//     };
//
//     DIO_PLUGIN(Ring, "A ring in the air") {
//         plugin.pass<&Ring::draw>("ring", DIO_STAGE_OPAQUE);
//     }
//
// The class may also have any of these, which dio_plugin describes:
//
//     static void check(dio::Host host, const Settings& settings);
//     void configure();
//     void update();
//     bool is_outdated() const;
#pragma once

#include "gl.hpp"
#include "host.hpp"
#include "plugin.h"

#include <new>

namespace dio {

struct NoSettings {
    void declare(Params& /*params*/) {}
};

template <class SettingsType = NoSettings>
class Plugin {
public:
    using Settings = SettingsType;

    explicit Plugin(Host owner) : host(owner), frame(owner.frame()) { load_settings(); }

    const Host host;
    const Frame frame;
    Settings settings; ///< Always the scene's present values.

private:
    template <class>
    friend class Descriptor;

    void load_settings() {
        Params params(host);
        settings.declare(params);
    }
};

namespace detail {

template <auto member, class Class, class Result, class... Arguments>
Result call_method(void* self, Arguments... arguments) noexcept {
    Class& plugin = *static_cast<Class*>(self);
    const dio_host* host = plugin.host;
    const auto run = [host](auto&& body) {
        if (guarded(host, body) != DIO_OK) host->log(host, DIO_LOG_ERROR, host->get_error(host));
    };
    if constexpr (std::is_void_v<Result>) {
        run([&] { (plugin.*member)(arguments...); });
    } else {
        Result result{};
        run([&] { result = (plugin.*member)(arguments...); });
        return result;
    }
}

template <auto member, class Class, class Result, class... Arguments>
constexpr auto bind_method(Result (Class::* /*member*/)(Arguments...)) {
    return &call_method<member, Class, Result, Arguments...>;
}

template <auto member, class Class, class Result, class... Arguments>
constexpr auto bind_method(Result (Class::* /*member*/)(Arguments...) const) {
    return &call_method<member, Class, Result, Arguments...>;
}

} // namespace detail

/// A member function of a plugin as an entry of a service's table.
template <auto member>
constexpr auto method = detail::bind_method<member>(member);

/// The rarer parts of a dio_pass.
struct PassOptions {
    uint32_t views = 0;
    const char* reads = nullptr;
    const char* writes = nullptr;
    decltype(dio_pass::stamp) stamp = nullptr; ///< A `dio::method`.
};

/// Builds the dio_plugin of a class; DIO_PLUGIN's body sees it as `plugin`.
template <class Class>
class Descriptor {
public:
    Descriptor(const char* help, void (*describe)(Descriptor&)) {
        static_assert(alignof(Class) <= alignof(std::max_align_t));
        typename Class::Settings{}.declare(params_);
        describe(*this);
        plugin_ = {sizeof plugin_,
                   DIO_ABI_VERSION,
                   help,
                   params_.declared(),
                   detail::as_array(passes_),
                   detail::as_array(hooks_),
                   detail::as_array(services_),
                   sizeof(Class),
                   check,
                   create,
                   destroy,
                   configure,
                   update,
                   is_outdated};
    }

    /// `member` takes a `const View&`, or nothing. `history` is the buffers that it keeps.
    template <auto member>
    void pass(const char* name, dio_stage stage, PassOptions options = {},
              std::vector<dio_history> history = {}) {

        passes_.push_back({name, stage, options.views, options.reads, options.writes, run<member>,
                           detail::as_array(histories_.emplace_back(std::move(history))),
                           options.stamp});
    }

    void hook(const char* name, const char* file, int priority = 0, const char* reads = nullptr) {
        hooks_.push_back({name, file, priority, reads});
    }

    /// `table` is static, and made of `dio::method`s. `flags` are DIO_PROVIDER_ bits.
    void service(const char* name, const void* table, uint64_t flags = 0) {
        services_.push_back({name, table, flags});
    }

    const dio_plugin* get() const { return &plugin_; }

private:
    static Class& instance(void* self) { return *static_cast<Class*>(self); }

    static dio_status check(const dio_host* host) {
        return guarded(host, [&] {
            const Plugin<typename Class::Settings> base{Host(host)};
            if constexpr (requires { Class::check(base.host, base.settings); })
                Class::check(base.host, base.settings);
        });
    }

    static dio_status create(void* self, const dio_host* host) {
        if (dio_load_gl(host) != DIO_OK) return DIO_FAILED;
        return guarded(host, [&] { new (self) Class(Host(host)); });
    }

    static void destroy(void* self, const dio_host* /*host*/) { instance(self).~Class(); }

    static dio_status configure(void* self, const dio_host* host) {
        return guarded(host, [&] {
            instance(self).load_settings();
            if constexpr (requires { instance(self).configure(); }) instance(self).configure();
        });
    }

    static dio_status update(void* self, const dio_host* host) {
        return guarded(host, [&] {
            if constexpr (requires { instance(self).update(); }) instance(self).update();
        });
    }

    static bool is_outdated([[maybe_unused]] void* self, const dio_host* /*host*/) {
        if constexpr (requires { instance(self).is_outdated(); })
            return detail::call_method<&Class::is_outdated, Class, bool>(self);
        else
            return false;
    }

    template <auto member>
    static dio_status run(void* self, const dio_host* host, const dio_view* view) {
        return guarded(host, [&] {
            if constexpr (std::is_invocable_v<decltype(member), Class&>)
                (instance(self).*member)();
            else
                (instance(self).*member)(View(*view));
        });
    }

    Params params_;
    std::vector<dio_pass> passes_;
    std::list<std::vector<dio_history>> histories_;
    std::vector<dio_hook> hooks_;
    std::vector<dio_service> services_;
    dio_plugin plugin_{};
};

} // namespace dio

/// Exports `Class` as the library's plugin. The block that follows declares its passes, hooks and
/// services on `plugin`.
#define DIO_PLUGIN(Class, help)                                                                    \
    static void diorama_describe(dio::Descriptor<Class>& plugin);                                  \
    const dio_plugin* diorama_plugin() {                                                           \
        try {                                                                                      \
            static const dio::Descriptor<Class> descriptor(help, diorama_describe);                \
            return descriptor.get();                                                               \
        } catch (...) {                                                                            \
            return nullptr;                                                                        \
        }                                                                                          \
    }                                                                                              \
    static void diorama_describe([[maybe_unused]] dio::Descriptor<Class>& plugin)
