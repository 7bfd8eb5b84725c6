// Lets a profiler or a progress bar see what a renderer is doing.
#pragma once

#include <string_view>

namespace dio {

class Observer {
public:
    /// An entry is about to be started or configured, which may take long.
    virtual void set_up(std::string_view /*entry*/) {}

    /// Calls nest when a pass asks for a view. The host's own passes are "diorama.NAME".
    virtual void begin(std::string_view pass) = 0;
    virtual void end() = 0;

protected:
    ~Observer() = default;
};

} // namespace dio
