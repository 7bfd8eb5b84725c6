// The readers that are installed, and the choice of one for a file.
#pragma once

#include "core/base/installation.hpp"
#include "reader.hpp"

namespace dio {

/// Any thread.
class Readers {
public:
    using List = std::vector<std::shared_ptr<Reader>>;

    explicit Readers(Installation home) : home_(std::move(home)) {}

    /// In the order of the plugin path.
    List all() const;
    void replace(List readers);

    /// Null if there is none.
    std::shared_ptr<Reader> named(const std::string& name) const;

    /// See Reader::read. A file that no reader knows is named for what it is, but makes an empty
    /// map.
    Decoded read(std::string_view gives, const fs::path& file, bool size_only = false) const;
    /// Of a file that is in memory.
    Decoded decode(std::string_view gives, const fs::path& file, std::string_view bytes,
                   bool size_only = false) const;

private:
    std::string describe_unread(std::string_view gives, const fs::path& file,
                                const List& readers) const;

    Installation home_;
    mutable std::mutex mutex_;
    List readers_;
};

} // namespace dio
