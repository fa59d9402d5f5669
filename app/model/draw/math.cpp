#include "model/draw/math.h"

#include <algorithm>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

using Kind = Math::Kind;

constexpr std::u32string_view kOpeners = U"([⌊⌈|";
constexpr std::u32string_view kClosers = U")]⌋⌉|";
constexpr float kFractionScale = 0.9F;
constexpr float kExponentScale = 0.72F;

/// A bar or a raised place groups its part, so that needs no round brackets.
Math bare(Math math) {
  while (math.kind == Kind::Row && math.parts.size() == 1) math = Math(math.parts[0]);
  return math.kind == Kind::Fence && math.piece.text == "(" ? math.parts[0] : math;
}

/// A label is runs without spaces, parted by operators. A slash binds the run before it to the run after.
class LabelReader {
 public:
  LabelReader(std::string_view text, std::span<const Math> slots) : text_(decodeUtf8(text)), slots_(slots) {}

  std::optional<Math> read(Fractions fractions) {
    Math math = row(0, fractions);
    return at_ == text_.size() && balanced_ ? std::optional(std::move(math)) : std::nullopt;
  }

 private:
  char32_t next() const { return at_ < text_.size() ? text_[at_] : 0; }
  bool nextIn(std::u32string_view set) const { return set.find(next()) != std::u32string_view::npos; }
  Math take() { return encodeUtf8(text_.substr(at_++, 1)); }

  Math row(char32_t closer, Fractions fractions) {
    Math whole;
    for (bool afterRun = false; next() != 0 && !nextIn(U")]⌋⌉") && !(afterRun && next() == closer);) {
      afterRun = !nextIn(U" ,;−/");
      Math part = afterRun ? run(closer, fractions) : take();
      if (afterRun && next() == '/' && fractions == Fractions::Stacked) {
        ++at_;
        part = fractionOf(bare(part), bare(run(closer, fractions)), kFractionScale);
      }
      whole = std::move(whole) + std::move(part);
    }
    return whole;
  }

  Math run(char32_t closer, Fractions fractions) {
    Math whole;
    while (next() != 0 && !nextIn(U" ,;/)]⌋⌉") && (whole.empty() || next() != closer)) {
      whole = std::move(whole) + primary(fractions);
    }
    return whole;
  }

  Math primary(Fractions fractions) {
    const char32_t first = next();
    if (first == 0) return {};
    if (first <= slots_.size()) return slots_[text_[at_++] - 1];
    if (first == U'√' || first == '^') {
      ++at_;
      if (first == U'√') return {Kind::Root, {bare(operand(fractions))}};
      return {Kind::Raised, {bare(operand(Fractions::Inline))}, {}, kExponentScale};
    }
    if (nextIn(kOpeners)) {
      const Piece opener = take().piece;
      const char32_t closer = kClosers[kOpeners.find(first)];
      Math inner = row(closer, fractions);
      balanced_ = balanced_ && next() == closer;
      if (next() == closer) ++at_;
      return {Kind::Fence, {std::move(inner)}, opener};
    }
    const size_t start = at_++;
    while (next() > slots_.size() && !nextIn(U" ,;/·√^") && !nextIn(kOpeners) && !nextIn(kClosers)) ++at_;
    return encodeUtf8(text_.substr(start, at_ - start));
  }

  /// A name keeps its arguments, as in √sin(1).
  Math operand(Fractions fractions) {
    Math math = primary(fractions);
    return math.kind == Kind::Text && next() == '(' ? std::move(math) + primary(fractions) : math;
  }

  std::u32string text_;
  std::span<const Math> slots_;
  size_t at_ = 0;
  bool balanced_ = true;
};

/// In brackets, if it would fall apart on one line.
Math grouped(const Math& math) {
  const auto loose = [](const Math& part) {
    return part.kind == Kind::Fraction ||
           (part.kind == Kind::Text && (part.piece.text.find_first_of(" /") != std::string::npos ||
                                        part.piece.text.find("·") != std::string::npos));
  };
  const bool apart = math.kind == Kind::Row ? std::any_of(math.parts.begin(), math.parts.end(), loose) : loose(math);
  return apart ? bracketed(math) : math;
}

}  // namespace

std::string closerOf(const std::string& opener) {
  return encodeUtf8(kClosers.substr(kOpeners.find(decodeUtf8(opener).at(0)), 1));
}

std::string Math::plain() const {
  switch (kind) {
    case Kind::Text:
    case Kind::Chip: return piece.text;
    case Kind::Fraction: return grouped(parts[0]).plain() + "/" + grouped(parts[1]).plain();
    case Kind::Root: return "√" + grouped(parts[0]).plain();
    case Kind::Raised: return "^" + grouped(parts[0]).plain();
    case Kind::Fence: return piece.text + parts[0].plain() + closerOf(piece.text);
    case Kind::Row:
    case Kind::Brace: break;
  }
  std::string text;
  for (const Math& part : parts) text += part.plain();
  return text;
}

Math Math::withSlashes(int depth) const {
  Math copy = *this;
  for (Math& part : copy.parts) part = part.withSlashes(depth - (kind == Kind::Fraction ? 1 : 0));
  if (kind != Kind::Fraction || depth > 0) return copy;
  return grouped(parts[0]).withSlashes(0) + "/" + grouped(parts[1]).withSlashes(0);
}

Math Math::inked(Ink ink, bool bold) const {
  Math copy(kind, {}, {piece.text, ink, bold}, scale);
  for (const Math& part : parts) copy.parts.push_back(part.inked(ink, bold));
  return copy;
}

Math operator+(Math a, Math b) {
  if (a.kind != Kind::Row) a = Math(Kind::Row, {std::move(a)});
  for (Math& part : b.kind == Kind::Row ? std::move(b.parts) : std::vector{std::move(b)}) {
    Math* last = a.parts.empty() ? nullptr : &a.parts.back();
    const bool joins = last != nullptr && last->kind == Kind::Text && part.kind == Kind::Text && !last->step &&
                       !part.step && last->piece.ink == part.piece.ink && last->piece.bold == part.piece.bold;
    if (joins) {
      last->piece.text += part.piece.text;
    } else {
      a.parts.push_back(std::move(part));
    }
  }
  return a;
}

Math mathOf(std::string_view text, Fractions fractions, std::span<const Math> slots) {
  // A label this long has lost its middle, and what is left may seem to group in a way that the whole does not.
  constexpr size_t kShortestCutLabel = 120;
  const bool cut = text.find("…") != std::string_view::npos && decodeUtf8(text).size() >= kShortestCutLabel;
  return (cut ? std::nullopt : LabelReader(text, slots).read(fractions)).value_or(Math(std::string(text)));
}

}  // namespace cfscope
