// Changes to the shape of a scene, which keep its tracks, keys and pass rules true.
#pragma once

#include "thing.hpp"

namespace dio {

/// With its name for an id, or that and a number. Throws an InputError if there is no room.
Thing add_entry(Scene& scene, const std::shared_ptr<const PluginType>& plugin);
void remove_entry(Scene& scene, const std::string& id);

/// Appends a record to the list that `list` names. Throws an InputError if that is full.
Thing add_record(Scene& scene, const Thing& list, const Record& record);
/// An entry or a record.
void remove_thing(Scene& scene, const Thing& thing);

/// Gives a target's track a key with the value that it has now, in place of any at that time.
void set_key(Scene& scene, const std::string& target, double at);
/// A track goes with its last key.
void remove_key(Scene& scene, size_t track, size_t key);
/// No further than its neighbours.
void move_key(Track& track, size_t key, double at);

bool have_same_tracks(const Scene& a, const Scene& b);

} // namespace dio
