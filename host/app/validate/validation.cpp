#include "validation.hpp"

#include "app/system/console.hpp"
#include "app/system/platform.hpp"
#include "core/base/words.hpp"
#include "core/frame/renderer.hpp"
#include "core/params/binding.hpp"
#include "core/scene/merge.hpp"
#include "extremes.hpp"
#include "library/context/opengl.hpp"
#include "library/input/entry_check.hpp"
#include "object_census.hpp"
#include "probe.hpp"
#include "range_check.hpp"
#include "reader_validation.hpp"
#include "report.hpp"
#include "service_check.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

/// The plugin's entry, with the user's values.
Section make_entry(const std::shared_ptr<const PluginType>& type,
                   std::span<const std::string> overrides) {
    const Place place{"--set"};
    const Node name{.kind = Node::Kind::string, .key = "name", .text = type->name};
    const Node entry{.place = place, .items = {name}};
    Node root{.items = {{.kind = Node::Kind::array, .key = "plugin", .items = {entry}}}};
    Problems problems;
    for (const std::string& assignment : overrides)
        apply_override(root, assignment, problems);
    Node& values = root.find("plugin")->items.front();
    values.erase("name");
    const Record record = bind_record(values, type->params, type->name, problems, installation());
    problems.raise();
    return {type->name, type->params, record, type};
}

/// The plugin alone, in a small scene that is quick to draw.
Scene make_scene(const Section& entry) {
    Scene scene;
    for (const HostTable& table : host_tables())
        scene.sections.push_back({table.id, table.specs, default_record(table.specs)});
    scene.sections.push_back(entry);
    scene.set("scene.quality", {DIO_QUALITY_LOW});
    scene.set("camera.far", {150});
    return scene;
}

/// The checks that need the plugin to be running. Each is a series of steps from the same scene.
class Trial {
public:
    Trial(const Section& entry, Driver& driver, const Catalog& catalog, Log& log,
          const Announce& announce, std::vector<std::string>& late_faults)
        : entry_(entry), start_(make_scene(entry)), announce_(announce),
          renderer_(start_, usual_size, driver, catalog, log, {}) {
        renderer_.runtime().on_late_fault = [&late_faults](const std::string& fault) {
            if (std::ranges::count(late_faults, fault) == 0) late_faults.push_back(fault);
        };
    }

    bool run() {
        if (!check("start", &Trial::start)) return false;
        bool passed = check("views", &Trial::views);
        passed = check("services", &Trial::services) && passed;
        passed = check("resizing", &Trial::resizing) && passed;
        passed = check("qualities", &Trial::qualities) && passed;
        passed = check("parameters", &Trial::parameters) && passed;
        // The last check makes instances of its own.
        return check("repeated creation", &Trial::repeated_creation) &&
               check("ranges", &Trial::ranges) && passed;
    }

private:
    static constexpr glm::ivec2 usual_size{48, 32};
    enum class Refusal { is_a_fault, is_allowed };

    bool check(const char* name, void (Trial::*steps)()) {
        check_ = name;
        (this->*steps)();
        announce_(check_);
        return report(name, std::exchange(faults_, {}));
    }

    /// Draws the scene as the caller has changed it, and puts it back.
    void step(const std::string& name, Refusal refusal = Refusal::is_a_fault) {
        announce_(check_ + ", " + name);
        for (Section& section : renderer_.scene.sections)
            section.touch();
        try {
            renderer_.advance_to(renderer_.time() + 1.0 / Renderer::steps_per_second);
            if (std::exchange(draws_data_, false))
                renderer_.draw_data();
            else
                renderer_.draw();
            renderer_.raise_failures();
        } catch (const InputError& error) {
            if (refusal == Refusal::is_a_fault) faults_.push_back(name + ": " + error.what());
        } catch (const std::runtime_error& error) {
            faults_.push_back(name + ": " + error.what());
        }
        renderer_.scene = start_;
        renderer_.size = usual_size;
        renderer_.ensemble().restart_failed();
    }

    void start() {
        announce_("start, its check of files");
        if (const auto fault = check_entry(entry_, start_.quality(), renderer_.runtime().catalog,
                                           renderer_.runtime().log))
            faults_.push_back(*fault);
        step("the first frame");
    }

