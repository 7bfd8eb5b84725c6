// Chooses a file, by browsing or by typing its path.
#pragma once

#include "session.hpp"

namespace dio {

class FileDialog {
public:
    /// While the session has a request.
    void show(Session& session);

private:
    void close(Session& session);
    void enter(const fs::path& folder);
    /// Returns whether a file was chosen.
    bool show_listing(float height);

    bool is_open_ = false;
    fs::path folder_;
    std::vector<std::pair<bool, std::string>> listing_; ///< Whether each is a file, and its name.
    std::string typed_;
    std::string problem_;
};

} // namespace dio
