#include "file_watcher.hpp"

#include <algorithm>
#include <utility>

namespace dio {

void FileWatcher::watch(const fs::path& file) {
    if (files_.contains(file)) return;
    // It was read at some time since the last look, and may have been saved after that.
    const FileStamp stamp(file);
    const bool is_fresh =
        stamp.modified > last_look_ && stamp.modified <= fs::file_time_type::clock::now();
    files_[file] = {is_fresh ? FileStamp() : stamp, stamp};
}

std::set<fs::path> FileWatcher::take_changes() {
    last_look_ = fs::file_time_type::clock::now();
    std::set<fs::path> changes;
    for (auto& [file, versions] : files_) {
        const FileStamp stamp(file);
        const bool is_settled = std::exchange(versions.seen, stamp) == stamp;
        if (is_settled && std::exchange(versions.reported, stamp) != stamp) changes.insert(file);
    }
    return changes;
}

bool FileWatcher::is_waiting() const {
    return std::ranges::any_of(
        files_, [](const auto& file) { return file.second.seen != file.second.reported; });
}

} // namespace dio
