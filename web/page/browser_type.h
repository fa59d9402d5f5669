// Measures and draws text in the browser's fonts, by calling the Lettering object of lettering.js.
#pragma once

#include <emscripten/val.h>

#include "ui/system_type.h"

namespace cfscope {

class BrowserType final : public SystemType {
 public:
  explicit BrowserType(emscripten::val lettering) : lettering_(std::move(lettering)) {}

  float advance(const std::string& text, bool bold, int em) override {
    return lettering_.call<float>("advance", text, bold, em);
  }
  void draw(const std::string& text, bool bold, int em, Bitmap& bitmap) override {
    lettering_.call<void>(
        "draw", text, bold, em, bitmap.left, bitmap.baseline, bitmap.width,
        emscripten::val(emscripten::typed_memory_view(bitmap.coverage.size(), bitmap.coverage.data())));
  }

 private:
  emscripten::val lettering_;
};

}  // namespace cfscope
