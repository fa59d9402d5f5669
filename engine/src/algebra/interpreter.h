// What each node of a syntax tree means as an exact value.
#pragma once

#include "algebra/field.h"
#include "language/parser.h"

namespace cfscope {

/// Thrown for a node that is proven to have no value. The text completes "… is undefined: ".
struct Undefined : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Meaning {
  Exact exact;
  /// Where it took more than the laws of arithmetic and of functions.
  std::string proof{};
};

/// `operands` has the value of each child that has one. Throws OutOfReach for a node that has no exact value, such as
/// one that is known only so far, and may throw Pending.
Meaning interpret(Field& field, const Parsed& parsed, size_t index, const std::vector<std::optional<Exact>>& operands);

}  // namespace cfscope
