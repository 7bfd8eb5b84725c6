# bundled_reader(FOLDER LIBRARY...) builds FOLDER as the reader FOLDER_reader.
function(bundled_reader folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    bundled_library(${folder}_reader ${sources})
    target_link_libraries(${folder}_reader PRIVATE ${ARGN})
endfunction()

bundled_reader(image stb_image)
add_dependencies(diorama image_reader) # Hardly a scene can do without it.

bundled_reader(exr OpenEXR::OpenEXR)
bundled_reader(cube)

find_package(nlohmann_json REQUIRED)
bundled_reader(isf nlohmann_json::nlohmann_json)
bundled_reader(shadertoy)

# Each of these is left out if its library is not there.
find_package(TIFF 4.5)
if(TIFF_FOUND)
    bundled_reader(tiff TIFF::TIFF)
endif()

pkg_check_modules(webp IMPORTED_TARGET libwebp)
if(webp_FOUND)
    bundled_reader(webp PkgConfig::webp)
endif()

find_library(squish_LIBRARY squish)
if(squish_LIBRARY)
    bundled_reader(dds ${squish_LIBRARY})
endif()

find_package(GDAL CONFIG QUIET)
if(GDAL_FOUND)
    bundled_reader(gdal GDAL::GDAL)
endif()

find_library(assimp_LIBRARY assimp)
if(assimp_LIBRARY)
    bundled_reader(assimp ${assimp_LIBRARY})
endif()
