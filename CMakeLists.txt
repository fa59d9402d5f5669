cmake_minimum_required(VERSION 3.21)
project(cfscope VERSION 1.3.0 LANGUAGES C CXX
        DESCRIPTION "Watch arithmetic on continued fractions, step by step")

# Another project that fetches this one gets the engine alone.
option(CFSCOPE_CLI "Build the cfscope command" ${PROJECT_IS_TOP_LEVEL})
option(CFSCOPE_INTERFACE "Build the desktop program, or with Emscripten the page" OFF)
option(CFSCOPE_TESTS "Build the tests" OFF)
option(CFSCOPE_FUZZERS "With the tests, build the fuzzers; needs Clang" OFF)
option(CFSCOPE_INSTALL "Add install rules" ${PROJECT_IS_TOP_LEVEL})
option(CFSCOPE_BATCHES "Compile each folder as one file" ON)
option(CFSCOPE_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
# There are no C++ modules here, and looking for them needs a program that not every Clang comes with.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
include(GNUInstallDirs)

if(EMSCRIPTEN)
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
  add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=8MB)
endif()

# Where libraries may be, besides the system's own folders. build.sh names its conda environment in CMAKE_PREFIX_PATH.
cmake_path(CONVERT "$ENV{CMAKE_PREFIX_PATH}" TO_CMAKE_PATH_LIST cfscope_prefixes)
list(APPEND cfscope_prefixes ${CMAKE_PREFIX_PATH} $ENV{CONDA_PREFIX})

# Gives a target a library that consists of headers alone. The headers are copied, so that a cross build sees no other
# header of this system.
# Further arguments name files or folders that lie beside the header at `path`.
function(cfscope_headers target variable path)
  list(TRANSFORM cfscope_prefixes APPEND /include OUTPUT_VARIABLE folders)
  find_path(${variable} ${path} HINTS ${folders} /usr/include /usr/local/include /opt/homebrew/include /opt/local/include
            PATH_SUFFIXES stb utf8cpp REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  string(REGEX REPLACE "/.*" "" top ${path})
  foreach(name ${top} ${ARGN})
    # Homebrew's include folder holds links, and a copy of a link would lead nowhere.
    file(REAL_PATH ${${variable}}/${name} real)
    file(COPY ${real} DESTINATION headers FOLLOW_SYMLINK_CHAIN)
  endforeach()
  target_include_directories(${target} SYSTEM PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/headers>)
endfunction()

function(cfscope_warnings target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra $<$<BOOL:${CFSCOPE_WERROR}>:-Werror>)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
    # GCC 12 raises this on plain uses of std::string.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# Compiles the files of each folder as one, which takes a third of the time: most of it goes on the templates
# that they share. So a name in an anonymous namespace must be unique within its folder.
function(cfscope_batches target)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${CFSCOPE_BATCHES} UNITY_BUILD_MODE GROUP)
  # GCC takes a batch's files for headers.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()

add_subdirectory(engine)
if(CFSCOPE_CLI OR CFSCOPE_INTERFACE OR CFSCOPE_TESTS)
  add_subdirectory(app)
endif()
if(EMSCRIPTEN AND CFSCOPE_INTERFACE)
  add_subdirectory(web)
endif()
if(CFSCOPE_TESTS)
  add_subdirectory(tests)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
  set(CPACK_PACKAGE_CONTACT "The cfscope authors" CACHE STRING "Who maintains the .deb, as Name <address>")
  set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/.tools/debian_package.cmake)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libgl1)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libgmp-dev)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The cfscope command, the desktop program, and the C++ library with its headers.")
  include(CPack)
endif()
