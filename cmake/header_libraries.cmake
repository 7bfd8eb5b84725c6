# Libraries that come as one header, with their code behind a macro. Few systems ship them compiled.

# header_library(NAME HEADER [DEFINE...]): the first DEFINE is that macro. The rest are for the
# library and its users alike.
function(header_library name header implementation)
    find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES stb REQUIRED)
    set(source ${PROJECT_BINARY_DIR}/header_libraries/${name}.cpp)
    file(CONFIGURE OUTPUT ${source} CONTENT "#define ${implementation}\n#include <${header}>\n")
    add_library(${name} STATIC ${source})
    target_include_directories(${name} SYSTEM PUBLIC ${${name}_INCLUDE_DIR})
    target_compile_definitions(${name} PUBLIC ${ARGN})
    set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF) # Not ours to lint.
endfunction()

header_library(stb_image stb_image.h STB_IMAGE_IMPLEMENTATION)
header_library(stb_image_write stb_image_write.h STB_IMAGE_WRITE_IMPLEMENTATION)
# Survey coordinates need double precision.
header_library(tiny_obj_loader tiny_obj_loader.h TINYOBJLOADER_IMPLEMENTATION TINYOBJLOADER_USE_DOUBLE)
