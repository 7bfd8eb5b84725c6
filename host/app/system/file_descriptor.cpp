#include "file_descriptor.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <system_error>

namespace dio {
namespace {

template <class Result>
Result or_errno(Result result) {
    if (result < 0) throw std::system_error(errno, std::generic_category());
    return result;
}

} // namespace

FileDescriptor::FileDescriptor(int number) : number_(or_errno(number)) {}

FileDescriptor::~FileDescriptor() {
    if (number_ >= 0) close(number_);
}

void FileDescriptor::write(std::string_view bytes) const {
    while (!bytes.empty())
        bytes.remove_prefix(or_errno(::write(number_, bytes.data(), bytes.size())));
}

void FileDescriptor::read(const std::function<void(std::string_view)>& take) const {
    std::string piece(size_t{1} << 20, '\0');
    off_t offset = 0;
    while (const ssize_t count = or_errno(pread(number_, piece.data(), piece.size(), offset))) {
        take(std::string_view(piece).substr(0, count));
        offset += count;
    }
}

void FileDescriptor::sync() const {
    or_errno(fsync(number_));
}

Pipe make_pipe() {
    std::array<int, 2> ends{};
    or_errno(pipe2(ends.data(), O_CLOEXEC));
    return {FileDescriptor(ends[0]), FileDescriptor(ends[1])};
}

} // namespace dio
