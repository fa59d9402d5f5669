// Numbers and functions of the caller's own.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "cfscope/series.h"
#include "cfscope/terms.h"

namespace cfscope {

/// Names that an expression may use besides the built-in ones. A name is ASCII letters, in any case.
/// A callback may be asked for the same index more than once, and must answer alike.
struct Definitions {
  /// Term `index`, from 0; nothing once the fraction has ended.
  using TermCallback = std::function<std::optional<Integer>(size_t index)>;
  /// The k-th of a shrinking run of bounds, from 1; nothing once no more is known.
  using BoundCallback = std::function<std::optional<Interval>(size_t k)>;
  struct Digits {
    Base base = 10;
    /// Index 0 is the floor; nothing once the digits have ended.
    TermCallback digit;
  };

  std::map<std::string, TermCallback> terms;
  std::map<std::string, BoundCallback> bounds;
  std::map<std::string, Digits> digits;
  /// Functions of one argument.
  std::map<std::string, Series> series;
};

}  // namespace cfscope
