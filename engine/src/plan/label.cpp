#include "plan/label.h"

#include <optional>

#include "cfscope/format.h"

namespace cfscope {

using Binding = Label::Binding;

namespace {

constexpr size_t kLongestLabel = 120;

/// On the right of an operator a leading minus needs brackets too.
std::string operand(const Label& label, Binding needed) {
  return label.text.starts_with("−") ? "(" + label.text + ")" : label.within(needed);
}

/// A short whole number as a superscript.
std::optional<std::string> superscriptOf(const std::string& text) {
  const bool negative = text.starts_with("−");
  const std::string digits = text.substr(negative ? std::string_view("−").size() : 0);
  const bool whole = !digits.empty() && digits.find_first_not_of("0123456789") == std::string::npos;
  if (!whole || digits.size() > (negative ? 2 : 3)) return std::nullopt;
  return superscript(negative ? -std::stoi(digits) : std::stoi(digits));
}

}  // namespace

Label::Label(const std::string& whole, Binding how) : text(elide(whole, kLongestLabel)), binding(how) {}

Label Label::of(const Rational& value) {
  if (value.get_den() != 1) return Label(abbreviate(Ratio(value)), Binding::Quotient);
  return Label(abbreviate(value.get_num()), value >= 0 ? Binding::Atom : Binding::Product);
}

Label Label::call(const std::string& name, const std::vector<Label>& arguments) {
  std::string list;
  for (const Label& argument : arguments) list += (list.empty() ? "" : ", ") + argument.text;
  return Label(name + "(" + list + ")");
}

std::string Label::within(Binding needed) const { return binding < needed ? "(" + text + ")" : text; }

Label Label::root() const { return Label("√" + within(Binding::Atom), Binding::Power); }

Label Label::power(const Label& exponent) const {
  return Label(within(Binding::Atom) + superscriptOf(exponent.text).value_or("^" + exponent.within(Binding::Atom)),
               Binding::Power);
}

Label operator-(const Label& a) {
  return Label("−" + operand(a, Binding::Quotient), a.binding == Binding::Quotient ? a.binding : Binding::Product);
}

Label operator+(const Label& a, const Label& b) {
  return Label(a.text + " + " + operand(b, Binding::Quotient), Binding::Sum);
}

Label operator-(const Label& a, const Label& b) {
  return Label(a.text + " − " + operand(b, Binding::Quotient), Binding::Sum);
}

Label operator*(const Label& a, const Label& b) {
  return Label(a.within(Binding::Quotient) + " · " + operand(b, Binding::Power), Binding::Product);
}

Label operator/(const Label& a, const Label& b) {
  return Label(a.within(Binding::Product) + "/" + operand(b, Binding::Power), Binding::Quotient);
}

}  // namespace cfscope
