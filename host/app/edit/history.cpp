#include "history.hpp"

#include "changes.hpp"

#include <algorithm>

namespace dio {
namespace {

/// Whether a value says only how the scene is being looked at.
bool is_viewing(const Section& section, size_t index, const Value& value) {
    const std::string& name = section.specs[index].name;
    if (section.id == "camera")
        return name == "position" || name == "look_at" || name == "fov" || name == "guided" ||
               name == "draw";
    if (section.id == "window") return name == "fullscreen" || name == "time";
    // Unless it is set, the window chooses the quality.
    return section.id == "scene" && name == "quality" && !value.is_set;
}

bool is_same_edit(const Scene& a, const Scene& b) {
    const auto is_same = [](const Section& one, const Section& other) {
        if (one.stamp == other.stamp) return true;
        if (one.id != other.id || one.plugin != other.plugin) return false;
        for (size_t index = 0; index < one.specs.size(); ++index) {
            const Value& then = one.record.values[index];
            const Value& now = other.record.values[index];
            if (then != now && !(is_viewing(one, index, then) && is_viewing(one, index, now)))
                return false;
        }
        return true;
    };
    return std::ranges::equal(a.sections, b.sections, is_same) && a.pass_rules == b.pass_rules &&
           have_same_tracks(a, b);
}

} // namespace

bool History::commit(const Scene& scene) {
    if (is_same_edit(steps_[present_].scene, scene)) return false;
    constexpr size_t most_steps = 200;
    steps_.erase(steps_.begin() + static_cast<std::ptrdiff_t>(present_) + 1, steps_.end());
    steps_.push_back({scene, ++revisions_});
    if (steps_.size() > most_steps) steps_.pop_front();
    present_ = steps_.size() - 1;
    return true;
}

void History::undo(Scene& scene) {
    commit(scene);
    if (!can_undo()) return;
    --present_;
    restore(scene);
}

void History::redo(Scene& scene) {
    commit(scene);
    if (!can_redo()) return;
    ++present_;
    restore(scene);
}

void History::restore(Scene& scene) const {
    Scene restored = steps_[present_].scene;
    for (size_t table = 0; table < host_tables().size(); ++table) {
        Section& section = restored.sections[table];
        for (size_t index = 0; index < section.specs.size(); ++index)
            if (const Value& now = scene.sections[table].record.values[index];
                is_viewing(section, index, now) &&
                is_viewing(section, index, section.record.values[index]))
                section.record.values[index] = now;
        section.touch();
    }
    scene = std::move(restored);
}

} // namespace dio
