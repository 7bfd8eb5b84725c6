#include "entry_check.hpp"

#include "plugins/host_api.hpp"
#include "plugins/instance.hpp"

namespace dio {

std::optional<std::string> check_entry(const Section& entry, dio_quality quality, Log& log,
                                       int threads) {
    Runtime runtime(log, nullptr, threads);
    runtime.frame.quality = quality;
    Instance instance(host_api(), runtime, entry.plugin, entry.id, entry.record);
    instance.check();
    return instance.has_failed() ? std::optional(instance.failure().message) : std::nullopt;
}

} // namespace dio
