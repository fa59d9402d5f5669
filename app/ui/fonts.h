// The fonts of the interface. ImGui draws each glyph at the size at which it is first needed.
// A line that has a character which our fonts lack is drawn by the system instead, and is kept as a picture.
#pragma once

#include <imgui.h>

#include <array>
#include <map>
#include <set>
#include <string_view>
#include <tuple>

#include "ui/system_type.h"

namespace cfscope {

/// ImGui measures a font from descender to ascender. For Inter that height is 1.21 ems.
constexpr float kHeightPerEm = 1.21F;

/// A line of text that the system has drawn into ImGui's font atlas.
struct Lettering {
  ImFontAtlasRectId place = ImFontAtlasRectId_Invalid;
  /// The top left corner of the text's bitmap, measured from the start of the baseline, and the bitmap's size. Both are
  /// in device pixels.
  ImVec2 offset;
  ImVec2 size;
  int lastFrame = 0;
};

class Fonts {
 public:
  /// Adds the fonts to the current ImGui context.
  explicit Fonts(SystemType& system);
  Fonts(const Fonts&) = delete;
  Fonts& operator=(const Fonts&) = delete;

  ImFont& font(bool bold) const { return *fonts_.at(bold ? 1 : 0); }
  /// Returns a bitmap of the text in the system's fonts, which stays valid until endFrame(). Returns null if our own
  /// fonts can draw the whole text, or if ImGui's font atlas has no room for the bitmap.
  const Lettering* lettering(std::string_view text, bool bold, int pixels);
  /// Returns the width of the text in ems.
  float width(std::string_view text, bool bold);

  /// Frees the bitmaps of text, made by lettering(), that this frame did not use.
  void endFrame();
  /// The characters that have been asked for and that our own fonts lack.
  const std::set<char32_t>& missing() const { return missing_; }

 private:
  static bool loadSystemGlyph(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* unused, ImWchar code,
                              ImFontGlyph* glyph, float* advanceOnly);
  bool hasAll(std::string_view text);
  Bitmap drawBySystem(const std::string& text, bool bold, int em);

  SystemType& system_;
  std::array<ImFont*, 2> fonts_{};
  std::map<std::tuple<std::string, bool, int>, Lettering> letterings_;
  std::map<std::pair<std::string, bool>, float> systemWidths_;
  std::set<char32_t> missing_;
};

}  // namespace cfscope
