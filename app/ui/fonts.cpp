#include "ui/fonts.h"

#include <imgui_internal.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <span>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

/// Text is measured at this font size, and the width is then scaled. At so large a size ImGui looks up a glyph's width
/// without drawing the glyph.
constexpr float kRulerPixels = 128;
constexpr int kSystemRulerEm = 64;
constexpr size_t kMostSystemWidths = 10'000;
/// The limit in pixels for a bitmap of a line of text. It must fit in a phone's largest texture, which is 4,096 wide.
constexpr int kWidestLettering = 4000;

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

/// Adds a font file as a new font or, if `merged`, as a source of the glyphs that the last font lacks.
ImFont* addFontFile(std::span<const unsigned char> file, bool merged) {
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.MergeMode = merged;
  // Painter::text relies on glyphs that are drawn at twice the screen's horizontal resolution.
  config.OversampleH = 2;
  // The cast is safe, since ImGui only reads the file.
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<unsigned char*>(file.data()),
                                                    static_cast<int>(file.size()), 0, &config);
}

/// Copies a bitmap into the font atlas as white letters, and returns its place there.
ImFontAtlasRectId addToAtlas(ImFontAtlas& atlas, const Bitmap& bitmap) {
  ImFontAtlasRect room;
  const ImFontAtlasRectId place = atlas.AddCustomRect(bitmap.width, bitmap.height, &room);
  if (place == ImFontAtlasRectId_Invalid) return place;
  ImTextureData& texture = *atlas.TexData;
  ImFontAtlasTextureBlockConvert(bitmap.coverage.data(), ImTextureFormat_Alpha8, bitmap.width,
                                 static_cast<unsigned char*>(texture.GetPixelsAt(room.x, room.y)), texture.Format,
                                 texture.GetPitch(), bitmap.width, bitmap.height);
  return place;
}

int emOf(float pixels) { return static_cast<int>(std::lround(pixels / kHeightPerEm)); }

std::string validUtf8(std::string_view text) { return encodeUtf8(decodeUtf8(text)); }

}  // namespace

Fonts::Fonts(SystemType& system) : system_(system) {
  static ImFontLoader systemLoader;
  systemLoader.FontBakedLoadGlyph = loadSystemGlyph;
  ImFontConfig systemSource;
  systemSource.FontLoader = &systemLoader;
  systemSource.MergeMode = true;
  ImGui::GetIO().UserData = this;
  for (const bool bold : {false, true}) {
    fonts_.at(bold ? 1 : 0) = bold ? addFontFile(kBold, false) : addFontFile(kRegular, false);
    addFontFile(kSymbols, true);
    ImGui::GetIO().Fonts->AddFont(&systemSource);
  }
}

/// ImGui calls this function for each character in a text field that our own fonts lack. Elsewhere the system draws
/// such a line whole, as one bitmap, but ImGui's text field needs one glyph at a time.
bool Fonts::loadSystemGlyph(ImFontAtlas* atlas, ImFontConfig* /*source*/, ImFontBaked* baked, void* /*unused*/,
                            ImWchar code, ImFontGlyph* glyph, float* advanceOnly) {
  if (code < 0x80) return false;
  Fonts& fonts = *static_cast<Fonts*>(ImGui::GetIO().UserData);
  const std::string letter = encodeUtf8(std::u32string(1, code));
  const float density = baked->RasterizerDensity;
  const int em = emOf(baked->Size * density);
  (advanceOnly != nullptr ? *advanceOnly : glyph->AdvanceX) = fonts.system_.advance(letter, false, em) / density;
  if (advanceOnly != nullptr) return true;
  const Bitmap bitmap = fonts.drawBySystem(letter, false, em);
  glyph->PackId = addToAtlas(*atlas, bitmap);
  glyph->Visible = 1;
  glyph->X0 = -static_cast<float>(bitmap.left) / density;
  glyph->Y0 = std::round(baked->Ascent) - static_cast<float>(bitmap.baseline) / density;
  glyph->X1 = glyph->X0 + static_cast<float>(bitmap.width) / density;
  glyph->Y1 = glyph->Y0 + static_cast<float>(bitmap.height) / density;
  return glyph->PackId != ImFontAtlasRectId_Invalid;
}

