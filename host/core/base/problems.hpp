// What is wrong with the user's input, gathered so that all of it is reported at once.
#pragma once

#include <diorama/error.hpp>

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace dio {

/// A position in a file or, with no line, a part of the command line.
struct Place {
    std::string file;
    int line = 0;
    int column = 0;

    /// "lake.toml:14:1"
    std::string text() const;
    /// What a path written here is relative to.
    std::filesystem::path folder() const;
};

class Problems {
public:
    void add(const Place& place, const std::string& cause) { add(place.text() + ": " + cause); }
    void add(std::string message) { messages_.push_back(std::move(message)); }

    size_t count() const { return messages_.size(); }
    /// Throws an InputError with a line for each problem, if there are any.
    void raise() const;

private:
    std::vector<std::string> messages_;
};

/// The end of a message about an unknown name: `; did you mean "level"?`, or the choices if none
/// is near.
std::string suggest(std::string_view wrong, std::span<const std::string> known);

} // namespace dio
