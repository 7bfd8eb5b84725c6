// Sums up values, to tell whether any has changed; see dio_pass.stamp.
#pragma once

#include <cstddef>
#include <cstdint>

namespace dio {

class Digest {
public:
    /// They have no padding.
    template <class... Values>
    void add(const Values&... values) {
        (add_bytes(reinterpret_cast<const unsigned char*>(&values), sizeof values), ...);
    }
    /// Never 0.
    uint64_t value() const { return state_ | 1U; }

private:
    /// FNV-1a.
    void add_bytes(const unsigned char* bytes, size_t count) {
        for (size_t index = 0; index < count; ++index)
            state_ = (state_ ^ bytes[index]) * 0x100000001b3U;
    }

    uint64_t state_ = 0xcbf29ce484222325U;
};

} // namespace dio
