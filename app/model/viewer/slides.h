// A range of steps, or a lesson, as slides of one size. A viewer of its own is taken through them, so each slide has
// the figures that the screen would have.
#pragma once

#include "model/lesson/place.h"
#include "model/share/exports.h"
#include "model/share/zip.h"

namespace cfscope {

constexpr size_t kMaxSlides = 200;
constexpr Point kSlideSize{960, 540};

/// Makes the bytes of a PNG file. The figure is made on the canvas that it is given.
using PngWriter = std::function<std::string(const std::function<Figure(Canvas&)>&)>;

struct SlideOrder {
  enum class Format { Latex, Svg, Png };
  Format format = Format::Latex;
  /// The text of a lesson. Without one, the slides go from the place's step to the last.
  std::string lesson = {};
  Place place = {};
  size_t lastStep = 0;
  PngWriter toPng = {};
};

class Slides {
 public:
  /// This and work() throw Error if there would be too many slides, or if an expression is faulty.
  explicit Slides(SlideOrder order);
  Slides(Slides&&) noexcept;
  Slides& operator=(Slides&&) noexcept;
  ~Slides();

  /// Does a short piece of work. False once all slides are made.
  bool work();
  size_t made() const;
  /// One Beamer file, or a numbered picture for each slide.
  std::vector<NamedFile> files() const;

 private:
  struct Show;
  std::unique_ptr<Show> show_;
};

}  // namespace cfscope
