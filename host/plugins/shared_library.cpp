#include "shared_library.hpp"

#include <dlfcn.h>

#include <stdexcept>

namespace dio {

SharedLibrary::SharedLibrary(const fs::path& file)
    : handle_(dlopen(fs::absolute(file).c_str(), RTLD_NOW | RTLD_LOCAL)) {
    if (handle_ == nullptr) throw std::runtime_error(dlerror());
}

SharedLibrary::~SharedLibrary() {
    dlclose(handle_);
}

void* SharedLibrary::symbol(const char* name) const {
    return dlsym(handle_, name);
}

} // namespace dio
