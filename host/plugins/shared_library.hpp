// A loaded shared library.
#pragma once

#include "base/files.hpp"

namespace dio {

class SharedLibrary {
public:
    static constexpr const char* extension = ".so";

    /// Resolves all its symbols now, and shares none. Throws with the loader's reason. A copy is
    /// loaded afresh every time, and is safe from whatever happens to the file.
    SharedLibrary(const fs::path& file, bool as_copy);
    SharedLibrary(const SharedLibrary&) = delete;
    SharedLibrary& operator=(const SharedLibrary&) = delete;
    ~SharedLibrary();

    /// Null if it exports no such symbol.
    void* symbol(const char* name) const;

private:
    void* handle_;
};

} // namespace dio
