// Lets a caller define numbers and functions of its own, for use by name in an expression.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "cfscope/series.h"
#include "cfscope/terms.h"

namespace cfscope {

/// The names that an expression may use besides the built-in ones. A name consists of ASCII letters, in upper or lower
/// case. A callback may be asked for the same index more than once, and must give the same answer each time.
struct Definitions {
  /// Returns the term at `index`, counted from 0, or nothing if the continued fraction has ended before it.
  using TermCallback = std::function<std::optional<Integer>(size_t index)>;
  /// Returns bound k, counted from 1, of a sequence of shrinking bounds on the value, or nothing if no more is known.
  using BoundCallback = std::function<std::optional<Interval>(size_t k)>;
  struct Digits {
    Base base = 10;
    /// Returns the floor of the value for index 0, and then the digits after the point. Returns nothing after the last.
    TermCallback digit;
  };

  std::map<std::string, TermCallback> terms;
  std::map<std::string, BoundCallback> bounds;
  std::map<std::string, Digits> digits;
  /// Functions of one argument, each given as a series.
  std::map<std::string, Series> series;
};

}  // namespace cfscope