    void views() {
        const auto probe = make_probe();
        const std::vector<std::string>& choices = probe->params.back().choices;
        for (size_t choice = 0; choice < choices.size(); ++choice) {
            Record values = default_record(probe->params);
            values.values.back().numbers = {static_cast<double>(choice)};
            renderer_.scene.sections.push_back({"the probe", probe->params, values, probe});
            step(choices[choice]);
        }
        draws_data_ = true;
        step("the data layers");
    }

    void services() {
        step("before them");
        for (const glm::dvec2 xz : {glm::dvec2(0), {-37.5, 1e4}}) {
            const Instance* instance = renderer_.ensemble().find(entry_.id);
            if (instance == nullptr) return;
            announce_(check_);
            std::ranges::move(try_services(instance, xz), std::back_inserter(faults_));
            step("calling them");
        }
    }

    void resizing() {
        for (const glm::ivec2 size : {glm::ivec2(1, 1), {131, 3}, {17, 97}}) {
            renderer_.size = size;
            step(fmt::format("{} x {} pixels", size.x, size.y));
        }
    }

    void qualities() {
        const ValuePath quality("scene.quality", start_.sections);
        for (size_t index = 1; index < quality.spec().choices.size(); ++index) {
            quality.set(renderer_.scene.sections, {static_cast<double>(index)});
            step(quality.spec().choices[index]);
        }
    }

    /// Values that are each in range may make no sense together, and a plugin may say so.
    void parameters() {
        for (const Extreme& extreme : find_extremes(entry_.specs, entry_.record)) {
            if (extreme.name.starts_with("enabled ")) continue; // The next check does that.
            renderer_.scene.entries().front().record = extreme.values;
            step(extreme.name, Refusal::is_allowed);
        }
    }

    void ranges() {

        renderer_.ensemble().restart(entry_.id);
        faults_ = check_ranges(start_, renderer_.runtime(), announce_);
    }

    void repeated_creation() {
        for (const char* name : {"made again", "made once more"}) {
            renderer_.ensemble().restart(entry_.id);
            step(name);
        }
        renderer_.scene.sections.emplace_back(entry_).id += "2";
        step("two at once");
        step("after the second has gone");
    }

    Section entry_;
    Scene start_;
    const Announce& announce_;
    Renderer renderer_;
    bool draws_data_ = false;
    std::string check_;
    std::vector<std::string> faults_;
};

bool run_with_opengl(const Section& entry, const Catalog& catalog, const Announce& announce) {
    announce("starting OpenGL");
    Console log;
    Headless opengl(driver_options(true));
    std::map<std::string, int> objects_before = count_gl_objects();
    std::vector<std::string> faults;
    const bool passed = Trial(entry, opengl.driver, catalog, log, announce, faults).run();

    announce("clean-up");
    for (const auto& [kind, count] : count_gl_objects())
        if (count > objects_before[kind])
            faults.push_back(fmt::format("it leaked {} objects ({} in all); delete them in destroy",
                                         kind, count - objects_before[kind]));
    return report("clean-up", faults) && passed;
}

bool run_checks(const fs::path& file, const Catalog& catalog, const ValidationOptions& options,
                const Announce& announce) {
    announce("loading");
    if (const auto reads = read_section(file, DIO_READS_SECTION)) {
        Reader reader(file, *reads);
        return check_reader(reader, options.samples, announce);
    }
    if (!options.samples.empty())
        throw InputError("--sample", "is for readers, and this is a plugin for scenes");
    constexpr const char* loading = "symbols, ABI version and descriptor";
    std::shared_ptr<const PluginType> type;
    try {
        type = catalog.load(file);
    } catch (const std::runtime_error& error) {
        return report(loading, std::array{std::string(error.what())});
    }
    report(loading, {});
    return run_with_opengl(make_entry(type, options.overrides), catalog, announce);
}

} // namespace

Verdict validate_plugin(const fs::path& file, const Catalog& catalog,
                        const ValidationOptions& options) {
    try {
        return supervise(
            [&](const Announce& announce) { return run_checks(file, catalog, options, announce); },
            options.timeout);
    } catch (const std::runtime_error& error) {
        report("running to the end", std::array{std::string(error.what())});
        return Verdict::failed;
    }
}

} // namespace dio
