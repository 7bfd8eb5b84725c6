// Lets a profiler see each pass begin and end.
#pragma once

#include <string_view>

namespace dio {

class PassObserver {
public:
    /// Calls nest when a pass asks for a view. The host's own passes are "diorama.NAME".
    virtual void begin(std::string_view pass) = 0;
    virtual void end() = 0;

protected:
    ~PassObserver() = default;
};

} // namespace dio
