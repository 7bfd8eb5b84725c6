#include "numbered_name.hpp"

#include <fmt/format.h>

namespace dio {

NumberedName::NumberedName(const std::string& name, bool is_sequence) : before_(name) {
    if (!is_sequence) return;
    constexpr size_t longest_width = 3; // characters, as in %010d
    for (size_t start = 0; start < name.size(); ++start) {
        if (name[start] != '%') continue;
        const size_t end = name.find_first_not_of("0123456789", start + 1);
        if (end == std::string::npos || name[end] != 'd') continue;
        const std::string width = name.substr(start + 1, end - start - 1);
        if (width.size() > longest_width) continue;
        digits_ = std::max(1, std::stoi("0" + width));
        before_ = name.substr(0, start);
        after_ = name.substr(end + 1);
    }
}

fs::path NumberedName::for_frame(int64_t frame) const {
    return with(has_number() ? fmt::format("{:0{}}", frame, digits_) : "");
}

} // namespace dio
