#include "scene.hpp"

#include <algorithm>
#include <utility>

namespace dio {

const Section& Scene::operator[](std::string_view id) const {
    return sections.at(std::ranges::find(sections, id, &Section::id) - sections.begin());
}

Section& Scene::operator[](std::string_view id) {
    return const_cast<Section&>(std::as_const(*this)[id]);
}

std::vector<ScenePass> Scene::passes() const {
    std::vector<ScenePass> passes;
    for (const Section& entry : entries())
        if (entry.flag("enabled"))
            for (const PassSpec& pass : entry.plugin->passes)
                passes.push_back({entry.id, &pass, entry.record.place, entry.plugin->hooks});
    return order_passes(std::move(passes), pass_rules);
}

std::vector<std::string> Scene::pass_names() const {
    std::vector<std::string> names;
    for (const Section& entry : entries()) {
        names.push_back(entry.id);
        for (const PassSpec& pass : entry.plugin->passes)
            names.push_back(entry.id + "." + pass.name);
    }
    return names;
}

void Scene::play(double time) {
    for (const Track& track : tracks)
        track.target.set(sections, track.value_at(time));
}

void Scene::set(std::string_view target, const Numbers& numbers) {
    ValuePath(target, sections).set(sections, numbers);
}

} // namespace dio
