// The functions through which the interface uses OpenGL. The tests link their own versions, which draw nothing.
#pragma once

#include <imgui.h>

#include <string>

namespace cfscope {

/// Frames may be drawn only after startRenderer() and before stopRenderer(). The OpenGL context must stay the same in
/// between.
void startRenderer(const char* shaderVersion);
void stopRenderer();
void beginRendererFrame();

/// Clears the window to the `background` colour, and draws ImGui's frame into it.
void drawToWindow(ImDrawData* data, ImVec4 background);
/// Renders the draw list off screen, and returns the bytes of a PNG file. The width and height are in pixels.
std::string drawToPng(ImDrawList& list, int width, int height);
/// Returns the resolution at which to export a figure as a PNG, in pixels per unit of length. `area` is the figure's
/// width times its height. The result is 2, but falls as low as 1 to keep the PNG within 16 million pixels.
float pictureScale(float area);

}  // namespace cfscope
