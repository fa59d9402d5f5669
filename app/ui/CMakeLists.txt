set(CFSCOPE_IMGUI_DIR "" CACHE PATH "The source of Dear ImGui 1.92.2")
if(NOT EXISTS ${CFSCOPE_IMGUI_DIR}/imgui.cpp)
  message(FATAL_ERROR "Set CFSCOPE_IMGUI_DIR to the source of Dear ImGui 1.92.2, or use ./build.sh, which fetches it.")
endif()
set(imgui ${CFSCOPE_IMGUI_DIR})
add_library(imgui STATIC ${imgui}/imgui.cpp ${imgui}/imgui_draw.cpp ${imgui}/imgui_tables.cpp ${imgui}/imgui_widgets.cpp
                         ${imgui}/misc/cpp/imgui_stdlib.cpp)
target_include_directories(imgui SYSTEM PUBLIC ${imgui} ${imgui}/backends ${imgui}/misc/cpp)
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_DEMO_WINDOWS
                           IMGUI_DISABLE_DEFAULT_FONT IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS IMGUI_DISABLE_FILE_FUNCTIONS
                           IMGUI_DISABLE_OBSOLETE_FUNCTIONS)

# The fonts are cut down to the characters that may be shown, and compiled in. Each system installs fonts in different
# folders, so search all the usual ones.
list(TRANSFORM cfscope_prefixes APPEND /fonts OUTPUT_VARIABLE conda_fonts)
foreach(root ${conda_fonts} /usr/share/fonts /usr/local/share/fonts $ENV{HOME}/.local/share/fonts $ENV{HOME}/.fonts /Library/Fonts $ENV{HOME}/Library/Fonts)
  file(GLOB below ${root}/*[Ii]nter* ${root}/*/*[Ii]nter* ${root}/*[Dd]eja* ${root}/*/*[Dd]eja* ${root}/[OT]TF)
  list(APPEND font_folders ${root} ${below})
endforeach()
foreach(font REGULAR:Inter-Regular BOLD:Inter-SemiBold SYMBOLS:DejaVuSans)
  string(REGEX MATCH "(.*):(.*)" font ${font})
  find_file(CFSCOPE_FONT_${CMAKE_MATCH_1} NAMES ${CMAKE_MATCH_2}.otf ${CMAKE_MATCH_2}.ttf PATHS ${font_folders} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
endforeach()
find_program(CFSCOPE_PYFTSUBSET pyftsubset REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(letters 20-7E,A0-17F,218-21B,2C6,2DA,305,370-3FF,400-45F,490-491,1D4F,2010-2027,2032-2033,2039-203A,2044,2070-209C,20AC,2150-215E)
set(symbols 2190-2195,2208,2212-221E,2248,2260-2265,22C5,22EF,2308-230B,25B2,25BC,2713,FFFD)
foreach(face REGULAR BOLD SYMBOLS)
  set(characters ${symbols})
  if(NOT face STREQUAL SYMBOLS)
    string(APPEND characters ,${letters})
  endif()
  add_custom_command(OUTPUT font_${face}.inc
    COMMAND ${CFSCOPE_PYFTSUBSET} ${CFSCOPE_FONT_${face}} --unicodes=${characters} --layout-features= --no-hinting
            --drop-tables+=FFTM,MATH --output-file=font_${face}.bin
    COMMAND ${CMAKE_COMMAND} -DFROM=font_${face}.bin -DTO=font_${face}.inc -P ${CMAKE_CURRENT_SOURCE_DIR}/bytes.cmake
    DEPENDS bytes.cmake ${CFSCOPE_FONT_${face}} VERBATIM)
  list(APPEND fonts font_${face}.inc)
endforeach()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/graphics\\.cpp$")
add_library(cfscope_ui STATIC ${sources} ${fonts})
target_include_directories(cfscope_ui SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(cfscope_ui PUBLIC cfscope_model imgui)
cfscope_warnings(cfscope_ui)
cfscope_batches(cfscope_ui)

# cfscope_ui leaves out graphics.cpp, so that each program can choose an implementation of graphics.h. The desktop
# program and the page link cfscope_opengl, below. The tests have their own, which draws nothing.
if(NOT CFSCOPE_INTERFACE)
  return()
endif()
add_library(imgui_backends STATIC ${imgui}/backends/imgui_impl_opengl3.cpp)
target_link_libraries(imgui_backends PUBLIC imgui)
if(NOT EMSCRIPTEN)
  set(CFSCOPE_GLFW_DIR "" CACHE PATH "The source of GLFW, to build in instead of the system's")
  if(CFSCOPE_GLFW_DIR)
    set(GLFW_BUILD_DOCS OFF CACHE BOOL "")
    add_subdirectory(${CFSCOPE_GLFW_DIR} glfw EXCLUDE_FROM_ALL)
  else()
    find_package(glfw3 3.3 REQUIRED)
  endif()
  target_sources(imgui_backends PRIVATE ${imgui}/backends/imgui_impl_glfw.cpp)
  target_link_libraries(imgui_backends PUBLIC glfw ${CMAKE_DL_LIBS})
  target_compile_definitions(imgui_backends PUBLIC GLFW_INCLUDE_NONE)
endif()
add_library(cfscope_opengl OBJECT graphics.cpp)
cfscope_headers(cfscope_opengl CFSCOPE_STB_DIR stb_image_write.h)
target_link_libraries(cfscope_opengl PUBLIC cfscope_ui imgui_backends)
cfscope_warnings(cfscope_opengl)
