// Buttons, text fields and scrolling areas. Each button or field that is drawn is also added to a list of controls. The
// desktop moves through that list with Tab, and the page lays a real HTML control over each entry. Using a control only
// queues its command, which runs between frames.
#pragma once

#include <functional>
#include <map>

#include "ui/painter.h"

namespace cfscope {

class Viewer;
using Command = std::function<void(Viewer&)>;
using EditCommand = std::function<void(Viewer&, const std::string& text)>;

/// One entry in the list of controls: a button, a text field, or some text for screen readers.
struct Control {
  /// Text is for screen readers only. The four kinds between Button and Text are text fields: Expression is the main
  /// expression box, Formula is any other line of mathematics, Words is a line of prose, and Paragraph is longer prose.
  enum class Kind { Button, Expression, Formula, Words, Paragraph, Text };
  Kind kind = Kind::Button;
  std::string id{};
  std::string label{};
  /// The part of the control that is not clipped or scrolled out of sight, in ImGui's units.
  Box box{};
  /// For a field: its text, and whether that text has been rejected as invalid.
  std::string value{};
  bool invalid = false;
  /// For a toggle button, whether it is on. It is empty for all other controls.
  std::optional<bool> pressed{};
  bool enabled = true;
  /// The name of the part of the screen that holds the control, such as "Result". Screen readers announce it.
  std::string group{};
  /// `command` runs when a button is pressed, or when Enter is pressed in a field. `edit` runs when a field's text
  /// changes.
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
  /// True for a paragraph that is a list, in which the user's line breaks matter.
  bool keepsLines = false;
};

struct Button {
  /// Outlined is the usual button, and Primary is filled in. Bare is a label with no border. Switch is a label that is
  /// underlined while it is on. Unseen is a clickable area over a figure, and shows only as a tint under the pointer.
  enum class Look { Outlined, Primary, Bare, Switch, Unseen };
  std::string label;
  Look look = Look::Outlined;
  std::optional<bool> pressed;
  bool enabled = true;
  /// The name that screen readers say in place of the label, such as "Close" for "×". If it is empty they say the
  /// label.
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
  /// If `htmlControls` is true, as in the page, HTML controls receive the clicks and the typing. The host then reports
  /// them through activate(), edit() and noteFocus().
  explicit Widgets(bool htmlControls) : html_(htmlControls) {}

  /// Hands ImGui the characters that type() has held back, if a field is ready for them. Call it before
  /// ImGui::NewFrame().
  void feedImGui();
  void beginFrame(Painter& painter);
  /// Returns true if another frame is needed, because an area has scrolled or typed characters are still waiting.
  bool endFrame();
  /// True while drawing the widgets that lie under a dialog. They take no input, and are left out of controls(), the
  /// list that Tab and screen readers go through.
  bool covered = false;
  /// The name of the part of the screen that is being drawn, such as "Result". Each new control gets it as its group.
  std::string group;

  /// Queues a command, to run between frames.
  void later(Command command) { queue_.push_back(std::move(command)); }
  std::vector<Command> takeCommands() { return std::exchange(queue_, {}); }

  void button(const std::string& id, const Box& box, const Button& button, Command command);
  float widthOf(const Button& button) const;
  void field(const std::string& id, const Box& box, const TextField& field);
  /// Adds a text to controls() for screen readers to say. It draws nothing.
  void readable(const std::string& text);

  /// Starts a scrolling area, and clips drawing to `box` until endScroll(). Returns the box in which to draw the whole
  /// content, which is moved up by the distance scrolled.
  Box beginScroll(const std::string& id, const Box& box, float contentHeight);
  void endScroll();
  /// Scrolls the area `id` just far enough to show its content from `top` to `bottom`, both measured from the top of
  /// the content.
  void reveal(const std::string& id, float top, float bottom, float viewHeight);
  void scrollBy(const std::string& id, float distance) { offsets_[id] += distance; }
  void scrollToTop(const std::string& id) { offsets_.erase(id); }

  /// Returns the mouse pointer's position in layout units, or nothing if there is no pointer or `covered` is set.
  std::optional<Point> pointer() const;
  /// Returns whether the mouse button was pressed inside the box, and is either still down or released in this frame.
  bool held(const Box& box) const;
  /// Returns how far the pointer has moved since the last frame, during a drag that began inside the box.
  Point drag(const Box& box) const;
  /// Returns how many notches the mouse wheel has turned in this frame, or 0 if the pointer is outside the box.
  float wheel(const Box& box) const;

  // The functions below are for the host, which is the desktop program or the page, to report input and move the focus.

  /// Presses the button with this id, if it is enabled. Returns false if the last frame had no such button.
  bool activate(const std::string& id);
  /// Reports the text that is in a field. `submit` is true if the user pressed Enter.
  void edit(const std::string& id, const std::string& text, bool submit);
  /// Records that the host has moved the keyboard focus to this control. An empty id means that no control has it.
  void noteFocus(const std::string& id);
  /// Asks for the keyboard focus to move to this control. An empty id takes the focus from all controls, so that the
  /// keys step through the run again.
  void requestFocus(const std::string& id);
  std::optional<std::string> takeFocusRequest() { return std::exchange(focusRequest_, std::nullopt); }
  /// Moves the focus to the next or the previous control, as Tab does. The page leaves this to the browser.
  void moveFocus(bool backward);
  bool activateFocused() { return activate(focused_); }
  /// Returns whether a text field has the keyboard focus, or is about to get it.
  bool typing() const;
  /// Passes a typed character to the field that has the focus. The character is held back until ImGui has activated
  /// that field.
  void type(char32_t code);
  const std::vector<Control>& controls() const { return controls_; }

 private:
  /// Adds a control to controls(). A control that has just received the focus is also scrolled into view. On the
  /// desktop, a button that has the focus gets a ring around it.
  void list(Control control, const Box& box);
  /// Draws a field with ImGui's own text editor, for the desktop. Returns whether the field is being edited.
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
  /// How far each scrolling area is scrolled down, in layout units, by id.
  std::map<std::string, float> offsets_;
  std::optional<Scroll> scroll_;
  std::u32string typedAhead_;
  bool scrolled_ = false;
};

}  // namespace cfscope
