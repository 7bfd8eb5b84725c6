// File names that hold a frame's number.
#pragma once

#include "core/base/files.hpp"

namespace dio {

/// The last %d or %04d in a name stands for the number. Every other character is itself.
class NumberedName {
public:
    /// Outside a sequence, even those are themselves.
    NumberedName(const std::string& name, bool is_sequence);

    bool has_number() const { return digits_ > 0; }
    fs::path for_frame(int64_t frame) const;
    /// With a word in place of the number.
    fs::path with(const std::string& word) const { return before_ + word + after_; }

private:
    std::string before_;
    std::string after_;
    int digits_ = 0;
};

} // namespace dio
