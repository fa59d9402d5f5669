// A Sheet lays out and draws the contents of a dialog, from the top down, in the order in which they are added.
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
  /// Adds a word or phrase in bold, with its meaning beside it.
  void definition(const std::string& term, const std::string& meaning);
  /// Adds a button. Buttons and fields are placed from left to right, and wrap on to a new line when one is full.
  void button(const std::string& id, const Button& button, Command command, float width = 0);
  /// Adds a text field. If `width` is 0, the field takes a whole line and has its label above it.
  void field(const std::string& id, const TextField& field, float width = 0);
  /// Returns a text field whose text is kept in Viewer::fields under `id`. Its text is `first` until it is edited.
  TextField keptField(const std::string& id, const std::string& label, const std::string& first = "") const;
  void newLine();
  /// Reserves and returns a box of this height across the whole sheet, starting on a new line.
  Box block(float height);
  /// Reserves and returns a box of this width and of a button's height, on the current line if it fits there.
  Box slot(float width);

  float width() const { return box_.w; }
  float height();

 private:
  Box box_;
  Point at_;
};

}  // namespace cfscope
