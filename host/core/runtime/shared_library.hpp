// Shared libraries: loading one, and looking into one without loading it.
#pragma once

#include "core/base/files.hpp"

#include <functional>
#include <memory>
#include <optional>

namespace dio {

class SharedLibrary {
public:
    static constexpr const char* extension = ".so";

    /// Resolves all its symbols now, and shares none. Throws with the loader's reason, in which the
    /// file is called `shown`.
    SharedLibrary(const fs::path& file, const fs::path& shown);
    SharedLibrary(const SharedLibrary&) = delete;
    SharedLibrary& operator=(const SharedLibrary&) = delete;
    ~SharedLibrary();

    /// Null if it exports no such symbol.
    void* symbol(const char* name) const;

private:
    void* handle_;
};

using OpenLibrary = std::function<std::shared_ptr<SharedLibrary>(const fs::path& file)>;

std::shared_ptr<SharedLibrary> open_in_place(const fs::path& file);

/// The string that a named section of a library's file starts with, if it has that section.
std::optional<std::string> read_section(const fs::path& file, std::string_view name);

} // namespace dio
