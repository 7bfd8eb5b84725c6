#include "whole_file.hpp"

#include "interruption.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <random>

namespace dio {
namespace {

/// Follows links, so that the file is replaced and not the link to it.
fs::path destination_of(const fs::path& file) {
    fs::path destination = fs::weakly_canonical(fs::absolute(file));
    fs::create_directories(destination.parent_path());
    if (!fs::exists(destination)) return destination;
    if (!fs::is_regular_file(destination)) throw std::runtime_error("it is not an ordinary file");
    // A rename would replace even a file that is protected.
    if (access(destination.c_str(), W_OK) != 0)
        throw std::system_error(errno, std::generic_category());
    return destination;
}

/// Calls `use(descriptor, draft, destination)`, and removes the draft if it is still there.
template <class Use>
auto with_draft(const fs::path& file, Use use) {
    const auto failure = [&](const std::string& cause) {
        return std::runtime_error(fmt::format("cannot write {}: {}", file.string(), cause));
    };
    try {
        const fs::path destination = destination_of(file);
        // Random, since other machines may be writing to the same folder.
        std::random_device random;
        const TemporaryName draft(destination.parent_path() /
                                  fmt::format(".diorama-{:x}{:x}.part", random(), random()));
        constexpr mode_t anyone = 0666; // Less the umask.
        return use(
            FileDescriptor(open(draft.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, anyone)),
            draft.c_str(), destination);
    } catch (const std::system_error& error) {
        throw failure(error.code().message());
    } catch (const std::runtime_error& error) {
        throw failure(error.what());
    }
}

template <class Fill>
void fill_and_rename(const fs::path& file, Fill fill) {
    with_draft(file,
               [&](const FileDescriptor& out, const char* draft, const fs::path& destination) {
                   fill(out);
                   out.sync();
                   fs::rename(draft, destination);
               });
}

} // namespace

void write_whole(const fs::path& file, std::string_view bytes) {
    fill_and_rename(file, [&](const FileDescriptor& out) { out.write(bytes); });
}

void write_whole(const fs::path& file, const FileDescriptor& source) {
    fill_and_rename(file, [&](const FileDescriptor& out) {
        source.read([&](std::string_view piece) { out.write(piece); });
    });
}

FileDescriptor open_scratch_beside(const fs::path& file) {
    return with_draft(file, [](FileDescriptor scratch, auto&&... /*names*/) { return scratch; });
}

} // namespace dio
