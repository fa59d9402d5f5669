// What kind of fraction the user is after: the text of the Convergents panel's field, and what it asks for.
#pragma once

#include "cfscope/evaluate.h"

namespace cfscope {

struct Wish {
  /// Empty for none.
  std::string text;
  Request request;

  Wish() = default;
  /// A whole number is a largest denominator. A percentage, or a number below 1, is a tolerance. Throws Error.
  explicit Wish(std::string_view typed);

  bool empty() const { return text.empty(); }
  bool operator==(const Wish&) const = default;
};

}  // namespace cfscope
