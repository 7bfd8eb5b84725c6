#include "library_copy.hpp"

#include "app/system/file_descriptor.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <cstdlib>
#include <system_error>

namespace dio {
namespace {

constexpr size_t max_library_file = 2048 * mebibyte;

/// A copy under a name that this process has never used. dlclose() may leave a library loaded, and
/// dlopen() would answer with that one if it were given the same name again.
class UniqueCopy {
public:
    explicit UniqueCopy(const fs::path& file) {
        static std::atomic<unsigned> count = 0;
        const std::string bytes = read_bytes(file, max_library_file);
        path_ = fs::temp_directory_path() /
                fmt::format("diorama-{}-{}-XXXXXX", file.stem().string(), ++count);
        try {
            FileDescriptor(mkstemp(path_.data())).write(bytes);
        } catch (const std::system_error& error) {
            unlink(path_.c_str());
            throw std::runtime_error(fmt::format(
                "cannot write {}: {}; set TMPDIR to a folder with room", path_, error.what()));
        }
    }
    UniqueCopy(const UniqueCopy&) = delete;
    UniqueCopy& operator=(const UniqueCopy&) = delete;
    ~UniqueCopy() { unlink(path_.c_str()); }

    const std::string& path() const { return path_; }

private:
    std::string path_;
};

} // namespace

std::shared_ptr<SharedLibrary> open_copy(const fs::path& file) {
    return std::make_shared<SharedLibrary>(UniqueCopy(file).path(), fs::absolute(file));
}

} // namespace dio
