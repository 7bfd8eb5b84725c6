// Text over the picture: the list of keys, and what has just happened.
#pragma once

#include "app/system/console.hpp"
#include "core/scene/key_binding.hpp"
#include "theme.hpp"

namespace dio {

void show_help(std::span<const KeyBinding> scene_keys, const Area& area);

/// Shows new messages for a few seconds, and errors until there is news or they are clicked.
class Notices {
public:
    void show(const Console& log, const Area& area);

private:
    uint64_t seen_ = 0;
    std::vector<Console::Message> shown_;
    double expiry_ = 0;
};

} // namespace dio
