#include "ui/dialogs/sheet.h"

#include "model/text/text_file.h"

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
  const Type bold{15, Ink::Text, true};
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

bool Sheet::button(const std::string& id, const Button& button, float width) {
  return frame.widgets.button(id, slot(width > 0 ? width : frame.widgets.widthOf(button)), button);
}

Widgets::Edit Sheet::field(const std::string& id, const TextField& field, std::string& value, float width) {
  constexpr float kParagraphHeight = 2.8F * kButtonHeight;
  if (width == 0) frame.canvas.fitted(block(16), field.label, kSmall);
  const bool tall = field.kind == Control::Kind::Paragraph;
  return frame.widgets.field(id, tall ? block(kParagraphHeight) : slot(width > 0 ? width : box_.w), field, value);
}

Sheet::Count Sheet::count(const std::string& id, const std::string& label, size_t most, float width) {
  std::string& text = remembered(id, "");
  const auto read = [&](Widgets::Edit edit) -> Count {
    try {
      return {edit, trimmed(text).empty() ? std::nullopt : std::optional(typedCount(text, most)), ""};
    } catch (const Error& error) {
      return {edit, std::nullopt, error.what()};
    }
  };
  return read(field(id, {.label = label, .invalid = !read({}).error.empty()}, text, width));
}

void Sheet::copy(const std::string& text, const std::string& what) {
  viewer.host().copy(text);
  viewer.notices.tell("Copied " + what + ".");
}

void Sheet::copyLink(const Link& link, const std::string& what,
                     const std::function<std::string(const std::string&)>& wrap) {
  copy(wrap ? wrap(viewer.addressOf(link)) : viewer.addressOf(link), what);
  if (viewer.publicPage()) return;
  viewer.notices.tell("Copied " + what +
                          ", but your class cannot open it, since this copy of cfscope is not on the web. Put the page "
                          "on a web site, and give its address at the end of Share.",
                      true);
}

void Sheet::save(const std::string& name, const std::string& bytes) {
  const std::string outcome = viewer.host().save(name, bytes);
  if (!outcome.empty()) viewer.notices.tell(outcome);
}

}  // namespace cfscope
