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
/// Returns the pixels per layout unit for the PNG of a figure with this area, in square layout units. That is 2, or as
/// little as 1 for a figure that would otherwise have more than 16 million pixels.
float pictureScale(float area);

}  // namespace cfscope
