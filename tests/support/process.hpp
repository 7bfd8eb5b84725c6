// Runs programs, the real executable among them.
#pragma once

#include "files.hpp"

#include <sys/types.h>

#include <vector>

namespace dio::test {

using Words = std::vector<std::string>;

struct Finished {
    int status = 0; ///< The exit status, or 128 plus the signal that ended it.
    std::string out;
    std::string err;
};

/// A running program, killed if it is dropped unfinished.
class Process {
public:
    /// `environment` holds NAME=VALUE additions. The program has no display unless they give it
    /// one, and finds the test plugins but not the user's.
    explicit Process(const Words& command, const Words& environment = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    pid_t id() const { return id_; }
    bool is_running() const;
    /// What it has written so far.
    std::string out() const { return read_file(streams_ / "out"); }
    std::string err() const { return read_file(streams_ / "err"); }

    Finished wait();

private:
    Scratch streams_;
    pid_t id_ = 0;
};

Finished run(const Words& command, const Words& environment = {});

std::string diorama_executable();
Finished diorama(Words arguments, const Words& environment = {});

} // namespace dio::test
