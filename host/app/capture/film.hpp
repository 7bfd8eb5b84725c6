// Films, encoded by ffmpeg as their frames arrive.
#pragma once

#include "child_process.hpp"
#include "format.hpp"

namespace dio {

/// ffmpeg writes to a nameless file, so it never sees a name that it could misread, and a film
/// that is not finished leaves nothing behind.
class Film {
public:
    /// Throws at once if there is no ffmpeg, or the file cannot be written.
    Film(fs::path file, Format format, glm::ivec2 size, double fps, bool has_alpha, Log& log);

    void add(const Picture& picture);
    void finish();

private:
    [[noreturn]] void fail(const std::string& how) const;

    fs::path file_;
    FileDescriptor encoded_;
    std::optional<ChildProcess> ffmpeg_;
};

} // namespace dio
