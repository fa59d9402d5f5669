// The content of a dialog, laid out from the top down.
#pragma once

#include "model/viewer/sharing.h"
#include "ui/frame.h"

namespace cfscope {

class Sheet {
 public:
  Sheet(Frame& drawn, const Box& box) : frame(drawn), viewer(drawn.viewer), box_(box), at_{box.x, box.y} {}

  Frame& frame;
  const Viewer& viewer;

  void heading(const std::string& text);
  void paragraph(const RichText& text, Type type = kBody);
  /// A term and what it means, side by side.
  void definition(const std::string& term, const std::string& meaning);
  /// Buttons and fields flow along a line, and wrap.
  void button(const std::string& id, const Button& button, Command command, float width = 0);
  /// With no width, it takes a line and shows its label above.
  void field(const std::string& id, const TextField& field, float width = 0);
  /// A field whose text the viewer keeps under its id, and which starts with `first`.
  TextField keptField(const std::string& id, const std::string& label, const std::string& first = "") const;
  void newLine();
  Box block(float height);
  /// The place of a button on the line.
  Box slot(float width);

  float width() const { return box_.w; }
  float height();

 private:
  Box box_;
  Point at_;
};

}  // namespace cfscope
