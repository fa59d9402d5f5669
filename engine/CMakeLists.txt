if(EMSCRIPTEN OR (MINGW AND CFSCOPE_GMP_DIR))
  add_subdirectory(cmake/gmp)
else()
  list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/cmake)
  find_package(CfscopeGMP REQUIRED)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(cfscope STATIC ${sources})
add_library(cfscope::cfscope ALIAS cfscope)

# Generate entries.inc, which lists the files in src/functions/entries. functions/table.cpp includes it, so a new file
# of functions is registered automatically.
file(GLOB entries RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/src/functions/entries CONFIGURE_DEPENDS src/functions/entries/*.cpp)
list(TRANSFORM entries REPLACE "(.*)\\.cpp" "CFSCOPE_ENTRIES(\\1)\n")
list(JOIN entries "" entries)
file(CONFIGURE OUTPUT entries.inc CONTENT "@entries@" @ONLY)
target_include_directories(cfscope PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

if(NOT EMSCRIPTEN)
  set_target_properties(cfscope PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
target_compile_features(cfscope PUBLIC cxx_std_20)
target_include_directories(cfscope
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src)
target_link_libraries(cfscope PUBLIC cfscope::gmp)
if(EMSCRIPTEN)
  # The engine throws its errors as WebAssembly exceptions. A program that links it needs the same flag to catch them.
  target_compile_options(cfscope INTERFACE $<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
  target_link_options(cfscope INTERFACE -fwasm-exceptions)
endif()
cfscope_warnings(cfscope)
cfscope_batches(cfscope)
# No public header includes utfcpp, so the installed library does not need it.
cfscope_headers(cfscope CFSCOPE_UTFCPP_DIR utf8.h utf8)

if(CFSCOPE_INSTALL AND NOT EMSCRIPTEN)
  include(CMakePackageConfigHelpers)
  set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/cfscope)
  write_basic_package_version_file(cfscopeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(TARGETS cfscope EXPORT cfscopeTargets)
  install(EXPORT cfscopeTargets NAMESPACE cfscope:: DESTINATION ${config_dir})
  install(FILES cmake/cfscopeConfig.cmake cmake/FindCfscopeGMP.cmake
                ${CMAKE_CURRENT_BINARY_DIR}/cfscopeConfigVersion.cmake DESTINATION ${config_dir})
  install(DIRECTORY include/cfscope TYPE INCLUDE)
  install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)
endif()
