#include "plan/label.h"

#include "cfscope/format.h"

namespace cfscope {

using Binding = Label::Binding;

namespace {

constexpr size_t kLongestLabel = 120;

/// On the right of an operator a leading minus needs brackets too.
std::string operand(const Label& label, Binding needed) {
  return label.text.starts_with("−") ? "(" + label.text + ")" : label.within(needed);
}

}  // namespace

Label::Label(const std::string& whole, Binding how) : text(elide(whole, kLongestLabel)), binding(how) {}

Label Label::of(const Rational& value) {
  return Label(abbreviate(Ratio(value)), value.get_den() == 1 && value >= 0 ? Binding::Atom : Binding::Product);
}

Label Label::call(const std::string& name, const std::vector<Label>& arguments) {
  std::string list;
  for (const Label& argument : arguments) list += (list.empty() ? "" : ", ") + argument.text;
  return Label(name + "(" + list + ")");
}

std::string Label::within(Binding needed) const { return binding < needed ? "(" + text + ")" : text; }

Label Label::root() const { return Label("√" + within(Binding::Atom), Binding::Power); }

Label Label::power(const Label& exponent) const {
  const std::string base = within(Binding::Atom);
  if (exponent.text == "2" || exponent.text == "3")
    return Label(base + (exponent.text == "2" ? "²" : "³"), Binding::Power);
  return Label(base + "^" + exponent.within(Binding::Atom), Binding::Power);
}

Label operator-(const Label& a) { return Label("−" + operand(a, Binding::Product), Binding::Product); }

Label operator+(const Label& a, const Label& b) {
  return Label(a.text + " + " + operand(b, Binding::Product), Binding::Sum);
}

Label operator-(const Label& a, const Label& b) {
  return Label(a.text + " − " + operand(b, Binding::Product), Binding::Sum);
}

Label operator*(const Label& a, const Label& b) {
  return Label(a.within(Binding::Product) + " · " + operand(b, Binding::Power), Binding::Product);
}

Label operator/(const Label& a, const Label& b) {
  return Label(a.within(Binding::Product) + "/" + operand(b, Binding::Power), Binding::Product);
}

}  // namespace cfscope
