// A driver that learns of errors from the debug output, for a program that owns its context.
#pragma once

#include "core/gpu/driver.hpp"

#include <mutex>

namespace dio {

struct DriverOptions {
    /// Ties each error to its call, and so stops the driver from working in a thread of its own.
    bool errors_in_step = false;
    std::optional<bool> is_software = {}; ///< See Driver.
};

class ListeningDriver final : public Driver {
public:
    ListeningDriver(GlLoader loader, const DriverOptions& options);
    ~ListeningDriver() override;

    std::string take_error() override;
    /// After one, they come in step.
    std::string take_late_error() override;

private:
    bool errors_come_late_ = false;
    std::mutex error_mutex_; ///< The driver may report from any thread.
    std::string error_;
};

} // namespace dio
