// The one way in which the engine counts work. Work is not timed, so that a run gives up at the same place everywhere.
#pragma once

#include "cfscope/error.h"

namespace cfscope {

/// The work that may still be done. Whoever makes an allowance chooses its unit.
class Budget {
 public:
  /// `refusal` is the message that `spend` throws.
  constexpr explicit Budget(int64_t work, const char* refusal = "This is past the limit on work.")
      : left_(work), refusal_(refusal) {}

  /// Counts work for a caller that asks `exhausted` and then stops in its own way.
  void count(int64_t work) { left_ -= work; }
  /// Counts work, and throws Error once too much has been asked for.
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
