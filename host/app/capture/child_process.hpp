// A program that is fed through a pipe. POSIX.
#pragma once

#include "app/system/file_descriptor.hpp"

#include <sys/types.h>

#include <vector>

namespace dio {

/// Killed if it is dropped unfinished.
class ChildProcess {
public:
    /// Starts a program from the PATH, without a shell, with `output` as its standard output.
    /// Throws a std::system_error if it cannot.
    ChildProcess(std::vector<std::string> command, const FileDescriptor& output);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// False if the program has stopped reading.
    bool feed(std::string_view bytes) const;
    bool is_running() const;
    /// What it has written to standard error so far.
    std::string said() const;
    /// Asks it to tidy up and end.
    void interrupt() const;
    /// Ends its input and waits, and returns its status as waitpid gives it.
    int wait();
    /// The same. Returns how it failed and what it said, or nothing if it exited
    /// with status 0 and said nothing.
    std::string finish();

private:
    FileDescriptor input_;
    FileDescriptor messages_;
    pid_t id_ = 0;
};

} // namespace dio
