#include "app/cli/command_line.hpp"
#include "app/system/allocator.hpp"
#include "app/system/crash_report.hpp"

#include <diorama/error.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    dio::keep_freed_memory();
    dio::install_crash_report();
    try {
        return dio::run_command_line(argc, argv);
    } catch (const dio::InputError& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return dio::exit_bad_input;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return dio::exit_failed;
    }
}
