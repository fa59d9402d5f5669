// Measures and draws text in the system's fonts on Linux and macOS, using Pango.
#include <pango/pangocairo.h>

#include <algorithm>

#include "desktop/system.h"

namespace cfscope {
namespace {

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(gpointer)>;

class PangoType final : public SystemType {
 public:
  explicit PangoType(std::function<void()> lacksFont) : lacksFont_(std::move(lacksFont)) {}

  float advance(const std::string& text, bool bold, int em) override {
    int width = 0;
    pango_layout_get_size(layOut(text, bold, em), &width, nullptr);
    return static_cast<float>(width) / PANGO_SCALE;
  }

  void draw(const std::string& text, bool bold, int em, Bitmap& bitmap) override {
    PangoLayout* layout = layOut(text, bold, em);
    if (pango_layout_get_unknown_glyphs_count(layout) > 0) lacksFont_();
    cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_A8, bitmap.width, bitmap.height);
    cairo_t* pen = cairo_create(surface);
    cairo_move_to(pen, bitmap.left, bitmap.baseline);
    pango_cairo_show_layout_line(pen, pango_layout_get_line_readonly(layout, 0));
    cairo_destroy(pen);
    cairo_surface_flush(surface);
    const unsigned char* rows = cairo_image_surface_get_data(surface);
    for (int y = 0; rows != nullptr && y < bitmap.height; ++y) {
      std::copy_n(rows + y * cairo_image_surface_get_stride(surface), bitmap.width, &bitmap.coverage[y * bitmap.width]);
    }
    cairo_surface_destroy(surface);
  }

 private:
  PangoLayout* layOut(const std::string& text, bool bold, int em) {
    // Set Pango up only on first use. It takes a moment to list the system's fonts, and usually they are never needed.
    if (!layout_) {
      const Owned<PangoContext> context(pango_font_map_create_context(pango_cairo_font_map_get_default()),
                                        g_object_unref);
      layout_.reset(pango_layout_new(context.get()));
      pango_layout_set_single_paragraph_mode(layout_.get(), TRUE);
    }
    PangoFontDescription* font = pango_font_description_from_string(bold ? "Inter, Sans Semi-Bold" : "Inter, Sans");
    pango_font_description_set_absolute_size(font, em * PANGO_SCALE);
    pango_layout_set_font_description(layout_.get(), font);
    pango_font_description_free(font);
    pango_layout_set_text(layout_.get(), text.c_str(), -1);
    return layout_.get();
  }

  std::function<void()> lacksFont_;
  Owned<PangoLayout> layout_{nullptr, g_object_unref};
};

}  // namespace

std::unique_ptr<SystemType> makeSystemType(std::function<void()> lacksFont) {
  return std::make_unique<PangoType>(std::move(lacksFont));
}

}  // namespace cfscope
