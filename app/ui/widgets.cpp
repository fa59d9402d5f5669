#include "ui/widgets.h"

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include "model/viewer/fields.h"
#include "ui/theme.h"

namespace cfscope {
namespace {

constexpr float kDragThreshold = 8;
constexpr float kWheelStep = 60;
/// The space to the left and right of a button's label, both sides together, in ems.
constexpr float kButtonPadding = 1.7F;
constexpr float kHoverOpacity = 0.07F;
constexpr Paint kSelection{ColourRole::X, 0.3F};

void paintButton(Painter& painter, const Box& box, const Button& button, bool hovered) {
  using Look = Button::Look;
  const bool solid = button.enabled && (button.look == Look::Primary || button.pressed.value_or(false));
  if (button.look == Look::Switch) {
    painter.fitted(box.inset(4, 0), button.label,
                   {button.typeSize, solid ? ColourRole::Text : ColourRole::Muted, solid}, Align::Centre, 11);
    if (solid) painter.fill({box.x + 10, box.bottom() - 3, box.w - 20, 2}, {ColourRole::Text}, 1);
  } else if (button.look != Look::Unseen) {
    if (solid || button.look != Look::Bare) {
      painter.fill(box, {solid ? ColourRole::Text : ColourRole::Panel}, kRadius - 2);
    }
    if (!solid && button.look != Look::Bare) painter.outline(box, {ColourRole::Line}, kRadius - 2, 1);
    const Type type{button.typeSize, solid ? ColourRole::Panel : ColourRole::Text, true, button.enabled ? 1 : kFainter};
    painter.fitted(box.inset(4, 0), button.label, type, Align::Centre, 11);
  }
  const ColourRole hover = solid && button.look < Look::Switch ? ColourRole::Panel : ColourRole::Text;
  if (hovered) painter.fill(box, {hover, kHoverOpacity}, kRadius - 2);
}

/// Wraps the text to `width` by turning some spaces into line breaks, since ImGui does not wrap a field's text. Both
/// characters are one byte long, so the caret keeps its position.
void wrapInPlace(std::span<char> text, float width) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  const char* const end = text.data() + text.size();
  for (char* line = text.data(); line < end;) {
    line +=
        std::max<ptrdiff_t>(ImGui::GetFont()->CalcWordWrapPosition(ImGui::GetFontSize(), line, end, width) - line, 1);
    if (line < end && *line == ' ') *line++ = '\n';
  }
}

/// Draws a text field that wraps over several lines, and returns true if Enter was pressed. `value` is left with no
/// line breaks.
bool inputParagraph(const std::string& label, std::string& value, ImVec2 size) {
  float width = size.x - 2 * ImGui::GetStyle().FramePadding.x - ImGui::GetStyle().ScrollbarSize;
  const auto rewrap = [](ImGuiInputTextCallbackData* data) {
    wrapInPlace({data->Buf, static_cast<size_t>(data->BufTextLen)}, *static_cast<float*>(data->UserData));
    data->BufDirty = true;
    return 0;
  };
  wrapInPlace(value, width);
  const bool entered = ImGui::InputTextMultiline(
      label.c_str(), &value, size,
      ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_CtrlEnterForNewLine | ImGuiInputTextFlags_CallbackEdit,
      rewrap, &width);
  std::replace(value.begin(), value.end(), '\n', ' ');
  return entered;
}

}  // namespace

void Widgets::feedImGui() {
  ImGuiIO& io = ImGui::GetIO();
  if (io.WantTextInput) {
    for (const char32_t code : typedAhead_) io.AddInputCharacter(code);
  }
  if (io.WantTextInput || !typing()) typedAhead_.clear();
}

void Widgets::type(char32_t code) {
  typedAhead_ += code;
  feedImGui();
}

void Widgets::beginFrame(Painter& painter) {
  painter_ = &painter;
  controls_.clear();
  covered = scrolled_ = false;
  if (html_) return;
  if (ImGui::IsMouseClicked(0)) focused_.clear();
  if (focusRequest_) ImGui::ClearActiveID();
}

bool Widgets::endFrame() {
  if (!html_) focusRequest_.reset();
  return scrolled_ || !typedAhead_.empty();
}

