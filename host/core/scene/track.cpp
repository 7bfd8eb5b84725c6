#include "track.hpp"

#include "core/params/binding.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dio {
namespace {

double slope_at(std::span<const TrackKey> keys, size_t index, size_t axis) {
    const auto span = [&](size_t from) { return keys[from + 1].at - keys[from].at; };
    const auto secant = [&](size_t from) {
        return (keys[from + 1].value[axis] - keys[from].value[axis]) / span(from);
    };
    if (index == 0) return secant(0);
    if (index == keys.size() - 1) return secant(index - 1);
    const double before = secant(index - 1);
    const double after = secant(index);
    if (before * after <= 0) return 0;
    const double weight_before = span(index - 1) + 2 * span(index);
    const double weight_after = 2 * span(index - 1) + span(index);
    return (weight_before + weight_after) / (weight_before / before + weight_after / after);
}

size_t keys_reached(std::span<const TrackKey> keys, double time) {
    return std::ranges::upper_bound(keys, time, {}, &TrackKey::at) - keys.begin();
}

} // namespace

Numbers interpolate(std::span<const TrackKey> keys, double time) {
    const size_t next = keys_reached(keys, time);
    if (next == 0) return keys.front().value;
    if (next == keys.size()) return keys.back().value;

    const double length = keys[next].at - keys[next - 1].at;
    const double t = (time - keys[next - 1].at) / length;
    Numbers value = keys[next - 1].value;
    for (size_t axis = 0; axis < value.size(); ++axis) {
        const double rise = keys[next].value[axis] - value[axis];
        const double bend =
            (1 - t) * slope_at(keys, next - 1, axis) - t * slope_at(keys, next, axis);
        value[axis] += rise * t * t * (3 - 2 * t) + length * t * (1 - t) * bend;
    }
    return value;
}

Numbers Track::value_at(double time) const {
    if (target.spec().type != DIO_BOOL && target.spec().type != DIO_ENUM)
        return interpolate(keys, time);
    return keys[std::max<size_t>(keys_reached(keys, time), 1) - 1].value;
}

std::optional<Track> read_track(const Node& table, ValuePath target, Problems& problems) {
    const size_t problems_before = problems.count();
    const Node* keys = table.find("keys");
    if (keys == nullptr || (keys->kind == Node::Kind::array && keys->items.empty())) {
        problems.add(table.place, "a track needs keys = [{ at = SECONDS, value = ... }, ...]");
        return std::nullopt;
    }

    std::array<ParamSpec, 2> specs{
        ParamSpec{"at", "the time in seconds", DIO_FLOAT, {}, 0, 1e9, "s"}, target.spec()};
    specs[1].name = "value";
    specs[0].required = specs[1].required = true;

    Track track{std::move(target), {}};
    const std::span<const Node> tables = tables_of(*keys, "track.keys", problems);
    for (const Node& key : tables) {
        const Record record = bind_record(key, specs, "track.keys", problems);
        const double at = record.values[0].numbers[0];
        if (problems.count() == problems_before && !track.keys.empty() &&
            at <= track.keys.back().at)
            problems.add(key.place, fmt::format("the key at {} s follows the one at {} s; put keys "
                                                "in order of time",
                                                at, track.keys.back().at));
        track.keys.push_back({at, record.values[1].numbers});
    }
    if (problems.count() != problems_before) return std::nullopt;
    return track;
}

} // namespace dio
