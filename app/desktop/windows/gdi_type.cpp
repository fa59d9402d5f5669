// Measures and draws text in the system's fonts on Windows, using GDI and Uniscribe.
#include <algorithm>
#include <vector>

#include "desktop/system.h"
#include "desktop/windows/wide.h"

// usp10.h must come after windows.h, which wide.h includes.
#include <usp10.h>

namespace cfscope {
namespace {

int CALLBACK addFamily(const LOGFONTW* font, const TEXTMETRICW* /*metrics*/, DWORD kind, LPARAM families) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the convention of Windows
  auto& names = *reinterpret_cast<std::vector<std::wstring>*>(families);
  // Skip bitmap fonts, repeats of the previous name, and names that start with @, which are for vertical writing.
  if (kind != RASTER_FONTTYPE && font->lfFaceName[0] != L'@' && names.back() != font->lfFaceName) {
    names.emplace_back(font->lfFaceName);
  }
  return TRUE;
}

/// Returns whether the text runs from right to left, going by its first letter that has a direction.
bool runsRightToLeft(const std::wstring& text) {
  std::vector<WORD> kinds(text.size());
  GetStringTypeW(CT_CTYPE2, text.data(), static_cast<int>(text.size()), kinds.data());
  const auto letter = std::find_if(kinds.begin(), kinds.end(),
                                   [](WORD kind) { return kind == C2_LEFTTORIGHT || kind == C2_RIGHTTOLEFT; });
  return letter != kinds.end() && *letter == C2_RIGHTTOLEFT;
}

/// A line of text whose letters Uniscribe has joined and put in display order. It uses the font selected in `device`,
/// and other fonts for any characters which that font lacks.
class ShapedLine {
 public:
  ShapedLine(HDC device, const std::wstring& text) {
    const int length = static_cast<int>(text.size());
    const DWORD flags = SSA_GLYPHS | SSA_FALLBACK | SSA_LINK | (runsRightToLeft(text) ? SSA_RTL : 0);
    ScriptStringAnalyse(device, text.data(), length, 2 * length + 16, -1, flags, 0, nullptr, nullptr, nullptr, nullptr,
                        nullptr, &analysis_);
  }
  ShapedLine(const ShapedLine&) = delete;
  ShapedLine& operator=(const ShapedLine&) = delete;
  ~ShapedLine() { ScriptStringFree(&analysis_); }

  float width() const {
    const SIZE* size = analysis_ == nullptr ? nullptr : ScriptString_pSize(analysis_);
    return size == nullptr ? 0 : static_cast<float>(size->cx);
  }
  void draw(int left, int top) const {
    if (analysis_ != nullptr) ScriptStringOut(analysis_, left, top, 0, nullptr, 0, 0, FALSE);
  }

 private:
  SCRIPT_STRING_ANALYSIS analysis_ = nullptr;
};

class GdiType final : public SystemType {
 public:
  explicit GdiType(std::function<void()> lacksFont) : lacksFont_(std::move(lacksFont)) {
    LOGFONTW any{};
    any.lfCharSet = DEFAULT_CHARSET;
    EnumFontFamiliesExW(device_, &any, addFamily, reinterpret_cast<LPARAM>(&families_), 0);
  }
  GdiType(const GdiType&) = delete;
  GdiType& operator=(const GdiType&) = delete;
  ~GdiType() override { DeleteDC(device_); }

  float advance(const std::string& text, bool bold, int em) override {
    const std::wstring wide = widen(text);
    chooseFont(wide, bold, em);
    return ShapedLine(device_, wide).width();
  }

  void draw(const std::string& text, bool bold, int em, Bitmap& bitmap) override {
    const std::wstring wide = widen(text);
    if (!chooseFont(wide, bold, em)) lacksFont_();
    BITMAPINFO format{};
    format.bmiHeader = {sizeof format.bmiHeader, bitmap.width, -bitmap.height, 1, 32, BI_RGB, 0, 0, 0, 0, 0};
    void* pixels = nullptr;
    HBITMAP surface = CreateDIBSection(device_, &format, DIB_RGB_COLORS, &pixels, nullptr, 0);
    if (surface == nullptr) return;
    HGDIOBJ before = SelectObject(device_, surface);
    SetTextColor(device_, RGB(255, 255, 255));
    SetBkMode(device_, TRANSPARENT);
    TEXTMETRICW metrics{};
    GetTextMetricsW(device_, &metrics);
    ShapedLine(device_, wide).draw(bitmap.left, bitmap.baseline - metrics.tmAscent);
    GdiFlush();
    for (size_t i = 0; i < bitmap.coverage.size(); ++i) {
      bitmap.coverage[i] = static_cast<const RGBQUAD*>(pixels)[i].rgbGreen;
    }
    SelectObject(device_, before);
    DeleteObject(surface);
  }

 private:
  void select(const std::wstring& family, bool bold, int em) {
    DeleteObject(SelectObject(device_, CreateFontW(-em, 0, 0, 0, bold ? FW_SEMIBOLD : FW_NORMAL, FALSE, FALSE, FALSE,
                                                   DEFAULT_CHARSET, OUT_DEFAULT_PRECIS, CLIP_DEFAULT_PRECIS,
                                                   ANTIALIASED_QUALITY, DEFAULT_PITCH, family.c_str())));
  }

  /// Selects the font family that has the most of the text's characters. Windows falls back on other fonts for the
  /// rest. Returns false if some character is in no family at all.
  bool chooseFont(std::wstring text, bool bold, int em) {
    // Drop UTF-16 surrogates, since GDI cannot be asked whether a font has a character above U+FFFF.
    std::erase_if(text, [](wchar_t unit) { return unit >= 0xd800 && unit < 0xe000; });
    constexpr WORD kNoGlyph = 0xffff;
    std::vector<WORD> glyphs(text.size());
    std::vector<bool> found(text.size());
    const std::wstring* best = &families_.front();
    size_t most = 0;
    for (auto family = families_.begin(); family != families_.end() && most < text.size(); ++family) {
      select(*family, bold, em);
      if (GetGlyphIndicesW(device_, text.data(), static_cast<int>(text.size()), glyphs.data(),
                           GGI_MARK_NONEXISTING_GLYPHS) == GDI_ERROR) {
        continue;
      }
      for (size_t i = 0; i < text.size(); ++i) found[i] = found[i] || glyphs[i] != kNoGlyph;
      const size_t count = text.size() - std::count(glyphs.begin(), glyphs.end(), kNoGlyph);
      if (count > most) best = &*family;
      most = std::max(most, count);
    }
    select(*best, bold, em);
    return std::find(found.begin(), found.end(), false) == found.end();
  }

  std::function<void()> lacksFont_;
  HDC device_ = CreateCompatibleDC(nullptr);
  /// The font families to try, in order: those that Windows uses for its own interface, and then all installed ones.
  std::vector<std::wstring> families_{L"Segoe UI", L"Nirmala UI", L"Microsoft YaHei UI", L"Yu Gothic UI",
                                      L"Malgun Gothic"};
};

}  // namespace

std::unique_ptr<SystemType> makeSystemType(std::function<void()> lacksFont) {
  return std::make_unique<GdiType>(std::move(lacksFont));
}

}  // namespace cfscope