void Widgets::list(Control control, const Box& box) {
  if (covered) return;
  if (control.id == focused_ && control.kind == Control::Kind::Button && !html_) {
    painter_->outline(box.inset(-2, -2), {ColourRole::X}, kRadius, 3);
  }
  if (control.id == focused_ && std::exchange(focusMoved_, false) && scroll_) {
    const float top = box.y - scroll_->box.y + offsets_[scroll_->id];
    reveal(scroll_->id, top - kGap, top + box.h + kGap, scroll_->box.h);
    scrolled_ = true;
  }
  const Box seen = painter_->visiblePart(box);
  const ImVec2 corner = painter_->toImGui({seen.x, seen.y});
  const ImVec2 size = painter_->toImGui({seen.w, seen.h});
  control.box = {corner.x, corner.y, size.x, size.y};
  control.group = group;
  controls_.push_back(std::move(control));
}

float Widgets::widthOf(const Button& button) const {
  return std::max(
      painter_->width(button.label, {button.typeSize, ColourRole::Text, true}) + kButtonPadding * button.typeSize,
      kButtonHeight);
}

void Widgets::button(const std::string& id, const Box& box, const Button& button, Command command) {
  const Box seen = painter_->visiblePart(box);
  const bool live = button.enabled && !covered;
  paintButton(*painter_, box, button, live && pointer() && seen.contains(pointer().value_or(Point())));
  const std::string& label = button.spoken.empty() ? button.label : button.spoken;
  if (live && !html_ && seen.w > 0 && seen.h > 0) {
    ImGui::SetCursorScreenPos(painter_->toImGui({seen.x, seen.y}));
    const bool dragged = ImGui::GetIO().MouseDragMaxDistanceSqr[0] > kDragThreshold * kDragThreshold;
    if (ImGui::InvisibleButton(id.c_str(), painter_->toImGui({seen.w, seen.h})) && !dragged) later(command);
  }
  list({.id = id, .label = label, .pressed = button.pressed, .enabled = button.enabled, .command = std::move(command)},
       box);
}

bool Widgets::imguiField(const std::string& id, const Box& box, const TextField& field) {
  const bool wraps = field.kind == Control::Kind::Paragraph;
  std::string value = field.value;
  painter_->pushFont({18});
  const ImVec2 size = painter_->toImGui({box.w, box.h});
  const float line = wraps ? painter_->toImGui(Point{0, kButtonHeight}).y : size.y;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {line / 4, (line - ImGui::GetFontSize()) / 2});
  ImGui::PushStyleColor(ImGuiCol_FrameBg, 0);
  ImGui::PushStyleColor(ImGuiCol_Text, painter_->colourOf({ColourRole::Text}));
  ImGui::PushStyleColor(ImGuiCol_TextSelectedBg, painter_->colourOf(kSelection));
  ImGui::SetCursorScreenPos(painter_->toImGui({box.x, box.y}));
  ImGui::SetNextItemWidth(size.x);
  if (focusRequest_ == id) {
    ImGui::SetKeyboardFocusHere();
    focusRequest_.reset();
  }
  const std::string label = "##" + id;
  bool entered = false;
  if (field.keepsLines) {
    ImGui::InputTextMultiline(label.c_str(), &value, size);
  } else {
    entered = wraps ? inputParagraph(label, value, size)
                    : ImGui::InputText(label.c_str(), &value, ImGuiInputTextFlags_EnterReturnsTrue);
  }
  ImGui::PopStyleColor(3);
  ImGui::PopStyleVar();
  ImGui::PopFont();
  if (value != field.value) later([edit = field.edit, value](Viewer& viewer) { edit(viewer, value); });
  if (entered && field.enter) later(field.enter);
  if (ImGui::IsItemActive() && !focusRequest_) focused_ = id;
  if (entered) focused_.clear();
  return ImGui::IsItemActive();
}

void Widgets::field(const std::string& id, const Box& box, const TextField& field) {
  painter_->fill(box, {ColourRole::Panel}, kRadius - 2);
  if (covered) painter_->fitted(box.inset(box.h / 4, 0), field.value.substr(0, 400), {18}, Align::Left, 18);
  const bool active = !covered && !html_ && imguiField(id, box, field);
  const bool marked = field.invalid || active;
  const ColourRole edge = active ? ColourRole::X : ColourRole::Muted;
  painter_->outline(box, {field.invalid ? ColourRole::Error : edge, marked ? 1 : kFaint}, kRadius - 2, marked ? 2 : 1);
  list({.kind = field.kind,
        .id = id,
        .label = field.label,
        .value = field.value,
        .invalid = field.invalid,
        .command = field.enter,
        .edit = field.edit},
       box);
}

