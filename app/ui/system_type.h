// Access to the fonts of the browser or the operating system, for characters that our own fonts lack. The system also
// joins and orders the letters of scripts such as Arabic.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

/// A picture of one line of text, in pixels.
struct Bitmap {
  int width = 0;
  int height = 0;
  /// The column and the row at which the text's baseline starts.
  int left = 0;
  int baseline = 0;
  /// How much of each pixel the letters cover, from 0 to 255, row by row from the top.
  std::vector<unsigned char> coverage;
};

/// Measures and draws text in the system's fonts. In both functions `text` is one line of valid UTF-8, and `em` is the
/// type size in pixels.
class SystemType {
 public:
  virtual ~SystemType() = default;

  /// Returns the width of the text in pixels.
  virtual float advance(const std::string& text, bool bold, int em) = 0;
  /// Draws the text into a blank bitmap whose size is already set.
  virtual void draw(const std::string& text, bool bold, int em, Bitmap& bitmap) = 0;
};

}  // namespace cfscope
