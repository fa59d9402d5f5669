// Expressions in mathematical notation, with no more brackets than they need.
#pragma once

#include <string>
#include <vector>

#include "cfscope/number.h"

namespace cfscope {

struct Label {
  enum class Binding { Sum, Quotient, Product, Power, Atom };
  /// Cut in the middle when long, so that the labels of a long sum stay small.
  std::string text;
  Binding binding = Binding::Atom;

  Label() = default;
  explicit Label(const std::string& whole, Binding how = Binding::Atom);
  static Label of(const Rational& value);
  static Label call(const std::string& name, const std::vector<Label>& arguments);

  /// In brackets, if it binds less tightly than this.
  std::string within(Binding needed) const;
  Label root() const;
  Label power(const Label& exponent) const;
};

Label operator-(const Label& a);
Label operator+(const Label& a, const Label& b);
Label operator-(const Label& a, const Label& b);
Label operator*(const Label& a, const Label& b);
Label operator/(const Label& a, const Label& b);

}  // namespace cfscope