bool Fonts::hasAll(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](char byte) { return (byte & 0x80) == 0; })) return true;
  bool all = true;
  for (const char32_t code : decodeUtf8(text)) {
    if (code < 0x80 || (code <= IM_UNICODE_CODEPOINT_MAX && font(false).IsGlyphInFont(static_cast<ImWchar>(code)))) {
      continue;
    }
    missing_.insert(code);
    all = false;
  }
  return all;
}

Bitmap Fonts::drawBySystem(const std::string& text, bool bold, int em) {
  // The margins leave room for accents, and for strokes that reach past the ends of the text.
  Bitmap bitmap;
  bitmap.left = em / 2;
  bitmap.baseline = 3 * em / 2;
  bitmap.width = std::min(static_cast<int>(system_.advance(text, bold, em)) + em + 1, kWidestLettering);
  bitmap.height = 9 * em / 4;
  bitmap.coverage.resize(static_cast<size_t>(bitmap.width) * bitmap.height);
  system_.draw(text, bold, em, bitmap);
  return bitmap;
}

const Lettering* Fonts::lettering(std::string_view text, bool bold, int pixels) {
  if (hasAll(text)) return nullptr;
  const std::string valid = validUtf8(text);
  const auto [entry, added] = letterings_.try_emplace({valid, bold, pixels});
  Lettering& line = entry->second;
  line.lastFrame = ImGui::GetFrameCount();
  if (added) {
    const int em = emOf(static_cast<float>(pixels));
    const Bitmap bitmap = drawBySystem(valid, bold, em);
    // The room for this text comes from width(), which adds up its words one by one. Drawn whole in the system's font,
    // the text may be wider than that. If so, squeeze it to fit.
    const float allowed = width(text, bold) * static_cast<float>(pixels) / kHeightPerEm + 1;
    const float squeeze = allowed / std::max(system_.advance(valid, bold, em), allowed);
    line.place = addToAtlas(*ImGui::GetIO().Fonts, bitmap);
    line.offset = {-squeeze * static_cast<float>(bitmap.left), -static_cast<float>(bitmap.baseline)};
    line.size = {squeeze * static_cast<float>(bitmap.width), static_cast<float>(bitmap.height)};
  }
  return line.place == ImFontAtlasRectId_Invalid ? nullptr : &line;
}

float Fonts::width(std::string_view text, bool bold) {
  if (text.empty()) return 0;
  if (hasAll(text)) {
    const ImVec2 size = font(bold).CalcTextSizeA(kRulerPixels, FLT_MAX, 0, text.data(), text.data() + text.size());
    return size.x / kRulerPixels * kHeightPerEm;
  }
  // Split the text at a space and add the widths of the parts. Line wrapping adds up the widths of single words, and a
  // whole line must measure the same as that sum.
  const size_t middle = text.rfind(' ', text.size() / 2);
  const size_t end = (middle == std::string_view::npos ? text.find(' ') : middle) + 1;
  if (end > 0 && end < text.size()) return width(text.substr(0, end), bold) + width(text.substr(end), bold);
  const auto [known, added] = systemWidths_.try_emplace({std::string(text), bold});
  if (added) known->second = system_.advance(validUtf8(text), bold, kSystemRulerEm) / kSystemRulerEm;
  return known->second;
}

void Fonts::endFrame() {
  std::erase_if(letterings_, [](const auto& entry) {
    const Lettering& line = entry.second;
    const bool stale = line.lastFrame != ImGui::GetFrameCount();
    if (stale && line.place != ImFontAtlasRectId_Invalid) ImGui::GetIO().Fonts->RemoveCustomRect(line.place);
    return stale;
  });
  if (systemWidths_.size() > kMostSystemWidths) systemWidths_.clear();
}

}  // namespace cfscope
