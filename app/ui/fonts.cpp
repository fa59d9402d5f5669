#include "ui/fonts.h"

#include <algorithm>
#include <cfloat>
#include <span>

#include "cfscope/utf8.h"
#include "ui/graphics.h"

namespace cfscope {
namespace {

constexpr int kRulerPixels = 8;
constexpr size_t kMostFaces = 40;

// NOLINTBEGIN(modernize-avoid-c-arrays): their sizes come from the generated files
const unsigned char kRegular[] = {
#include "font_REGULAR.inc"
};
const unsigned char kBold[] = {
#include "font_BOLD.inc"
};
const unsigned char kSymbols[] = {
#include "font_SYMBOLS.inc"
};
// NOLINTEND(modernize-avoid-c-arrays)

void addFont(ImFontAtlas& atlas, std::span<const unsigned char> file, int pixels, const ImWchar* ranges) {
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.MergeMode = !atlas.Fonts.empty();
  config.OversampleH = pixels < 36 && pixels != kRulerPixels ? 2 : 1;
  // ImGui only reads the file.
  atlas.AddFontFromMemoryTTF(const_cast<unsigned char*>(file.data()), static_cast<int>(file.size()),
                             static_cast<float>(pixels), &config, ranges);
}

bool isAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) == 0; });
}

}  // namespace

ImFont* Fonts::prepare(Face& face, std::string_view text, bool bold, int pixels) {
  face.lastUsed = frame_;
  const size_t before = face.characters.size();
  if (!face.atlas) {
    for (char32_t code = ' '; code < 0x7f; ++code) face.characters.insert(code);
    for (const char32_t code : std::u32string_view(U"−…·×∞π√→")) face.characters.insert(code);
  }
  const std::u32string codes = isAscii(text) ? std::u32string() : decodeUtf8(text);
  for (const char32_t code : codes) face.characters.insert(std::min<char32_t>(code, 0xfffd));
  if (face.atlas && face.characters.size() == before) return face.atlas->Fonts[0];

  // What is already drawn this frame still needs the old atlas.
  if (face.atlas) retired_.push_back(std::move(face.atlas));
  face.ranges.clear();
  for (const char32_t code : face.characters) face.ranges.insert(face.ranges.end(), 2, static_cast<ImWchar>(code));
  face.ranges.push_back(0);
  face.atlas = std::make_unique<ImFontAtlas>();
  face.atlas->Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
  addFont(*face.atlas, bold ? std::span<const unsigned char>(kBold) : std::span<const unsigned char>(kRegular), pixels,
          face.ranges.data());
  addFont(*face.atlas, kSymbols, pixels, face.ranges.data());
  face.atlas->Build();
  ImFont* font = face.atlas->Fonts[0];
  for (const char32_t code : codes) {
    if (code > 0xfffd || font->FindGlyphNoFallback(static_cast<ImWchar>(code)) == nullptr) missing_.insert(code);
  }
  return font;
}

ImFont* Fonts::fontFor(std::string_view text, bool bold, int pixels) {
  ImFont* font = prepare(faces_[{bold, pixels}], text, bold, pixels);
  ImFontAtlas& atlas = *font->ContainerAtlas;
  if (atlas.TexID == nullptr) {
    unsigned char* rgba = nullptr;
    int width = 0;
    int height = 0;
    atlas.GetTexDataAsRGBA32(&rgba, &width, &height);
    atlas.SetTexID(makeTexture(rgba, width, height));
    atlas.ClearTexData();
    atlas.ClearInputData();
    atlas.TexReady = true;
  }
  return font;
}

float Fonts::width(std::string_view text, bool bold) {
  if (text.empty()) return 0;
  const ImFont* ruler = prepare(rulers_[bold], text, bold, kRulerPixels);
  return ruler->CalcTextSizeA(ruler->FontSize, FLT_MAX, 0, text.data(), text.data() + text.size()).x / ruler->FontSize *
         kHeightPerEm;
}

void Fonts::endFrame() {
  while (faces_.size() > kMostFaces) {
    const auto oldest = std::min_element(faces_.begin(), faces_.end(), [](const auto& a, const auto& b) {
      return a.second.lastUsed < b.second.lastUsed;
    });
    retired_.push_back(std::move(oldest->second.atlas));
    faces_.erase(oldest);
  }
  for (const auto& atlas : retired_) {
    if (atlas->TexID != nullptr) deleteTexture(atlas->TexID);
  }
  retired_.clear();
  ++frame_;
}

void Fonts::forgetTextures() {
  faces_.clear();
  retired_.clear();
}

}  // namespace cfscope
