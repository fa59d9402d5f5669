#include "ui/dialogs/sheet.h"

namespace cfscope {
namespace {

constexpr float kSpacing = 6;

}  // namespace

void Sheet::newLine() {
  if (at_.x > box_.x) at_ = {box_.x, at_.y + kButtonHeight + kSpacing};
}

Box Sheet::block(float height) {
  newLine();
  const Box box{box_.x, at_.y, box_.w, height};
  at_.y += height + kSpacing;
  return box;
}

Box Sheet::slot(float width) {
  width = std::min(width, box_.w);
  if (at_.x + width > box_.right() + kFitSlack) newLine();
  const Box box{at_.x, at_.y, width, kButtonHeight};
  at_.x += width + kSpacing;
  return box;
}

float Sheet::height() {
  newLine();
  return at_.y - box_.y;
}

void Sheet::heading(const std::string& text) {
  Box box = block(26);
  frame.canvas.fitted(box.cutBottom(20), text, kCaption);
  frame.widgets.readable(text);
}

void Sheet::paragraph(const RichText& text, Type type) {
  frame.canvas.paragraph(block(frame.canvas.paragraphHeight(text, type, box_.w)), text, type);
  frame.widgets.readable(text.unstyled());
}

void Sheet::definition(const std::string& term, const std::string& meaning) {
  constexpr float kTermShare = 0.42F;
  const Type bold{15, ColourRole::Text, true};
  const Type regular{15};
  const float left = box_.w * kTermShare;
  const float right = box_.w - left - kGap;
  Box box = block(
      std::max(frame.canvas.paragraphHeight(term, bold, left), frame.canvas.paragraphHeight(meaning, regular, right)) -
      2);
  frame.canvas.paragraph(box.cutLeft(left), term, bold);
  frame.canvas.paragraph({box.x + kGap, box.y, right, 0}, meaning, regular);
  frame.widgets.readable(term + ": " + meaning);
}

void Sheet::button(const std::string& id, const Button& button, Command command, float width) {
  frame.widgets.button(id, slot(width > 0 ? width : frame.widgets.widthOf(button)), button, std::move(command));
}

void Sheet::field(const std::string& id, const TextField& field, float width) {
  constexpr float kParagraphHeight = 2.8F * kButtonHeight;
  if (width == 0) frame.canvas.fitted(block(16), field.label, kSmall);
  const bool tall = field.kind == Control::Kind::Paragraph;
  frame.widgets.field(id, tall ? block(kParagraphHeight) : slot(width > 0 ? width : box_.w), field);
}

TextField Sheet::keptField(const std::string& id, const std::string& label, const std::string& first) const {
  return {label, viewer.fields.text(id, first),
          [id](Viewer& v, const std::string& text) { v.fields.texts[id] = text; }};
}

}  // namespace cfscope
