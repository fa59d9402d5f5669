// All that the interface asks of OpenGL.
#pragma once

#include <imgui.h>

#include <string>

namespace cfscope {

/// Frames may be drawn between these two, with one OpenGL context.
void startRenderer(const char* shaderVersion);
void stopRenderer();
void beginRendererFrame();

/// Draws ImGui's frame into the window, on this background.
void drawToWindow(ImDrawData* data, ImVec4 background);
/// Draws off screen and returns a PNG file. The size is in pixels.
std::string drawToPng(ImDrawList& list, int width, int height);
/// Pixels to a unit, for a figure of this area: fewer for a large one, but never too few to read.
float pictureScale(float area);

}  // namespace cfscope
