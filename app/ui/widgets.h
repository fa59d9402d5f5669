// Buttons, fields and scrolling. Each is drawn here and also listed, so that the keyboard can walk the list
// and the page can lay a real HTML control over it.
#pragma once

#include <map>

#include "ui/painter.h"

namespace cfscope {

struct Control {
  /// Formula, Words and Paragraph are fields. Text is only read aloud.
  enum class Kind { Button, Formula, Words, Paragraph, Text };
  Kind kind = Kind::Button;
  std::string id{};
  std::string label{};
  /// The visible part, in ImGui's units.
  Box box{};
  /// A field's text, and whether it has been refused.
  std::string value{};
  bool invalid = false;
  /// Set for a button that stays on or off.
  std::optional<bool> pressed{};
  bool enabled = true;

  bool isField() const { return kind != Kind::Button && kind != Kind::Text; }
};

struct TextField {
  std::string label;
  Control::Kind kind = Control::Kind::Formula;
  bool invalid = false;
};

struct Button {
  enum class Look { Outlined, Primary, Bare, Switch, Unseen };
  std::string label;
  Look look = Look::Outlined;
  std::optional<bool> pressed;
  bool enabled = true;
  /// For screen readers, if the label is only a sign.
  std::string spoken;
  float typeSize = 16;

  // NOLINTBEGIN(google-explicit-constructor): a label alone is a button
  Button(std::string text, Look how = Look::Outlined) : label(std::move(text)), look(how) {}
  Button(const char* text) : label(text) {}
  // NOLINTEND(google-explicit-constructor)
  Button on(bool state) const { return with(&Button::pressed, std::optional(state)); }
  Button enabledIf(bool state) const { return with(&Button::enabled, state); }
  Button called(std::string name) const { return with(&Button::spoken, std::move(name)); }
  Button sized(float size) const { return with(&Button::typeSize, size); }

 private:
  template <typename Member, typename Value>
  Button with(Member member, Value value) const {
    Button copy = *this;
    copy.*member = std::move(value);
    return copy;
  }
};

class Widgets {
 public:
  /// With `htmlControls` the host takes the clicks and the typing, and reports them below.
  explicit Widgets(bool htmlControls) : html_(htmlControls) {}

  /// Before ImGui starts the frame.
  void feedImGui();
  void beginFrame(Painter& painter);
  /// True if something was done that the next frame will show.
  bool endFrame();
  /// While set, widgets are drawn but take no input: a dialog covers them.
  bool covered = false;

  bool button(const std::string& id, const Box& box, const Button& button);
  float widthOf(const Button& button) const;
  struct Edit {
    bool changed = false;
    bool submitted = false;
  };
  Edit field(const std::string& id, const Box& box, const TextField& field, std::string& value);
  /// Text that is drawn elsewhere, for screen readers.
  void readable(const std::string& text);

  /// Clips to the box until endScroll(), and returns the box of the whole content.
  Box beginScroll(const std::string& id, const Box& box, float contentHeight);
  void endScroll();
  /// Scrolls as little as will show this stretch of the content.
  void reveal(const std::string& id, float top, float bottom, float viewHeight);
  void scrollBy(const std::string& id, float distance) { offsets_[id] += distance; }
  void scrollToTop(const std::string& id) { offsets_.erase(id); }

  std::optional<Point> pointer() const;
  /// Whether the pointer went down in the box and still is, or was until this frame.
  bool held(const Box& box) const;
  Point drag(const Box& box) const;
  /// Notches of the wheel over the box.
  float wheel(const Box& box) const;

  // From the host.

  void activate(const std::string& id) { activated_ = id; }
  void edit(const std::string& id, std::string text, bool submit) { edited_ = {id, std::move(text), submit}; }
  /// The host's own focus has moved here; empty for nowhere.
  void noteFocus(const std::string& id);
  /// Empty gives the keys back to stepping.
  void requestFocus(const std::string& id);
  std::optional<std::string> takeFocusRequest() { return std::exchange(focusRequest_, std::nullopt); }
  /// For a host with no focus of its own.
  void moveFocus(bool backward);
  bool activateFocused();
  /// Whether keys belong to a field, or to one that is about to get them.
  bool typing() const;
  /// Passes a character on to that field, as soon as it is ready for one.
  void type(char32_t code);
  const std::vector<Control>& controls() const { return controls_; }

 private:
  void list(Control control, const Box& box);
  bool imguiField(const std::string& id, const Box& box, bool wraps, std::string& value, Edit& edit);

  struct Edited {
    std::string id;
    std::string text;
    bool submit = false;
  };
  struct Scroll {
    std::string id;
    Box box;
    float contentHeight = 0;
  };

  bool html_;
  Painter* painter_ = nullptr;
  std::vector<Control> controls_;
  std::string activated_;
  Edited edited_;
  std::string focused_;
  bool focusMoved_ = false;
  std::optional<std::string> focusRequest_;
  std::map<std::string, float> offsets_;
  std::optional<Scroll> scroll_;
  std::u32string typedAhead_;
  bool acted_ = false;
};

}  // namespace cfscope
