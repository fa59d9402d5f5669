// Type that is sharp at any size: each size in use gets an atlas of its own, made when first drawn.
#pragma once

#include <imgui.h>

#include <map>
#include <memory>
#include <set>
#include <string_view>
#include <vector>

namespace cfscope {

/// Inter's height from descender to ascender, which is what ImGui calls a font's size, over its em.
constexpr float kHeightPerEm = 1.21F;

class Fonts {
 public:
  /// A font this many device pixels high, with every character of the text, good until endFrame().
  ImFont* fontFor(std::string_view text, bool bold, int pixels);
  /// In ems.
  float width(std::string_view text, bool bold);

  /// Frees what the frame no longer needs.
  void endFrame();
  /// After the graphics context is lost, its textures are gone.
  void forgetTextures();
  /// The characters asked for that no font has.
  const std::set<char32_t>& missing() const { return missing_; }

 private:
  struct Face {
    std::unique_ptr<ImFontAtlas> atlas;
    std::set<char32_t> characters;
    std::vector<ImWchar> ranges;
    uint64_t lastUsed = 0;
  };
  ImFont* prepare(Face& face, std::string_view text, bool bold, int pixels);

  std::map<std::pair<bool, int>, Face> faces_;
  /// For measuring, by weight.
  std::map<bool, Face> rulers_;
  std::vector<std::unique_ptr<ImFontAtlas>> retired_;
  std::set<char32_t> missing_;
  uint64_t frame_ = 0;
};

}  // namespace cfscope
