// The one exception that the engine throws, and the limits behind its refusals.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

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
  enum class Kind { Syntax, Domain, Limit, Undecided };

  Error(Kind kind, const std::string& message, std::optional<Span> span = std::nullopt)
      : std::runtime_error(message), kind_(kind), span_(span) {}

  Kind kind() const { return kind_; }
  const std::optional<Span>& span() const { return span_; }

 private:
  Kind kind_;
  std::optional<Span> span_;
};

/// An invariant check that stays on in release builds: stopping beats a wrong term.
inline void ensure(bool holds, const char* what) {
  if (!holds) throw Error(Error::Kind::Limit, std::string("Internal check failed: ") + what);
}

}  // namespace cfscope
