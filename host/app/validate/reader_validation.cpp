#include "reader_validation.hpp"

#include "report.hpp"

#include <diorama/random.hpp>

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <fstream>
#include <future>

namespace dio {
namespace {

using Faults = std::vector<std::string>;

/// A reader that claims these would take them from the reader that they belong to.
Faults try_other_files(Reader& reader) {
    std::string noise;
    for (uint32_t index = 0; index < 4096; ++index)
        noise += static_cast<char>(hash(index) | 0x80);
    Faults faults;
    for (const auto& [what, bytes] :
         {std::pair("noise", noise), {"one byte", "?"}, {"a line of text", "Not a picture.\n"}})
        if (reader.recognises(bytes)) faults.push_back(fmt::format("it recognises {}", what));
    return faults;
}

Faults try_sample(Reader& reader, const std::string& file, std::string_view bytes) {
    if (reader.gives() != "map" && !reader.recognises(bytes)) return {"it does not recognise it"};
    try {
        const auto read = [&] { return reader.read(file, bytes); };
        const Decoded first = read();
        auto beside = std::async(std::launch::async, read);
        if (read().bytes() != first.bytes() || beside.get().bytes() != first.bytes())
            return {"it gives other bytes when two threads read it again"};
        if (reader.gives() != "image") return {};
        const Decoded sized = reader.read(file, bytes, true);
        if (sized.width != first.width || sized.height != first.height)
            return {"it gives another size when only that is wanted"};
    } catch (const InputError& error) {
        return {error.what()};
    }
    return {};
}

/// A copy of some bytes that ends where readable memory does, so that reading past them crashes.
class Fenced {
public:
    explicit Fenced(std::string_view bytes) {
        const auto page = static_cast<size_t>(sysconf(_SC_PAGESIZE));
        size_ = (bytes.size() / page + 2) * page;
        memory_ = mmap(nullptr, size_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (memory_ == MAP_FAILED) throw std::bad_alloc();
        char* fence = static_cast<char*>(memory_) + size_ - page;
        mprotect(fence, page, PROT_NONE);
        bytes_ = {fence - bytes.size(), bytes.copy(fence - bytes.size(), bytes.size())};
    }
    Fenced(const Fenced&) = delete;
    Fenced& operator=(const Fenced&) = delete;
    ~Fenced() { munmap(memory_, size_); }

    std::string_view bytes() const { return bytes_; }

private:
    void* memory_;
    size_t size_;
    std::string_view bytes_;
};

/// For a reader that opens its files itself: other bytes under the same name, in a folder of its
/// own.
class DamagedFile {
public:
    DamagedFile(const fs::path& original, std::string_view bytes) {
        std::string folder = fs::temp_directory_path() / "diorama-XXXXXX";
        if (mkdtemp(folder.data()) == nullptr)
            throw std::system_error(errno, std::generic_category(), folder);
        path_ = folder / original.filename();
        std::ofstream(path_, std::ios::binary) << bytes;
    }
    DamagedFile(const DamagedFile&) = delete;
    DamagedFile& operator=(const DamagedFile&) = delete;
    ~DamagedFile() {
        std::error_code ignored;
        fs::remove_all(path_.parent_path(), ignored);
    }

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

/// Each may be read or refused, but not crash, hang or be refused without a reason.
Faults try_damaged(Reader& reader, const std::string& file, std::string_view bytes,
                   const Announce& announce) {
    Faults faults;
    const auto attempt = [&](const std::string& damage, std::string_view damaged) {
        announce(fmt::format("{}, {}", file, damage));
        const Fenced fenced(damaged);
        try {
            if (reader.gives() == "map")
                reader.read(DamagedFile(file, damaged).path(), {});
            else if (reader.recognises(fenced.bytes()))
                reader.read(file, fenced.bytes());
        } catch (const ReaderFault& error) {
            if (faults.size() < 3) faults.push_back(fmt::format("{}: {}", damage, error.what()));
        } catch (const InputError&) {
            return; // A refusal is a right answer.
        }
    };
    // Every byte of the header, and then ever fewer.
    for (size_t at = 0; at < bytes.size(); at += 1 + (at < 64 ? 0 : at / 4)) {
        attempt(fmt::format("cut to {} bytes", at), bytes.substr(0, at));
        for (const char byte : {'\0', '9', '\xFF'}) {
            std::string changed(bytes);
            changed[at] = byte;
            attempt(fmt::format("with byte {} set to {}", at, static_cast<uint8_t>(byte)), changed);
        }
    }
    attempt("without its last byte", bytes.substr(0, bytes.size() - 1));
    return faults;
}

} // namespace

bool check_reader(Reader& reader, std::span<const std::string> samples, const Announce& announce) {
    std::vector<std::string> contents;
    for (const std::string& file : samples)
        contents.push_back(read_bytes(file, max_read_file));

    Faults faults;
    try {
        reader.help();
    } catch (const InputError& error) {
        faults.emplace_back(error.what());
    }
    if (!report("symbols, ABI version and descriptor", faults)) return false;

    announce("other files");
    bool passed = report("other files", try_other_files(reader));
    if (samples.empty())
        fmt::print("      to test its reading too, name a sound file with --sample\n");
    for (size_t index = 0; index < samples.size(); ++index) {
        announce("reading " + samples[index]);
        passed = report("reading " + samples[index],
                        try_sample(reader, samples[index], contents[index])) &&
                 report("damaged copies of it",
                        try_damaged(reader, samples[index], contents[index], announce)) &&
                 passed;
    }
    return passed;
}

} // namespace dio
