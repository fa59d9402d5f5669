find_program(CFSCOPE_NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(CFSCOPE_ESBUILD esbuild REQUIRED NO_CMAKE_FIND_ROOT_PATH)

# `name` is a folder here, with C++ that gives JavaScript its functions and the JavaScript that uses them.
function(add_runtime name result library)
  add_executable(cfscope_${name}_runtime ${name}/bindings.cpp)
  target_link_libraries(cfscope_${name}_runtime PRIVATE ${library})
  target_link_options(cfscope_${name}_runtime PRIVATE --bind --no-entry -sMODULARIZE=1 -sENVIRONMENT=web -sFILESYSTEM=0
                      -sDYNAMIC_EXECUTION=0 ${ARGN})
  cfscope_warnings(cfscope_${name}_runtime)
  file(GLOB files CONFIGURE_DEPENDS ${name}/*)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/${result}
    COMMAND ${CFSCOPE_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/assemble.mjs ${name} ${PROJECT_BINARY_DIR} ${CFSCOPE_ESBUILD} ${PROJECT_VERSION}
    DEPENDS cfscope_${name}_runtime assemble.mjs ${files} ${PROJECT_BINARY_DIR}/NOTICES.txt VERBATIM)
  add_custom_target(cfscope_${name} ALL DEPENDS ${PROJECT_BINARY_DIR}/${result})
endfunction()

add_runtime(page index.html cfscope_ui -sUSE_GLFW=3)
add_runtime(module package/index.js cfscope_model)
