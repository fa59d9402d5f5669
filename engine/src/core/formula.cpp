// Builds formula trees, and writes them on one line with only the brackets that they need.
#include "cfscope/formula.h"

#include <algorithm>
#include <map>
#include <optional>

#include "cfscope/format.h"

namespace cfscope {

struct Formula::Node {
  Kind kind = Kind::Words;
  std::vector<Formula> parts{};
  std::string name{};
  int64_t index = 0;
  size_t key = 0;

  std::string text{};
  Binding binding = Binding::Atom;
  bool hasLetters = false;
  /// True if the text must not be cut for length. It is set on the coefficients of a matrix or polynomial, which
  /// FormulaWriter has already shortened, and on every formula that contains one.
  bool uncut = false;
};

namespace {

bool allDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

/// Returns the text as a superscript if it is a short integer, and otherwise nothing. It also returns nothing for 0,
/// since a raised 0 would look like a degree sign.
std::optional<std::string> superscriptOf(const std::string& text) {
  const bool negative = text.starts_with("−");
  const std::string digits = text.substr(negative ? std::string_view("−").size() : 0);
  if (!allDigits(digits) || text == "0" || digits.size() > (negative ? 2 : 3)) return std::nullopt;
  return superscript(negative ? -std::stoi(digits) : std::stoi(digits));
}

}  // namespace

Formula::Formula(Node node) {
  constexpr size_t kLongestText = 120;
  const auto made = std::make_shared<Node>(std::move(node));
  node_ = made;
  made->hasLetters = made->kind == Kind::Letter;
  for (const Formula& part : made->parts) {
    made->hasLetters = made->hasLetters || part.node().hasLetters;
    made->uncut = made->uncut || part.node().uncut;
  }
  made->binding = bindingOfKind();
  const std::string whole = written();
  made->text = made->uncut ? whole : elide(whole, kLongestText);
  if (made->text != whole && !made->hasLetters) {
    *made = {.name = made->text, .text = made->text, .binding = made->binding};
  }
}

Formula::Formula(Kind kind, std::vector<Formula> parts, std::string name)
    : Formula(Node{kind, std::move(parts), std::move(name)}) {}

Formula Formula::of(const Rational& value, size_t maxDigits) {
  const Formula top = number(abbreviate(Integer(abs(value.get_num())), maxDigits));
  const Formula size = value.get_den() == 1 ? top : top / number(abbreviate(value.get_den(), maxDigits));
  return value < 0 ? -size : size;
}

Formula Formula::coefficient(std::string digits) {
  return Formula(Node{.kind = Kind::Number, .name = std::move(digits), .uncut = true});
}

Formula Formula::symbol(std::string name, int64_t index) {
  return Formula(Node{Kind::Name, {}, std::move(name), index});
}

Formula Formula::letter(std::string name, int64_t index, size_t key, Formula value) {
  return Formula(Node{Kind::Letter, {std::move(value)}, std::move(name), index, key});
}

Formula Formula::times(const Rational& factor) const {
  if (factor < 0) return -times(-factor);
  const Formula top = factor.get_num() == 1 ? *this : Formula(Kind::Beside, {of(factor.get_num()), *this});
  return factor.get_den() == 1 ? top : top / of(factor.get_den());
}

const Formula::Node& Formula::node() const {
  static const Node kNothing;
  return node_ ? *node_ : kNothing;
}

Formula::Kind Formula::kind() const { return node().kind; }
const std::string& Formula::name() const { return node().name; }
int64_t Formula::index() const { return node().index; }
size_t Formula::key() const { return node().key; }
const std::vector<Formula>& Formula::parts() const { return node().parts; }
const std::string& Formula::text() const { return node().text; }
const Formula& Formula::shown() const { return kind() == Kind::Letter ? parts()[0].shown() : *this; }

Formula Formula::cutTo(size_t maxCharacters) const {
  return Formula(Node{.name = elide(text(), maxCharacters), .binding = node().binding});
}

std::string closerOf(const std::string& opener) {
  static const std::map<std::string, std::string> kClosers{{"(", ")"}, {"[", "]"}, {"{", "}"},
                                                           {"|", "|"}, {"⌊", "⌋"}, {"⌈", "⌉"}};
  return kClosers.at(opener);
}

Formula::Binding Formula::bindingOfKind() const {
  switch (kind()) {
    case Kind::Words: return node().binding;
    case Kind::Letter: return parts()[0].node().binding;
    case Kind::Add:
    case Kind::Subtract: return Binding::Sum;
    case Kind::Over: return Binding::Quotient;
    case Kind::Negate: return parts()[0].node().binding == Binding::Quotient ? Binding::Quotient : Binding::Product;
    case Kind::Times:
    case Kind::Beside: return Binding::Product;
    case Kind::Power:
    case Kind::Postfix: return Binding::Power;
    case Kind::Root: return parts().size() == 1 ? Binding::Power : Binding::Atom;
    // Some numerals need brackets under a power. 2e3 has an exponent already, and in the repeating decimal 0.1(6) the
    // power would seem to apply to the 6 alone.
    case Kind::Number: return name().find_first_of("e(") == std::string::npos ? Binding::Atom : Binding::Power;
    default: return Binding::Atom;
  }
}

bool Formula::needsBrackets(size_t part) const {
  const Binding binding = parts()[part].node().binding;
  // A part that starts with a minus sign needs brackets after an operator, as in a + (−b).
  const bool negative = parts()[part].text().starts_with("−");
  switch (kind()) {
    case Kind::Negate: return negative || binding < Binding::Quotient;
    case Kind::Add:
    case Kind::Subtract: return part == 1 && (negative || binding < Binding::Quotient);
    case Kind::Times:
      // Write (1/2) · 10³, because in 1/2 · 10³ the divisor could be read as 2 · 10³.
      if (binding == Binding::Quotient && parts()[1].text().starts_with("10")) return true;
      [[fallthrough]];
    case Kind::Beside: return binding < (part == 0 ? Binding::Quotient : Binding::Power);
    case Kind::Over:
      return part == 0 ? binding < Binding::Product : binding < Binding::Power || parts()[1].name() == "°";
    case Kind::Root:
    case Kind::CubeRoot:
    case Kind::Power:
    case Kind::Postfix: return binding < Binding::Atom;
    default: return false;
  }
}

bool Formula::touches() const {
  const Formula* left = &parts()[0].shown();
  while (left->kind() == Kind::Negate || left->kind() == Kind::Beside) left = &left->parts().back().shown();
  const Formula* right = &parts()[1].shown();
  if (right->kind() == Kind::Power && !right->needsBrackets(0)) right = &right->parts()[0].shown();
  // Only a one-letter name may touch the number before it, as in 2x, 2x′ or 2π. The constant e may not, because it
  // would be read as an exponent, as in 2e3.
  const auto isLetter = [](const Formula& part) {
    const size_t length = std::min(part.name().find("′"), part.name().size());
    return part.kind() == Kind::Name && part.name() != "e" && length <= std::string_view("π").size();
  };
  if (left->kind() == Kind::Number && allDigits(left->name())) {
    return isLetter(*right) || (right->kind() == Kind::Root && right->parts().size() == 1);
  }
  return kind() == Kind::Beside && isLetter(*left) && left->index() == 0 && isLetter(*right);
}

std::string Formula::written() const {
  const auto part = [&](size_t i) { return needsBrackets(i) ? "(" + parts()[i].text() + ")" : parts()[i].text(); };
  const auto joined = [&](const char* separator) {
    std::string list;
    for (const Formula& each : parts()) list += (&each == parts().data() ? "" : separator) + each.text();
    return list;
  };
  const auto called = [&](const std::string& function) { return function + "(" + joined(", ") + ")"; };
  switch (kind()) {
    case Kind::Words:
    case Kind::Number: return name();
    case Kind::Name: return index() == 0 ? name() : name() + subscript(index());
    case Kind::Letter:
    case Kind::Phrase: return joined("");
    case Kind::Negate: return "−" + part(0);
    case Kind::Add: return part(0) + " + " + part(1);
    case Kind::Subtract: return part(0) + " − " + part(1);
    case Kind::Times: return part(0) + " · " + part(1);
    case Kind::Beside: return part(0) + (touches() ? "" : "·") + part(1);
    case Kind::Over: return part(0) + "/" + part(1);
    case Kind::Power: return part(0) + superscriptOf(parts()[1].text()).value_or("^" + part(1));
    case Kind::Root: return parts().size() == 1 ? "√" + part(0) : called("root");
    case Kind::CubeRoot: return called("cbrt");
    case Kind::Postfix: return part(0) + name();
    case Kind::Fence: return name() + part(0) + closerOf(name());
    case Kind::Call: return called(name());
    case Kind::Sum: return called("sum");
    case Kind::Product: return called("prod");
    case Kind::Continued: return called("kfrac");
    case Kind::RootOf: return called("polyroot");
  }
  return "";
}

std::vector<Formula> Formula::letters() const {
  std::vector<Formula> all;
  for (std::vector<Formula> stack{*this}; !stack.empty();) {
    const Formula next = std::move(stack.back());
    stack.pop_back();
    const auto same = [&](const Formula& letter) { return letter.key() == next.key() && letter.name() == next.name(); };
    if (!next.node().hasLetters || (next.kind() == Kind::Letter && std::any_of(all.begin(), all.end(), same))) continue;
    if (next.kind() == Kind::Letter) all.push_back(next);
    stack.insert(stack.end(), next.parts().rbegin(), next.parts().rend());
  }
  return all;
}

Formula Formula::withLetters(const std::function<Formula(const Formula& letter)>& put) const {
  if (!node().hasLetters) return *this;
  if (kind() == Kind::Letter) return put(*this);
  std::vector<Formula> changed;
  changed.reserve(parts().size());
  for (const Formula& part : parts()) changed.push_back(part.withLetters(put));
  return {kind(), std::move(changed), name()};
}

Formula Formula::expanded() const {
  return withLetters([](const Formula& letter) { return letter.parts()[0].expanded(); });
}

Formula Formula::lettered() const {
  return withLetters([](const Formula& letter) { return symbol(letter.name(), letter.index()); });
}

Formula operator-(const Formula& a) { return {Formula::Kind::Negate, {a}}; }
Formula operator+(const Formula& a, const Formula& b) { return {Formula::Kind::Add, {a, b}}; }
Formula operator-(const Formula& a, const Formula& b) { return {Formula::Kind::Subtract, {a, b}}; }
Formula operator*(const Formula& a, const Formula& b) { return {Formula::Kind::Times, {a, b}}; }
Formula operator/(const Formula& a, const Formula& b) { return {Formula::Kind::Over, {a, b}}; }

}  // namespace cfscope
