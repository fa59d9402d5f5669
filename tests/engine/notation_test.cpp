// Seeded trees, written as at school, in Unicode and in LaTeX, must read back with their value. And advice is followed.
#include <random>

#include "support/helpers.h"

namespace cfscope {
namespace {

enum class Style { School, Unicode, Latex };

/// How tightly a text holds together. A written fraction is one number beside × and ÷, but not under a power.
enum class Hold { Sum, Product, Fraction, Power, Atom };

struct Written {
  std::string text;
  Rational value;
  Hold hold = Hold::Atom;
};

class Writer {
 public:
  Writer(uint64_t seed, Style style) : random_(seed), style_(style) {}

  Written tree(int depth) {
    if (depth == 0) return leaf();
    const Written a = tree(pick(depth));
    const Written b = tree(pick(depth));
    switch (pick(b.value == 0 ? 6 : 8)) {
      case 0: return {a.text + " + " + addend(b), a.value + b.value, Hold::Sum};
      case 1: return {a.text + by(" - ", " − ", " - ") + addend(b), a.value - b.value, Hold::Sum};
      case 2:
        return {held(a, Hold::Product) + by(" × ", " ⋅ ", " \\times ") + held(b, Hold::Fraction), a.value * b.value,
                Hold::Product};
      case 3: return {held(a, Hold::Atom) + by("^2", "²", "^{2}"), a.value * a.value, Hold::Power};
      case 4: return {by("-", "−", "-") + held(a, Hold::Product), -a.value, Hold::Sum};
      case 5: return {by("abs(", "|(", "\\left|(") + a.text + by(")", ")|", ")\\right|"), abs(a.value)};
      case 6:
        return {held(a, Hold::Product) + by(" ÷ ", "÷", " \\div ") + held(b, Hold::Fraction), a.value / b.value,
                Hold::Product};
      default:
        return {style_ == Style::Latex ? "\\frac{" + a.text + "}{" + b.text + "}"
                                       : held(a, Hold::Atom) + "/" + held(b, Hold::Atom),
                a.value / b.value, Hold::Fraction};
    }
  }

 private:
  int pick(int count) { return static_cast<int>(random_() % count); }
  std::string by(const std::string& school, const std::string& unicode, const std::string& latex) const {
    return std::array{school, unicode, latex}.at(static_cast<size_t>(style_));
  }
  std::string held(const Written& part, Hold least) const {
    return part.hold >= least ? part.text : by("(", "(", "\\left(") + part.text + by(")", ")", "\\right)");
  }
  /// A bare percentage after + or − could be a share of what precedes it.
  std::string addend(const Written& part) const {
    return held(part, part.text.ends_with("%") || part.text.ends_with("％") ? Hold::Atom : Hold::Product);
  }

  Written leaf() {
    const int whole = 1 + pick(30);
    const int bottom = 2 + pick(15);
    const int top = 1 + pick(bottom - 1);
    const Rational part = Rational(top) / bottom;
    const std::string w = std::to_string(whole);
    const std::string t = std::to_string(top);
    const std::string b = std::to_string(bottom);
    const std::string fraction =
        by(t + "/" + b, superscript(top) + "⁄" + subscript(bottom), "\\tfrac{" + t + "}{" + b + "}");
    switch (pick(8)) {
      case 0: return {fraction, part, Hold::Fraction};
      case 1: return {w + by(" ", "", "") + fraction, whole + part, Hold::Fraction};
      case 2: return {w + by("%", "％", "\\%"), Rational(whole) / 100, Hold::Power};
      case 3: return {w + ".25", whole + Rational(1, 4)};
      case 4: return {t + "!", Rational(factorial(Integer(top))), Hold::Power};
      case 5:
        return {
            by("0x" + Integer(whole).get_str(16), Integer(whole).get_str(2) + "₂", Integer(whole).get_str(3) + "_{3}"),
            whole};
      case 6:
        return {by("sum(i, 1, " + w + ")", "(Σₖ₌₁" + superscript(whole) + " k)",
                   "\\left(\\sum_{n=1}^{" + w + "} n\\right)"),
                whole * (whole + 1) / 2};
      default: return {w, whole};
    }
  }

  std::mt19937_64 random_;
  Style style_;
};

TEST(Notation, RandomTreesReadBack) {
  for (uint64_t seed = 1; seed <= 600; ++seed) {
    for (const Style style : {Style::School, Style::Unicode, Style::Latex}) {
      const Written written = Writer(seed, style).tree(4);
      SCOPED_TRACE(written.text);
      const Expression expression(written.text);
      EXPECT_EQ(expression.rational(), written.value);
      EXPECT_EQ(Expression(expression.plainReading()).rational(), written.value);
      EXPECT_EQ(readingOf(written.text).formula.text(), expression.reading());
    }
  }
}

/// Each row has a text, words of its advice, the text after following them, and what was meant.
TEST(Notation, AdviceLeadsToWhatWasMeant) {
  for (const auto& row : table("cases/advice.tsv")) {
    SCOPED_TRACE(row[0]);
    const Result result = evaluate(row[0]);
    std::string said = endingOf(result);
    for (const std::string& note : result.notes) said += note;
    EXPECT_MENTIONS(said, row[1]);
    const Result followed = evaluate(row[2] == "-" ? row[1] : row[2], termsRequest(12));
    EXPECT_EQ(joined(followed.terms), joined(evaluate(row[3], termsRequest(12)).terms));
    EXPECT_FALSE(followed.terms.empty());
  }
}

}  // namespace
}  // namespace cfscope
