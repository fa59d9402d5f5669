#include "ui/fonts.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <span>

#include "cfscope/utf8.h"
#include "ui/graphics.h"

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

namespace cfscope {
namespace {

constexpr int kRulerPixels = 8;
constexpr size_t kMostFaces = 40;
constexpr float kAscentShare = 0.8F;
constexpr int kSystemRulerEm = 64;
constexpr size_t kMostSystemWidths = 10'000;
constexpr int kWidestLettering = 4096;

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

bool fontHas(const unsigned char* file, char32_t code) {
  stbtt_fontinfo font;
  return stbtt_InitFont(&font, file, 0) != 0 && stbtt_FindGlyphIndex(&font, static_cast<int>(code)) != 0;
}

int emOf(int pixels) { return static_cast<int>(std::lround(static_cast<float>(pixels) / kHeightPerEm)); }

std::string validUtf8(std::string_view text) { return encodeUtf8(decodeUtf8(text)); }

}  // namespace

bool Fonts::has(char32_t code) {
  if (code < 0x80 || present_.count(code) != 0) return true;
  const bool found = missing_.count(code) == 0 && (fontHas(kRegular, code) || fontHas(kSymbols, code));
  (found ? present_ : missing_).insert(code);
  return found;
}

bool Fonts::hasAll(std::string_view text) {
  bool all = true;
  for (const char32_t code : isAscii(text) ? std::u32string() : decodeUtf8(text)) all = has(code) && all;
  return all;
}

Bitmap Fonts::setBySystem(const std::string& text, bool bold, int em) {
  // Marks above and below, and ink beyond the advance, need room.
  Bitmap bitmap;
  bitmap.left = em / 2;
  bitmap.baseline = 3 * em / 2;
  bitmap.width = std::min(static_cast<int>(system_.advance(text, bold, em)) + em + 1, kWidestLettering);
  bitmap.height = 9 * em / 4;
  bitmap.colour.resize(static_cast<size_t>(bitmap.width) * bitmap.height);
  system_.draw(text, bold, em, bitmap);
  return bitmap;
}

const Lettering* Fonts::lettering(std::string_view text, bool bold, int pixels) {
  if (hasAll(text)) return nullptr;
  const std::string valid = validUtf8(text);
  Lettering& line = letterings_[{valid, bold, pixels}];
  line.lastUsed = frame_;
  if (line.texture != nullptr) return &line;
  const Bitmap bitmap = setBySystem(valid, bold, emOf(pixels));
  std::vector<unsigned char> rgba(4 * bitmap.colour.size(), 0xff);
  for (size_t i = 0; i < bitmap.colour.size(); ++i) rgba[4 * i + 3] = bitmap.colour[i];
  // It must stay within the width that the layout was given, which is that of its words, each in its own font.
  const float allowed = width(text, bold) * static_cast<float>(pixels) / kHeightPerEm + 1;
  const float squeeze = allowed / std::max(system_.advance(valid, bold, emOf(pixels)), allowed);
  line.texture = makeTexture(rgba.data(), bitmap.width, bitmap.height);
  line.offset = {-squeeze * static_cast<float>(bitmap.left), -static_cast<float>(bitmap.baseline)};
  line.size = {squeeze * static_cast<float>(bitmap.width), static_cast<float>(bitmap.height)};
  return &line;
}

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

  // ImGui's text field takes one glyph at a time, so there the system sets each character by itself.
  std::vector<std::pair<int, Bitmap>> borrowed;
  ImFont* font = face.atlas->Fonts[0];
  for (const char32_t code : face.characters) {
    if (has(code)) continue;
    const std::string letter = encodeUtf8({&code, 1});
    const Bitmap bitmap = setBySystem(letter, bold, emOf(pixels));
    const ImVec2 offset(-static_cast<float>(bitmap.left),
                        std::round(kAscentShare * static_cast<float>(pixels)) - static_cast<float>(bitmap.baseline));
    borrowed.emplace_back(
        face.atlas->AddCustomRectFontGlyph(font, static_cast<ImWchar>(code), bitmap.width, bitmap.height,
                                           system_.advance(letter, bold, emOf(pixels)), offset),
        bitmap);
  }
  face.atlas->Build();
  for (const auto& [index, bitmap] : borrowed) {
    const ImFontAtlasCustomRect& place = *face.atlas->GetCustomRectByIndex(index);
    for (int y = 0; y < bitmap.height && place.IsPacked(); ++y) {
      std::copy_n(&bitmap.colour[y * bitmap.width], bitmap.width,
                  face.atlas->TexPixelsAlpha8 + (place.Y + y) * face.atlas->TexWidth + place.X);
    }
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
  if (!hasAll(text)) {
    // Word by word, so that a line is as wide as the words that were fitted into it.
    const size_t middle = text.rfind(' ', text.size() / 2);
    const size_t end = (middle == std::string_view::npos ? text.find(' ') : middle) + 1;
    if (end > 0 && end < text.size()) return width(text.substr(0, end), bold) + width(text.substr(end), bold);
    const auto [known, added] = systemWidths_.try_emplace({std::string(text), bold});
    if (added) known->second = system_.advance(validUtf8(text), bold, kSystemRulerEm) / kSystemRulerEm;
    return known->second;
  }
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
  for (auto line = letterings_.begin(); line != letterings_.end();) {
    const bool stale = line->second.lastUsed != frame_;
    if (stale) deleteTexture(line->second.texture);
    line = stale ? letterings_.erase(line) : std::next(line);
  }
  if (systemWidths_.size() > kMostSystemWidths) systemWidths_.clear();
  ++frame_;
}

void Fonts::dropTextures() {
  for (auto& [key, face] : faces_) retired_.push_back(std::move(face.atlas));
  faces_.clear();
  // No lettering has been used since the last frame ended.
  endFrame();
}

}  // namespace cfscope
