find_program(CFSCOPE_NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(CFSCOPE_ESBUILD esbuild REQUIRED NO_CMAKE_FIND_ROOT_PATH)
function(require_version name program least)
  execute_process(COMMAND ${program} --version OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "[0-9.]+" version "${output}")
  if(version VERSION_LESS least)
    message(FATAL_ERROR "The page needs ${name} ${least} or later, and ${program} is ${version}. "
                        "CFSCOPE_TOOLS=conda ./build.sh fetches a newer one.")
  endif()
endfunction()
require_version(Node ${CFSCOPE_NODE} 18)
# The first with --alias.
require_version(esbuild ${CFSCOPE_ESBUILD} 0.16.5)

# `name` is a folder here, with C++ that gives JavaScript its functions and the JavaScript that uses them.
function(add_runtime name result library)
  add_executable(cfscope_${name}_runtime ${name}/bindings.cpp)
  target_link_libraries(cfscope_${name}_runtime PRIVATE ${library})
  target_link_options(cfscope_${name}_runtime PRIVATE --bind --no-entry -sMODULARIZE=1 -sENVIRONMENT=web -sFILESYSTEM=0
                      -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm)
  cfscope_warnings(cfscope_${name}_runtime)
  file(GLOB files CONFIGURE_DEPENDS ${name}/*)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/${result}
    COMMAND ${CFSCOPE_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/assemble.mjs ${name} ${PROJECT_BINARY_DIR} ${CFSCOPE_ESBUILD} ${PROJECT_VERSION}
    DEPENDS cfscope_${name}_runtime assemble.mjs runtime.js ${files} ${PROJECT_BINARY_DIR}/NOTICES.txt VERBATIM)
  add_custom_target(cfscope_${name} ALL DEPENDS ${PROJECT_BINARY_DIR}/${result})
endfunction()

add_runtime(page index.html cfscope_opengl)
add_runtime(module package/index.js cfscope_model)
