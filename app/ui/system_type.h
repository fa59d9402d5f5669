// The fonts of the browser or the desktop, for text that ours lack. They also join and order its letters.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

struct Bitmap {
  int width = 0;
  int height = 0;
  /// Where the text's baseline starts, on the left.
  int left = 0;
  int baseline = 0;
  /// How much ink each pixel has, row by row from the top.
  std::vector<unsigned char> colour;
};

/// Text is one line of valid UTF-8, and sizes are in pixels.
class SystemType {
 public:
  virtual ~SystemType() = default;

  virtual float advance(const std::string& text, bool bold, int em) = 0;
  /// Into a blank bitmap.
  virtual void draw(const std::string& text, bool bold, int em, Bitmap& bitmap) = 0;
};

}  // namespace cfscope
