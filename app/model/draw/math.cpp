#include "model/draw/math.h"

#include "cfscope/format.h"

namespace cfscope {
namespace {

using Kind = Math::Kind;

/// Returns an exponent or a subscript as text. A short whole number uses Unicode's small digits, as in "²", and
/// anything else follows a "^" or "_".
std::string scriptText(const Math& script, bool raised) {
  constexpr size_t kLongest = 9;
  const std::string text = script.unstyled();
  const bool whole =
      !text.empty() && text.size() <= kLongest && text.find_first_not_of("0123456789") == std::string::npos;
  if (!whole) return (raised ? "^" : "_") + text;
  return raised ? superscript(std::stoi(text)) : subscript(std::stoi(text));
}

/// Returns `whole` with `part` moved to the end of its parts. A braced list would copy the part instead, and with it
/// every level of a deeply nested fraction.
Math withPart(Math whole, Math part) {
  whole.parts.push_back(std::move(part));
  return whole;
}

Math spelledOut(const Math& math) { return math.kind == Kind::Group ? bracketed(math.parts[0]) : math; }

}  // namespace

Math fractionOf(Math top, Math bottom, float scale) {
  return withPart(withPart({Kind::Fraction, {}, {}, scale}, std::move(top)), std::move(bottom));
}

Math bracketed(Math inner) { return withPart({Kind::Fence, {}, {"("}}, std::move(inner)); }
Math grouped(Math inner) { return withPart({Kind::Group, {}}, std::move(inner)); }

std::string Math::unstyled() const {
  switch (kind) {
    case Kind::Text:
    case Kind::Chip: return span.text;
    case Kind::Fraction: return parts[0].unstyled() + "/" + parts[1].unstyled();
    case Kind::Root:
      return parts.size() == 1 ? "√" + parts[0].unstyled()
                               : "root(" + parts[0].unstyled() + ", " + parts[1].unstyled() + ")";
    case Kind::Raised: return scriptText(parts[0], true);
    case Kind::Lowered: return scriptText(parts[0], false);
    case Kind::Limits: return span.text + "(" + parts[0].unstyled() + " to " + parts[1].unstyled() + ") ";
    case Kind::Group: return "(" + parts[0].unstyled() + ")";
    case Kind::Fence: return span.text + parts[0].unstyled() + closerOf(span.text);
    case Kind::Block:
      return parts[0].unstyled() + " " + parts[1].unstyled() + "; " + parts[2].unstyled() + " " + parts[3].unstyled();
    case Kind::Row:
    case Kind::Brace: break;
  }
  std::string text;
  for (const Math& part : parts) text += part.unstyled();
  return text;
}

Math Math::withSlashes(int depth) const {
  Math copy(kind, {}, span, scale);
  copy.step = step;
  for (const Math& part : parts) copy.parts.push_back(part.withSlashes(depth - (kind == Kind::Fraction ? 1 : 0)));
  if (depth > 0) return copy;
  if (kind == Kind::Group && parts[0].kind == Kind::Fraction) return spelledOut(copy);
  return kind == Kind::Fraction ? spelledOut(copy.parts[0]) + "/" + spelledOut(copy.parts[1]) : copy;
}

Math Math::coloured(ColourRole colour, bool bold) const {
  Math copy(kind, {}, {span.text, colour, bold}, scale);
  for (const Math& part : parts) copy.parts.push_back(part.coloured(colour, bold));
  return copy;
}

RichText richOf(const Math& math) {
  if (math.kind == Kind::Fraction) return richOf(math.withSlashes(0));
  const bool fenced = math.kind == Kind::Fence;
  if (math.kind != Kind::Row && !fenced) return {math.unstyled(), math.span.colour, math.span.bold};
  RichText text = fenced ? RichText(math.span.text) : RichText();
  for (const Math& part : math.parts) text += richOf(part);
  return fenced ? text + closerOf(math.span.text) : text;
}

Math operator+(Math a, Math b) {
  if (a.kind != Kind::Row) a = withPart({}, std::move(a));
  if (b.kind != Kind::Row) b = withPart({}, std::move(b));
  for (Math& part : b.parts) {
    Math* last = a.parts.empty() ? nullptr : &a.parts.back();
    const bool joins = last != nullptr && last->kind == Kind::Text && part.kind == Kind::Text && !last->step &&
                       !part.step && last->span.colour == part.span.colour && last->span.bold == part.span.bold;
    if (joins) {
      last->span.text += part.span.text;
    } else {
      a.parts.push_back(std::move(part));
    }
  }
  return a;
}

}  // namespace cfscope
