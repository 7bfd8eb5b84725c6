#include "report.hpp"

#include "core/base/words.hpp"

#include <fmt/format.h>

namespace dio {

bool report(std::string_view check, std::span<const std::string> faults) {
    fmt::print("{:<5} {}\n", faults.empty() ? "ok" : "FAIL", check);
    for (const std::string& fault : faults)
        fmt::print("        {}\n", replace_all(fault, "\n", "\n        "));
    return faults.empty();
}

} // namespace dio
