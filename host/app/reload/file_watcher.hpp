// Notices changed files by looking at them now and then. Since it goes by name, it also follows an
// editor that saves by renaming.
#pragma once

#include "core/base/file_stamp.hpp"

#include <map>
#include <set>

namespace dio {

class FileWatcher {
public:
    /// Does nothing for a file that is watched already.
    void watch(const fs::path& file);

    /// The files that have changed and then stayed as they are since the last call, so that one
    /// that is still being written is left for later.
    std::set<fs::path> take_changes();
    /// Whether there is such a file.
    bool is_waiting() const;

private:
    struct Versions {
        FileStamp reported;
        FileStamp seen;
    };

    std::map<fs::path, Versions> files_;
    fs::file_time_type last_look_ = fs::file_time_type::clock::now();
};

} // namespace dio
