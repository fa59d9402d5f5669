// Type that is sharp at any size: each size in use gets an atlas of its own, made when first drawn.
// A line with a character that our fonts lack is set by the system instead, and becomes a picture.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string_view>
#include <tuple>
#include <vector>

#include "ui/system_type.h"

namespace cfscope {

/// Inter's height from descender to ascender, which is what ImGui calls a font's size, over its em.
constexpr float kHeightPerEm = 1.21F;

/// A line set by the system, in device pixels from the start of its baseline.
struct Lettering {
  ImTextureID texture = nullptr;
  ImVec2 offset;
  ImVec2 size;
  uint64_t lastUsed = 0;
};

class Fonts {
 public:
  explicit Fonts(SystemType& system) : system_(system) {}

  /// A font this many device pixels high, with every character of the text, good until endFrame().
  ImFont* fontFor(std::string_view text, bool bold, int pixels);
  /// Null if our own fonts have the whole text. Good until endFrame().
  const Lettering* lettering(std::string_view text, bool bold, int pixels);
  /// In ems.
  float width(std::string_view text, bool bold);

  /// Frees what the frame no longer needs.
  void endFrame();
  /// Before the graphics context goes.
  void dropTextures();
  /// The characters asked for that our own fonts lack.
  const std::set<char32_t>& missing() const { return missing_; }

 private:
  struct Face {
    std::unique_ptr<ImFontAtlas> atlas;
    std::set<char32_t> characters;
    std::vector<ImWchar> ranges;
    uint64_t lastUsed = 0;
  };
  ImFont* prepare(Face& face, std::string_view text, bool bold, int pixels);
  bool has(char32_t code);
  bool hasAll(std::string_view text);
  Bitmap setBySystem(const std::string& text, bool bold, int em);

  SystemType& system_;
  std::map<std::pair<bool, int>, Face> faces_;
  /// For measuring, by weight.
  std::map<bool, Face> rulers_;
  std::vector<std::unique_ptr<ImFontAtlas>> retired_;
  std::map<std::tuple<std::string, bool, int>, Lettering> letterings_;
  std::map<std::pair<std::string, bool>, float> systemWidths_;
  std::set<char32_t> present_;
  std::set<char32_t> missing_;
  uint64_t frame_ = 0;
};

}  // namespace cfscope
