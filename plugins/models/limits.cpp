#include "limits.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>

namespace models {

void refuse_excess(const std::string& place, size_t limit, std::string_view things) {
    throw dio::InputError(
        place, fmt::format("more than the limit of {} {}; simplify the model or split it into "
                           "several files",
                           limit, things));
}

} // namespace models
