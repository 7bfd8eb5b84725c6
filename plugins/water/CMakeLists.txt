find_package(PkgConfig REQUIRED)
pkg_check_modules(kissfft REQUIRED IMPORTED_TARGET GLOBAL kissfft-float)
bundled_plugin(water PkgConfig::kissfft)
