// What a render does about signals. POSIX.
#pragma once

#include "core/base/files.hpp"

#include <mutex>

namespace dio {

/// From now on Ctrl-C and SIGTERM say so, tidy up and end the process at once, even in the middle
/// of a frame. A closed pipe or a limit on file size becomes an error of the write.
void handle_interruptions();

/// The name of a file that is removed when this is destroyed, or when the process is interrupted.
/// Only one exists at a time: a second thread waits.
class TemporaryName {
public:
    explicit TemporaryName(fs::path file);
    TemporaryName(const TemporaryName&) = delete;
    TemporaryName& operator=(const TemporaryName&) = delete;
    ~TemporaryName();

    const char* c_str() const { return file_.c_str(); }

private:
    std::lock_guard<std::mutex> turn_;
    fs::path file_;
};

} // namespace dio
