#include "ui/graphics.h"

#ifdef __EMSCRIPTEN__
#include <GLES2/gl2.h>
#else
#include <GLFW/glfw3.h>
// ImGui's renderer looks up OpenGL's functions when it starts. By using its loader too, we need neither OpenGL's
// headers nor its library in order to build.
#include <imgui_impl_opengl3_loader.h>
#endif
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <cmath>
#include <vector>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace cfscope {
namespace {

/// The values of GL_FRAMEBUFFER and GL_COLOR_ATTACHMENT0.
constexpr GLenum kFramebuffer = 0x8d40;
constexpr GLenum kFirstAttachment = 0x8ce0;
constexpr GLint kNearest = 0x2600;

#ifndef __EMSCRIPTEN__
/// Calls an OpenGL function that ImGui's renderer has not looked up.
template <typename... Arguments>
void callGl(const char* name, Arguments... arguments) {
  reinterpret_cast<void (*)(Arguments...)>(glfwGetProcAddress(name))(arguments...);
}
void glGenFramebuffers(GLsizei count, GLuint* names) { callGl("glGenFramebuffers", count, names); }
void glDeleteFramebuffers(GLsizei count, const GLuint* names) { callGl("glDeleteFramebuffers", count, names); }
void glBindFramebuffer(GLenum target, GLuint name) { callGl("glBindFramebuffer", target, name); }
void glFramebufferTexture2D(GLenum target, GLenum attachment, GLenum kind, GLuint texture, GLint level) {
  callGl("glFramebufferTexture2D", target, attachment, kind, texture, level);
}
#endif

/// Draws with the font atlas sampled at its nearest pixels. With ImGui's own smooth sampling, the look of a glyph would
/// depend slightly on its place in the atlas, and so on what had been drawn earlier.
void render(ImDrawData& data) {
  for (ImTextureData* texture : *data.Textures) {
    if (texture->Status != ImTextureStatus_WantCreate) continue;
    ImGui_ImplOpenGL3_UpdateTexture(texture);
    glBindTexture(GL_TEXTURE_2D, static_cast<GLuint>(texture->TexID));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, kNearest);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, kNearest);
  }
  ImGui_ImplOpenGL3_RenderDrawData(&data);
}

}  // namespace

void startRenderer(const char* shaderVersion) { ImGui_ImplOpenGL3_Init(shaderVersion); }
void stopRenderer() { ImGui_ImplOpenGL3_Shutdown(); }
void beginRendererFrame() { ImGui_ImplOpenGL3_NewFrame(); }

void drawToWindow(ImDrawData* data, ImVec4 background) {
  glClearColor(background.x, background.y, background.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  render(*data);
}

float pictureScale(float area) {
  constexpr float kComfortablePixels = 16e6F;
  return std::clamp(std::sqrt(kComfortablePixels / area), 1.F, 2.F);
}

std::string drawToPng(ImDrawList& list, int width, int height) {
  // A picture may be larger than any texture, so it is drawn a tile at a time.
  constexpr int kTile = 1024;
  GLuint target = 0;
  glGenTextures(1, &target);
  glBindTexture(GL_TEXTURE_2D, target);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, kTile, kTile, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  GLuint framebuffer = 0;
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(kFramebuffer, framebuffer);
  glFramebufferTexture2D(kFramebuffer, kFirstAttachment, GL_TEXTURE_2D, target, 0);

  ImDrawData data;
  data.Valid = true;
  data.DisplaySize = {kTile, kTile};
  data.FramebufferScale = {1, 1};
  data.Textures = &ImGui::GetIO().Fonts->TexList;
  data.AddDrawList(&list);
  std::vector<unsigned char> tile(size_t{4} * kTile * kTile);
  std::vector<unsigned char> pixels(size_t{3} * width * height);
  for (int top = 0; top < height; top += kTile) {
    for (int left = 0; left < width; left += kTile) {
      data.DisplayPos = {static_cast<float>(left), static_cast<float>(top)};
      render(data);
      glReadPixels(0, 0, kTile, kTile, GL_RGBA, GL_UNSIGNED_BYTE, tile.data());
      for (int y = 0; y < std::min(kTile, height - top); ++y) {
        for (int x = 0; x < std::min(kTile, width - left); ++x) {
          // OpenGL numbers rows from the bottom, but a PNG starts at the top.
          std::copy_n(&tile[4 * ((kTile - 1 - y) * kTile + x)], 3, &pixels[size_t{3} * ((top + y) * width + left + x)]);
        }
      }
    }
  }

  glBindFramebuffer(kFramebuffer, 0);
  glDeleteFramebuffers(1, &framebuffer);
  glDeleteTextures(1, &target);

  std::string file;
  const auto append = [](void* text, void* bytes, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  };
  stbi_write_png_to_func(append, &file, width, height, 3, pixels.data(), 3 * width);
  return file;
}

}  // namespace cfscope
