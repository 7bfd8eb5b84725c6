#include "pass_order.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace dio {
namespace {

size_t position_in(const std::vector<std::string>& names, const ScenePass& pass) {
    const std::string full = pass.name();
    const auto matches = [&](const std::string& name) {
        return name == full || name == pass.entry;
    };
    return std::ranges::find_if(names, matches) - names.begin();
}

} // namespace

std::vector<ScenePass> order_passes(std::vector<ScenePass> passes, const PassRules& rules) {
    std::erase_if(passes, [&](const ScenePass& pass) {
        return position_in(rules.disable, pass) < rules.disable.size();
    });
    std::ranges::stable_sort(passes, {}, [&](const ScenePass& pass) {
        return std::pair(pass.spec->stage, position_in(rules.order, pass));
    });
    return passes;
}

void check_reads(std::span<const ScenePass> ordered, Problems& problems) {
    for (const ScenePass& reader : ordered) {
        for (const std::string& texture : reader.spec->reads) {
            if (texture.starts_with("dio_scene_")) {
                if (reader.spec->stage < DIO_STAGE_SURFACE)
                    problems.add(fmt::format("{}: {} reads \"{}\" in the {} stage; it can be read "
                                             "from the surface stage on",
                                             reader.place, reader.name(), texture,
                                             stage_name(reader.spec->stage)));
                continue;
            }
            const auto writer = std::ranges::find_if(ordered, [&](const ScenePass& pass) {
                return std::ranges::count(pass.spec->writes, texture) > 0 &&
                       (!texture.starts_with("self_") || pass.entry == reader.entry);
            });
            if (writer == ordered.end() || &*writer <= &reader) continue;
            const std::string mend =
                writer->spec->stage == reader.spec->stage
                    ? fmt::format("put {} first, by moving its entry or in [passes] order",
                                  writer->name())
                    : fmt::format("the {} stage comes later, so disable one of them",
                                  stage_name(writer->spec->stage));
            problems.add(fmt::format("{}: {} reads \"{}\" before {} writes it; {}", reader.place,
                                     reader.name(), texture, writer->name(), mend));
        }
    }
}

} // namespace dio
