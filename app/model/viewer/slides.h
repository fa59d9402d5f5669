// Exports a range of steps, or a lesson, as slides of one size. A second, hidden Viewer steps through them, so each
// slide has the same figures that the screen would show.
#pragma once

#include "model/lesson/place.h"
#include "model/share/exports.h"
#include "model/share/zip.h"

namespace cfscope {

constexpr size_t kMaxSlides = 200;
constexpr Point kSlideSize{960, 540};

/// A function that returns the bytes of a PNG file. It calls its argument with a canvas, to get the figure to draw.
using PngWriter = std::function<std::string(const std::function<Figure(Canvas&)>&)>;

struct SlideOrder {
  enum class Format { Latex, Svg, Png };
  Format format = Format::Latex;
  /// The text of the lesson to export. If it is empty, the slides go from `place.step` to `lastStep` instead.
  std::string lesson = {};
  Place place = {};
  size_t lastStep = 0;
  PngWriter toPng = {};
};

class Slides {
 public:
  /// The constructor and work() throw Error if there would be more than kMaxSlides slides, or an expression is invalid.
  explicit Slides(SlideOrder order);
  Slides(Slides&&) noexcept;
  Slides& operator=(Slides&&) noexcept;
  ~Slides();

  /// Does one slice of work. Returns false once all the slides are made.
  bool work();
  size_t made() const;
  /// Returns the finished slides: one LaTeX file for Beamer, or a numbered SVG or PNG file for each slide.
  std::vector<NamedFile> files() const;

 private:
  struct Show;
  std::unique_ptr<Show> show_;
};

}  // namespace cfscope
