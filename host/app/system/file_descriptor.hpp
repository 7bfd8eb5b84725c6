// An open file or pipe. POSIX.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace dio {

/// Failures are thrown as std::system_error.
class FileDescriptor {
public:
    FileDescriptor() = default;
    /// Takes what a system call returned, and throws errno if that is -1.
    explicit FileDescriptor(int number);
    FileDescriptor(FileDescriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    FileDescriptor& operator=(FileDescriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~FileDescriptor();

    int number() const { return number_; }
    void write(std::string_view bytes) const;
    /// Hands a file over from its start, a piece at a time.
    void read(const std::function<void(std::string_view)>& take) const;
    /// Returns once all that was written is on the disk.
    void sync() const;

private:
    int number_ = -1;
};

struct Pipe {
    FileDescriptor reading;
    FileDescriptor writing;
};

/// Both ends close on exec.
Pipe make_pipe();

} // namespace dio