void Widgets::readable(const std::string& text) {
  if (!covered) {
    controls_.push_back(
        {.kind = Control::Kind::Text, .id = "text-" + std::to_string(controls_.size()), .label = text, .group = group});
  }
}

const Control* Widgets::find(const std::string& id) const {
  const auto found =
      std::find_if(controls_.begin(), controls_.end(), [&](const Control& control) { return control.id == id; });
  return found == controls_.end() ? nullptr : &*found;
}

bool Widgets::activate(const std::string& id) {
  const Control* control = find(id);
  if (control == nullptr || control->kind != Control::Kind::Button) return false;
  if (control->enabled) later(control->command);
  return true;
}

void Widgets::edit(const std::string& id, const std::string& text, bool submit) {
  const Control* control = find(id);
  if (control == nullptr || !control->isField()) return;
  if (text != control->value) later([edit = control->edit, text](Viewer& viewer) { edit(viewer, text); });
  if (submit && control->command) later(control->command);
}

Box Widgets::beginScroll(const std::string& id, const Box& box, float contentHeight) {
  float& offset = offsets_[id];
  offset = std::clamp(offset - wheel(box) * kWheelStep - drag(box).y, 0.F, std::max(contentHeight - box.h, 0.F));
  scroll_ = Scroll{id, box, contentHeight};
  painter_->clip(box.inset(-6, 0), true);
  return {box.x, box.y - offset, box.w, contentHeight};
}

void Widgets::endScroll() {
  painter_->unclip();
  const Scroll scroll = std::exchange(scroll_, std::nullopt).value_or(Scroll());
  const Box& box = scroll.box;
  if (scroll.contentHeight <= box.h + 1) return;
  const float length = std::max(box.h * box.h / scroll.contentHeight, 24.F);
  const float share = std::clamp(offsets_[scroll.id] / (scroll.contentHeight - box.h), 0.F, 1.F);
  painter_->fill({box.right() + 4, box.y + (box.h - length) * share, 4, length}, {ColourRole::Muted, kFaint}, 2);
}

void Widgets::reveal(const std::string& id, float top, float bottom, float viewHeight) {
  offsets_[id] = std::min(std::max(offsets_[id], bottom - viewHeight), top);
}

std::optional<Point> Widgets::pointer() const {
  if (covered || !ImGui::IsMousePosValid()) return std::nullopt;
  return painter_->fromImGui(ImGui::GetIO().MousePos);
}

bool Widgets::held(const Box& box) const {
  return !covered && (ImGui::IsMouseDown(0) || ImGui::IsMouseReleased(0)) &&
         box.contains(painter_->fromImGui(ImGui::GetIO().MouseClickedPos[0]));
}

Point Widgets::drag(const Box& box) const {
  const bool selectingText = ImGui::GetIO().WantTextInput;
  return held(box) && !ImGui::IsMouseClicked(0) && !selectingText ? painter_->fromImGui(ImGui::GetIO().MouseDelta)
                                                                  : Point();
}

float Widgets::wheel(const Box& box) const {
  return pointer() && box.contains(pointer().value_or(Point())) ? ImGui::GetIO().MouseWheel : 0;
}

void Widgets::noteFocus(const std::string& id) {
  focused_ = id;
  focusMoved_ = true;
}

void Widgets::requestFocus(const std::string& id) {
  noteFocus(id);
  focusRequest_ = id;
}

void Widgets::moveFocus(bool backward) {
  std::vector<std::string> ids;
  for (const Control& control : controls_) {
    if (control.kind != Control::Kind::Text && control.enabled) ids.push_back(control.id);
  }
  if (ids.empty()) return;
  if (backward) std::reverse(ids.begin(), ids.end());
  const auto here = std::find(ids.begin(), ids.end(), focused_);
  requestFocus(here == ids.end() || here + 1 == ids.end() ? ids.front() : *(here + 1));
}

bool Widgets::typing() const {
  // The expression box may have been asked to take the focus before it is in the list of controls.
  if (focusRequest_ == kExpressionField) return true;
  const Control* control = find(focused_);
  return control != nullptr && control->isField();
}

}  // namespace cfscope
