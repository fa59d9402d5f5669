// The content of a dialog, laid out from the top down.
#pragma once

#include "ui/frame.h"

namespace cfscope {

class Sheet {
 public:
  Sheet(Frame& drawn, const Box& box) : frame(drawn), viewer(drawn.viewer), box_(box), at_{box.x, box.y} {}

  Frame& frame;
  Viewer& viewer;

  void heading(const std::string& text);
  void paragraph(const RichText& text, Type type = kBody);
  /// A term and what it means, side by side.
  void definition(const std::string& term, const std::string& meaning);
  /// Buttons and fields flow along a line, and wrap.
  bool button(const std::string& id, const Button& button, float width = 0);
  /// With no width, it takes a line and shows its label above.
  Widgets::Edit field(const std::string& id, const TextField& field, std::string& value, float width = 0);
  /// A field for a whole number, which is marked while it holds anything else.
  struct Count {
    Widgets::Edit edit;
    std::optional<size_t> value;
    /// Why there is no value, unless the field is empty.
    std::string error;
  };
  Count count(const std::string& id, const std::string& label, size_t most, float width);
  /// A field whose text is kept for as long as the program runs.
  std::string& remembered(const std::string& id, const std::string& first) {
    return frame.state.fields.try_emplace(id, first).first->second;
  }
  void newLine();
  Box block(float height);
  /// The place of a button on the line.
  Box slot(float width);

  float width() const { return box_.w; }
  float height();

  void copy(const std::string& text, const std::string& what);
  void copyLink(const Link& link, const std::string& what,
                const std::function<std::string(const std::string&)>& wrap = {});
  void save(const std::string& name, const std::string& bytes);

 private:
  Box box_;
  Point at_;
};

}  // namespace cfscope
