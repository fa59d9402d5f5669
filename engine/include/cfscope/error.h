// The exceptions that the engine throws, and the limits beyond which it refuses an input.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace cfscope {

/// The most bits that an exact number may have. No value may be larger than 2 to this power either. GMP aborts when
/// memory runs out, so sizes are checked before a number is computed.
constexpr int64_t kMaxBits = int64_t{1} << 20;
/// The limit kMaxBits, expressed in decimal digits.
constexpr int64_t kMaxDigits = kMaxBits * 3 / 10;
/// The limits on an expression's length and depth of nesting, on the terms or digits asked for, and on patience (bits).
constexpr size_t kMaxCharacters = 1'000'000;
constexpr int kMaxNesting = 400;
constexpr size_t kMaxTerms = 1'000'000;
constexpr int64_t kMaxPatience = 1'000'000;

/// A span of the expression's text. Both fields count Unicode code points, and the first position is 0.
struct Span {
  size_t position = 0;
  size_t length = 0;
};

/// An error to report to the user, with the span of the expression that caused it if that is known.
class Error : public std::runtime_error {
 public:
  /// Syntax: the text cannot be read. Domain: the value is undefined. Limit: a limit on size or work was passed.
  /// Undecided: bounds cannot settle a question on which the value depends, such as whether a divisor is zero.
  /// Unsupported: the expression may well have a value, but cfscope does not compute it.
  enum class Kind { Syntax, Domain, Limit, Undecided, Unsupported };

  Error(Kind kind, const std::string& message, std::optional<Span> span = std::nullopt,
        std::vector<std::string> readings = {})
      : std::runtime_error(message), kind_(kind), span_(span), readings_(std::move(readings)) {}

  Kind kind() const { return kind_; }
  const std::optional<Span>& span() const { return span_; }
  /// If the text was refused as ambiguous, returns the whole text rewritten once for each possible meaning. The parser
  /// accepts each of these texts.
  const std::vector<std::string>& readings() const { return readings_; }

 private:
  Kind kind_;
  std::optional<Span> span_;
  std::vector<std::string> readings_;
};

/// Reports a bug in cfscope itself. It does not derive from Error, so code that handles bad input cannot swallow it.
class BrokenInvariant : public std::logic_error {
 public:
  explicit BrokenInvariant(const std::string& what) : std::logic_error("Internal check failed: " + what + ".") {}
};

/// Throws BrokenInvariant unless `holds` is true. The check stays on in release builds, because it is better to stop
/// than to give a wrong term.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw BrokenInvariant(what);
}

}  // namespace cfscope
