// The exceptions that the engine throws, and the limits behind its refusals.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace cfscope {

/// No exact number is longer than this, and no value larger than 2 to this power. GMP aborts when
/// memory runs out, so sizes are checked first.
constexpr int64_t kMaxBits = int64_t{1} << 20;
constexpr int64_t kMaxDigits = kMaxBits * 3 / 10;
constexpr size_t kMaxCharacters = 1'000'000;
constexpr int kMaxNesting = 400;
constexpr size_t kMaxTerms = 1'000'000;
constexpr int64_t kMaxPatience = 1'000'000;

/// A stretch of the expression, in Unicode code points from 0.
struct Span {
  size_t position = 0;
  size_t length = 0;
};

class Error : public std::runtime_error {
 public:
  /// Unsupported: it may well have a value, which is not computed.
  enum class Kind { Syntax, Domain, Limit, Undecided, Unsupported };

  Error(Kind kind, const std::string& message, std::optional<Span> span = std::nullopt,
        std::vector<std::string> readings = {})
      : std::runtime_error(message), kind_(kind), span_(span), readings_(std::move(readings)) {}

  Kind kind() const { return kind_; }
  const std::optional<Span>& span() const { return span_; }
  /// For an ambiguous text: the whole text, rewritten once for each meaning. The reader accepts each of them.
  const std::vector<std::string>& readings() const { return readings_; }

 private:
  Kind kind_;
  std::optional<Span> span_;
  std::vector<std::string> readings_;
};

/// A fault in cfscope itself. It is no Error, so nothing that handles bad input can take it for that.
class BrokenInvariant : public std::logic_error {
 public:
  explicit BrokenInvariant(const std::string& what) : std::logic_error("Internal check failed: " + what + ".") {}
};

/// An invariant check that stays on in release builds: stopping beats a wrong term.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw BrokenInvariant(what);
}

}  // namespace cfscope
