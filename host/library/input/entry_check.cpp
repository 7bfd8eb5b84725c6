#include "entry_check.hpp"

#include "core/runtime/host_api.hpp"
#include "core/runtime/instance.hpp"

namespace dio {

std::optional<std::string> check_entry(const Section& entry, dio_quality quality,
                                       const Catalog& catalog, Log& log, int threads) {
    Runtime runtime(catalog, log, nullptr, threads);
    runtime.frame.quality = quality;
    Instance instance(host_api(), runtime, entry.plugin, entry.id, entry.record);
    instance.check();
    return instance.has_failed() ? std::optional(instance.failure().message) : std::nullopt;
}

} // namespace dio
