// Stands in for OpenGL, so that the real interface runs with no window.
#include "ui/graphics.h"

namespace cfscope {

void startRenderer(const char* /*shaderVersion*/) {}
void stopRenderer() {}
void beginRendererFrame() { ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasTextures; }
void drawToWindow(ImDrawData* /*data*/, ImVec4 /*background*/) {}
std::string drawToPng(ImDrawList& /*list*/, int /*width*/, int /*height*/) { return "PNG"; }
float pictureScale(float /*area*/) { return 1; }

}  // namespace cfscope
