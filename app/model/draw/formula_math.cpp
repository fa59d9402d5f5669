// Converts the engine's Formula into a Math tree in textbook notation, with stacked fractions, root signs and
// exponents.
#include "model/draw/math.h"

namespace cfscope {
namespace {

constexpr float kFractionScale = 0.9F;

class Setter {
 public:
  explicit Setter(Fractions fractions) : stacked_(fractions == Fractions::Stacked) {}

  Math set(const Formula& f) const {
    const std::vector<Formula>& parts = f.parts();
    switch (f.kind()) {
      case Shape::Words:
      case Shape::Number: return f.name();
      case Shape::Phrase: return list(f, "");
      case Shape::Name:
        return f.index() == 0 ? Math(f.name()) : f.name() + Math(Math::Kind::Lowered, {std::to_string(f.index())});
      case Shape::Letter: return set(parts[0]).coloured(static_cast<ColourRole>(f.key()));
      case Shape::Negate: return "−" + operand(f, 0);
      case Shape::Add: return operand(f, 0) + " + " + operand(f, 1);
      case Shape::Subtract: return operand(f, 0) + " − " + operand(f, 1);
      case Shape::Times:
      case Shape::Beside: return operand(f, 0) + (f.touches() ? "" : "·") + operand(f, 1);
      case Shape::Over: return quotient(f);
      case Shape::Power: return operand(f, 0) + Math(Math::Kind::Raised, {Setter(Fractions::Inline).enclosed(f, 1)});
      case Shape::Root:
      case Shape::CubeRoot: return root(f);
      case Shape::Postfix: return operand(f, 0) + f.name();
      case Shape::Fence: return {Math::Kind::Fence, {set(parts[0])}, {f.name()}};
      case Shape::Call: return f.name() + bracketed(list(f, ", "));
      case Shape::Sum: return series(f, "Σ");
      case Shape::Product: return series(f, "Π");
      case Shape::Continued:
        return limits("K", "k=1", parts.size() > 2 ? small(parts[2]) : "∞") + quotient(parts[0] / parts[1]);
      case Shape::RootOf: return polynomialRoot(f);
    }
    return {};
  }

 private:
  using Shape = Formula::Kind;

  static Shape shapeOf(const Formula& f) { return f.kind() == Shape::Letter ? shapeOf(f.parts()[0]) : f.kind(); }
  /// Returns true for a sum Σ, a product Π or a continued fraction K. Such a sign applies to everything after it up to
  /// the next plus or minus, so it may need brackets.
  static bool reaches(const Formula& f) {
    return shapeOf(f) == Shape::Sum || shapeOf(f) == Shape::Product || shapeOf(f) == Shape::Continued;
  }
  static Math small(const Formula& f) { return Setter(Fractions::Inline).set(f); }
  static Math limits(const char* sign, Math below, Math above) {
    return {Math::Kind::Limits, {std::move(below), std::move(above)}, {sign}};
  }

  Math list(const Formula& f, const char* separator) const {
    Math math;
    for (const Formula& part : f.parts()) math = math + (&part == f.parts().data() ? "" : separator) + set(part);
    return math;
  }

  /// Converts part `i` of `f` for a position that needs no brackets, such as a numerator or an exponent. A part such as
  /// a + b is marked so that it gets brackets if the formula is later written on one line, as in (a + b)/c.
  Math enclosed(const Formula& f, size_t i) const {
    return f.needsBrackets(i) || reaches(f.parts()[i]) ? grouped(set(f.parts()[i])) : set(f.parts()[i]);
  }

  Math operand(const Formula& f, size_t i) const {
    const Formula& part = f.parts()[i];
    const bool additive = f.kind() == Shape::Add || f.kind() == Shape::Subtract;
    const bool tight = f.kind() == Shape::Power || f.kind() == Shape::Postfix;
    if (stacked_ && !tight && shapeOf(part) == Shape::Over) return enclosed(f, i);
    return f.needsBrackets(i) || (reaches(part) && !additive) ? bracketed(set(part)) : set(part);
  }

  Math quotient(const Formula& f) const {
    return stacked_ ? fractionOf(enclosed(f, 0), enclosed(f, 1), kFractionScale) : operand(f, 0) + "/" + operand(f, 1);
  }

  Math root(const Formula& f) const {
    if (f.kind() == Shape::Root && f.parts().size() == 1) return {Math::Kind::Root, {enclosed(f, 0)}};
    return {Math::Kind::Root, {set(f.parts()[0]), f.kind() == Shape::CubeRoot ? "3" : small(f.parts()[1])}};
  }

  Math series(const Formula& f, const char* sign) const {
    const std::vector<Formula>& parts = f.parts();
    const Math first = f.name() + "=" + (parts.size() > 1 ? small(parts[1]) : "1");
    const Math term = (-parts[0]).needsBrackets(0) ? bracketed(set(parts[0])) : set(parts[0]);
    return limits(sign, first, parts.size() > 2 ? small(parts[2]) : "∞") + term;
  }

  Math polynomialRoot(const Formula& f) const {
    const std::vector<Formula>& parts = f.parts();
    const Math range = parts.size() == 3 ? " from " + set(parts[1]) + " to " + set(parts[2]) : Math();
    return bracketed("root of " + set(parts[0]) + range);
  }

  bool stacked_;
};

}  // namespace

Formula tinted(const Formula& formula, ColourRole colour) {
  return Formula::letter("", 0, static_cast<size_t>(colour), formula);
}

Math mathOf(const Formula& formula, Fractions fractions) { return Setter(fractions).set(formula); }

}  // namespace cfscope
