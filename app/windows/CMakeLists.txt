# Gives each Windows program its icon, UTF-8 text and an 8 MB stack, as on Linux. The programs are linked statically, so
# that no DLL has to be shipped with them.
find_program(CFSCOPE_RSVG_CONVERT rsvg-convert REQUIRED)
find_program(CFSCOPE_ICOTOOL icotool REQUIRED)
set(drawing ${CMAKE_CURRENT_SOURCE_DIR}/../ui/cfscope.svg)
foreach(size 16 24 32 48 256)
  add_custom_command(OUTPUT ${size}.png COMMAND ${CFSCOPE_RSVG_CONVERT} -w ${size} -o ${size}.png ${drawing} DEPENDS ${drawing} VERBATIM)
  list(APPEND pictures ${size}.png)
endforeach()
add_custom_command(OUTPUT cfscope.ico COMMAND ${CFSCOPE_ICOTOOL} -c -o cfscope.ico ${pictures} DEPENDS ${pictures} VERBATIM)

add_library(cfscope_windows OBJECT program.rc streams.cpp)
set_source_files_properties(program.rc PROPERTIES
  OBJECT_DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/cfscope.ico;${CMAKE_CURRENT_SOURCE_DIR}/program.manifest")
target_include_directories(cfscope_windows PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
cfscope_warnings(cfscope_windows)
foreach(program cfscope_cli cfscope_desktop)
  if(TARGET ${program})
    target_sources(${program} PRIVATE $<TARGET_OBJECTS:cfscope_windows>)
    target_link_options(${program} PRIVATE -static -s -Wl,--stack,8388608)
  endif()
endforeach()
