#include "shared_library.hpp"

#include "core/base/words.hpp"

#include <dlfcn.h>
#include <link.h>

#include <array>
#include <cstring>
#include <fstream>

namespace dio {
namespace {

/// Whatever lies beyond the end of the file reads as zeros.
class ElfFile {
public:
    explicit ElfFile(const fs::path& file)
        : stream_(file, std::ios::binary), header_(read<ElfW(Ehdr)>(0)) {
        const bool is_elf = std::memcmp(header_.e_ident, ELFMAG, SELFMAG) == 0;
        if (!is_elf || header_.e_ehsize != sizeof header_) header_.e_shnum = 0;
    }

    /// The table of sections comes last, so a file that has its last entry is whole.
    bool is_cut_short() {
        return header_.e_shnum > 0 && section(header_.e_shnum - 1).sh_type == SHT_NULL;
    }

    std::optional<std::string> text_of(std::string_view name) {
        const size_t names = section(header_.e_shstrndx).sh_offset;
        for (size_t index = 1; index < header_.e_shnum; ++index)
            if (const auto entry = section(index); text_at(names + entry.sh_name) == name)
                return text_at(entry.sh_offset);
        return std::nullopt;
    }

private:
    template <class T>
    T read(size_t offset) {
        T value{};
        stream_.clear();
        stream_.seekg(static_cast<std::streamoff>(offset));
        stream_.read(reinterpret_cast<char*>(&value), sizeof value);
        return value;
    }

    ElfW(Shdr) section(size_t index) {
        const auto entry = read<ElfW(Shdr)>(header_.e_shoff + index * sizeof(ElfW(Shdr)));
        return stream_ ? entry : ElfW(Shdr){};
    }

    std::string text_at(size_t offset) {
        const auto text = read<std::array<char, 1024>>(offset);
        return {text.data(), strnlen(text.data(), text.size())};
    }

    std::ifstream stream_;
    ElfW(Ehdr) header_;
};

} // namespace

SharedLibrary::SharedLibrary(const fs::path& file, const fs::path& shown) {
    // The loader maps a library without looking at its length, and crashes on one that stops short.
    if (ElfFile(file).is_cut_short())
        throw std::runtime_error(shown.string() + " is only partly written; build it again");
    handle_ = dlopen(file.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (handle_ == nullptr)
        throw std::runtime_error(replace_all(dlerror(), file.string(), shown.string()));
}

SharedLibrary::~SharedLibrary() {
    dlclose(handle_);
}

void* SharedLibrary::symbol(const char* name) const {
    return dlsym(handle_, name);
}

std::shared_ptr<SharedLibrary> open_in_place(const fs::path& file) {
    return std::make_shared<SharedLibrary>(fs::absolute(file), fs::absolute(file));
}

std::optional<std::string> read_section(const fs::path& file, std::string_view name) {
    return ElfFile(file).text_of(name);
}

} // namespace dio
