# What `cmake --install` and CPack deliver, besides the plugins and their API.

install(TARGETS diorama DESTINATION bin)
install(DIRECTORY assets config shaders plugin_api/templates DESTINATION ${DIORAMA_DATA_DIR}
        PATTERN scripts EXCLUDE)
install(DIRECTORY docs/ DESTINATION share/doc/diorama)
install(FILES LICENSE DESTINATION share/doc/diorama RENAME copyright)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The Diorama authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Effects are plugins that light, shadow, fog and reflect each other.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# OpenGL and its driver are loaded while running, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, ffmpeg, g++, libglm-dev")
include(CPack)
