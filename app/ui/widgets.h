// Buttons, fields and scrolling. Each is drawn here and also listed, with its command, so that the keyboard can walk
// the list and the page can lay a real HTML control over it. A command is only queued: it runs between frames.
#pragma once

#include <functional>
#include <map>

#include "ui/painter.h"

namespace cfscope {

class Viewer;
using Command = std::function<void(Viewer&)>;
using EditCommand = std::function<void(Viewer&, const std::string& text)>;

struct Control {
  /// Text is only read aloud. Between it and Button are the fields; the Expression box takes pasted lines as they are.
  enum class Kind { Button, Expression, Formula, Words, Paragraph, Text };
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
  /// The name of the part of the screen that it is in.
  std::string group{};
  /// For a press or Enter, and for a change of a field's text.
  Command command{};
  EditCommand edit{};

  bool isField() const { return kind != Kind::Button && kind != Kind::Text; }
};

struct TextField {
  std::string label;
  std::string value;
  EditCommand edit;
  Command enter{};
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
  /// True if the next frame will differ.
  bool endFrame();
  /// While set, widgets are drawn but take no input: a dialog covers them.
  bool covered = false;
  /// For the controls that are listed from now on.
  std::string group;

  void later(Command command) { queue_.push_back(std::move(command)); }
  std::vector<Command> takeCommands() { return std::exchange(queue_, {}); }

  void button(const std::string& id, const Box& box, const Button& button, Command command);
  float widthOf(const Button& button) const;
  void field(const std::string& id, const Box& box, const TextField& field);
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

  /// False if the last frame had no such button.
  bool activate(const std::string& id);
  void edit(const std::string& id, const std::string& text, bool submit);
  /// The host's own focus has moved here; empty for nowhere.
  void noteFocus(const std::string& id);
  /// Empty gives the keys back to stepping.
  void requestFocus(const std::string& id);
  std::optional<std::string> takeFocusRequest() { return std::exchange(focusRequest_, std::nullopt); }
  /// For a host with no focus of its own.
  void moveFocus(bool backward);
  bool activateFocused() { return activate(focused_); }
  /// Whether keys belong to a field, or to one that is about to get them.
  bool typing() const;
  /// Passes a character on to that field, as soon as it is ready for one.
  void type(char32_t code);
  const std::vector<Control>& controls() const { return controls_; }

 private:
  void list(Control control, const Box& box);
  /// Returns whether it has the keys.
  bool imguiField(const std::string& id, const Box& box, const TextField& field);
  const Control* find(const std::string& id) const;

  struct Scroll {
    std::string id;
    Box box;
    float contentHeight = 0;
  };

  bool html_;
  Painter* painter_ = nullptr;
  std::vector<Control> controls_;
  std::vector<Command> queue_;
  std::string focused_;
  bool focusMoved_ = false;
  std::optional<std::string> focusRequest_;
  std::map<std::string, float> offsets_;
  std::optional<Scroll> scroll_;
  std::u32string typedAhead_;
  bool scrolled_ = false;
};

}  // namespace cfscope
