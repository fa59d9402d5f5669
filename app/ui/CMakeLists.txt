set(CFSCOPE_IMGUI_DIR "" CACHE PATH "The source of Dear ImGui 1.90.1")
if(NOT EXISTS ${CFSCOPE_IMGUI_DIR}/imgui.cpp)
  message(FATAL_ERROR "Set CFSCOPE_IMGUI_DIR to the source of Dear ImGui 1.90.1, or use ./build.sh, which fetches it.")
endif()
set(imgui ${CFSCOPE_IMGUI_DIR})
add_library(imgui STATIC ${imgui}/imgui.cpp ${imgui}/imgui_draw.cpp ${imgui}/imgui_tables.cpp ${imgui}/imgui_widgets.cpp
                         ${imgui}/misc/cpp/imgui_stdlib.cpp ${imgui}/backends/imgui_impl_opengl3.cpp)
target_include_directories(imgui SYSTEM PUBLIC ${imgui} ${imgui}/backends ${imgui}/misc/cpp)
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_DEMO_WINDOWS)
if(NOT EMSCRIPTEN)
  set(OpenGL_GL_PREFERENCE GLVND)
  find_package(OpenGL REQUIRED)
  find_package(glfw3 3.3 REQUIRED)
  target_sources(imgui PRIVATE ${imgui}/backends/imgui_impl_glfw.cpp)
  target_link_libraries(imgui PUBLIC glfw OpenGL::GL ${CMAKE_DL_LIBS})
endif()

# Copied, so that a wasm build sees no other system header.
find_file(CFSCOPE_STB_IMAGE_WRITE stb_image_write.h PATHS /usr/include /usr/local/include PATH_SUFFIXES stb
          REQUIRED NO_CMAKE_FIND_ROOT_PATH)
file(COPY ${CFSCOPE_STB_IMAGE_WRITE} DESTINATION stb)

# The fonts are cut down to the characters that may be shown, and compiled in.
set(font_folders /usr/share/fonts/opentype/inter /usr/share/fonts/truetype/dejavu $ENV{HOME}/Library/Fonts)
find_file(CFSCOPE_FONT_REGULAR Inter-Regular.otf PATHS ${font_folders} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_file(CFSCOPE_FONT_BOLD Inter-SemiBold.otf PATHS ${font_folders} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_file(CFSCOPE_FONT_SYMBOLS DejaVuSans.ttf PATHS ${font_folders} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_program(CFSCOPE_PYFTSUBSET pyftsubset HINTS /usr/bin REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(letters 20-7E,A0-17F,218-21B,2C6,2DA,305,370-3FF,400-45F,490-491,2010-2027,2039-203A,2044,2070-209C,20AC,2150-215E)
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
add_library(cfscope_ui STATIC ${sources} ${fonts})
target_include_directories(cfscope_ui SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR} ${CMAKE_CURRENT_BINARY_DIR}/stb)
target_link_libraries(cfscope_ui PUBLIC cfscope_model imgui)
cfscope_warnings(cfscope_ui)
cfscope_batches(cfscope_ui)
