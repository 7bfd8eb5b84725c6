#include "files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace dio::test {

namespace fs = std::filesystem;

fs::path build_dir() {
    return fs::read_symlink("/proc/self/exe").parent_path().parent_path();
}

fs::path source_dir() {
    return fs::canonical(build_dir() / "tests/source");
}

std::optional<fs::path> samples_dir() {
    const char* folder = std::getenv("DIORAMA_SAMPLES");
    if (folder == nullptr || !fs::is_directory(folder)) return std::nullopt;
    return fs::absolute(folder);
}

std::string read_file(const fs::path& file) {
    const std::ifstream stream(file, std::ios::binary);
    if (!stream) throw std::runtime_error("cannot read " + file.string());
    std::ostringstream bytes;
    bytes << stream.rdbuf();
    return bytes.str();
}

Scratch::Scratch() {
    std::string name = fs::temp_directory_path() / "diorama-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot create " + name);
    path_ = fs::canonical(name);
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

std::string Scratch::write(std::string_view name, std::string_view bytes) const {
    const fs::path file = path_ / name;
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}

} // namespace dio::test
