// Text over the picture: the list of keys, and what has just happened.
#pragma once

#include "base/log.hpp"
#include "scene/key_binding.hpp"

namespace dio {

void show_help(std::span<const KeyBinding> scene_keys);

/// Shows new messages for a few seconds, and errors until there is news or they are clicked.
class Notices {
public:
    void show(const Log& log);

private:
    uint64_t seen_ = 0;
    std::vector<Log::Message> shown_;
    double expiry_ = 0;
};

} // namespace dio
