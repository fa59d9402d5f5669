file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(cfscope_model STATIC ${sources})
target_include_directories(cfscope_model PUBLIC ..)
target_link_libraries(cfscope_model PUBLIC cfscope)
target_compile_definitions(cfscope_model PUBLIC CFSCOPE_VERSION="${PROJECT_VERSION}")
cfscope_warnings(cfscope_model)
cfscope_batches(cfscope_model)

# A header-only library, copied into a folder of its own so that a wasm build sees no other system header.
find_path(CFSCOPE_JSON_DIR nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          REQUIRED NO_CMAKE_FIND_ROOT_PATH)
file(COPY ${CFSCOPE_JSON_DIR}/nlohmann DESTINATION json)
target_include_directories(cfscope_model SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/json)

# The course is compiled in. A file is named for its place in the course, then for its links.
file(GLOB lessons CONFIGURE_DEPENDS lesson/course/*.lesson)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${lessons})
set(course "")
foreach(lesson ${lessons})
  string(REGEX REPLACE ".*/[0-9]+-([^/]*)\\.lesson" "\\1" name ${lesson})
  file(READ ${lesson} text)
  string(APPEND course "{\"${name}\", R\"lesson(${text})lesson\"},\n")
endforeach()
file(CONFIGURE OUTPUT course.inc CONTENT "@course@" @ONLY)
target_include_directories(cfscope_model PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
