#include "pass_order.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace dio {
namespace {

size_t position_in(const std::vector<std::string>& names, const ScenePass& pass) {
    const std::string full = pass.name();
    const auto matches = [&](const std::string& name) {
        return name == full || name == pass.entry;
    };
    return std::ranges::find_if(names, matches) - names.begin();
}

bool writes(const ScenePass& writer, const std::string& texture, const std::string& reading_entry) {
    return std::ranges::count(writer.spec->writes, texture) > 0 &&
           (!texture.starts_with("self_") || writer.entry == reading_entry);
}

/// Whether `writer` writes what a hook of any of `passes` reads, at a point that `reader` calls.
bool feeds_hook(const ScenePass& writer, const ScenePass& reader,
                std::span<const ScenePass> passes) {
    if (writer.spec->writes.empty() || reader.spec->reads.empty()) return false;
    for (const ScenePass& owner : passes)
        for (const dio_hook& hook : owner.hooks)
            if (hook.reads != nullptr &&
                std::ranges::count(reader.spec->reads, hook.name + std::string("()")) > 0)
                for (const std::string& texture : split(hook.reads))
                    if (writes(writer, texture, owner.entry)) return true;
    return false;
}

} // namespace

std::vector<size_t> order_by_need(size_t count, const std::function<bool(size_t, size_t)>& needs) {
    std::vector<size_t> waiting(count);
    std::iota(waiting.begin(), waiting.end(), 0);
    for (auto next = waiting.begin(); next != waiting.end(); ++next) {
        const auto ready = std::find_if(next, waiting.end(), [&](size_t one) {
            return std::none_of(next, waiting.end(),
                                [&](size_t other) { return other != one && needs(one, other); });
        });
        if (ready != waiting.end()) std::rotate(next, ready, ready + 1);
    }
    return waiting;
}

std::vector<ScenePass> order_passes(std::vector<ScenePass> passes, const PassRules& rules) {
    std::erase_if(passes, [&](const ScenePass& pass) {
        return position_in(rules.disable, pass) < rules.disable.size();
    });
    std::ranges::stable_sort(passes, {}, [&](const ScenePass& pass) {
        return std::pair(stage_of(pass.spec->stage).order(), position_in(rules.order, pass));
    });

    const auto needs = [&](size_t one, size_t other) {
        const ScenePass& reader = passes[one];
        const ScenePass& writer = passes[other];
        if (reader.spec->stage != DIO_STAGE_PREPARE || writer.spec->stage != DIO_STAGE_PREPARE)
            return other < one;
        const auto is_written = [&](const std::string& texture) {
            return writes(writer, texture, reader.entry);
        };
        // What follows a pass that is made to wait may depend on it, and so waits too.
        return feeds_hook(writer, reader, passes) ||
               (other < one && (reader.entry == writer.entry ||
                                std::ranges::any_of(reader.spec->reads, is_written)));
    };
    std::vector<ScenePass> ordered;
    for (const size_t index : order_by_need(passes.size(), needs))
        ordered.push_back(passes[index]);
    return ordered;
}

void check_reads(std::span<const ScenePass> ordered, Problems& problems) {
    for (const ScenePass& reader : ordered) {
        for (const std::string& texture : reader.spec->reads) {
            if (texture.starts_with("dio_scene_")) {
                if (!stage_of(reader.spec->stage).has(Stage::reads_scene))
                    problems.add(fmt::format("{}: {} reads \"{}\" in the {} stage; it can be read "
                                             "from the surface stage on",
                                             reader.place, reader.name(), texture,
                                             stage_of(reader.spec->stage).name));
                continue;
            }
            const auto writer = std::ranges::find_if(ordered, [&](const ScenePass& pass) {
                return writes(pass, texture, reader.entry);
            });
            if (writer == ordered.end() || &*writer <= &reader) continue;
            const std::string mend =
                writer->spec->stage == reader.spec->stage
                    ? fmt::format("put {} first, by moving its entry or in [passes] order",
                                  writer->name())
                    : fmt::format("the {} stage comes later, so disable one of them",
                                  stage_of(writer->spec->stage).name);
            problems.add(fmt::format("{}: {} reads \"{}\" before {} writes it; {}", reader.place,
                                     reader.name(), texture, writer->name(), mend));
        }
    }
}

} // namespace dio
