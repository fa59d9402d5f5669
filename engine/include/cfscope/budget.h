// Limits the engine's work. Work is counted, not timed, so that a run gives up at the same place on every computer.
#pragma once

#include "cfscope/error.h"

namespace cfscope {

/// The amount of work that may still be done. The code that creates a Budget chooses its unit of work.
class Budget {
 public:
  /// Allows `work` units of work. `refusal` is the message of the Error that spend() throws when they run out.
  constexpr explicit Budget(int64_t work, const char* refusal = "This is past the limit on work.")
      : left_(work), refusal_(refusal) {}

  /// Deducts work without throwing. The caller is expected to check exhausted(), and to stop in its own way.
  void count(int64_t work) { left_ -= work; }
  /// Deducts work, and throws Error if that exhausts the budget. The error points to the span `blamed` of the
  /// expression.
  void spend(int64_t work, std::optional<Span> blamed = std::nullopt) {
    count(work);
    if (exhausted()) throw Error(Error::Kind::Limit, refusal_, blamed);
  }

  int64_t left() const { return left_; }
  bool exhausted() const { return left_ < 0; }

 private:
  int64_t left_;
  const char* refusal_;
};

}  // namespace cfscope
