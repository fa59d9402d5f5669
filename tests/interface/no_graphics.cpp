// Stands in for OpenGL, so that the real interface runs with no window.
#include <array>

#include "ui/graphics.h"

namespace cfscope {

void startRenderer(const char* /*shaderVersion*/) {}
void stopRenderer() {}
void beginRendererFrame() {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  if (atlas.IsBuilt()) return;
  // ImGui insists on a font of its own, though the interface draws with none of it.
  static constexpr std::array<ImWchar, 3> kSpaceAlone{' ', ' ', 0};
  ImFontConfig config;
  config.GlyphRanges = kSpaceAlone.data();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  atlas.AddFontDefault(&config);
  atlas.Build();
}

ImTextureID makeTexture(const unsigned char* /*rgba*/, int /*width*/, int /*height*/) {
  static char texture;
  return &texture;
}
void deleteTexture(ImTextureID /*texture*/) {}
void drawToWindow(ImDrawData* /*data*/, ImVec4 /*background*/) {}
std::string drawToPng(ImDrawList& /*list*/, int /*width*/, int /*height*/) { return "PNG"; }
float pictureScale(float /*area*/) { return 1; }

}  // namespace cfscope
