// A fixture with seeded long numbers, which runs tasks.
#pragma once

#include <random>

#include "core/task.h"
#include "support/helpers.h"

namespace cfscope {

class LongNumbers : public testing::Test {
 protected:
  int64_t pick(int64_t count) { return static_cast<int64_t>(random_() % static_cast<uint64_t>(count)); }
  /// Of up to this length, and at times with a long run of zeros or ones.
  Integer positive(int64_t mostBits) {
    const int64_t bits = 1 + pick(mostBits);
    Integer value;
    while (bitLength(value) < bits) value = (value << 60) + toInteger(pick(int64_t{1} << 60));
    value = shifted(value, bits - bitLength(value));
    const int64_t run = pick(4) == 0 ? pick(bits) : 0;
    return shifted(shifted(value, -run) + 1, run) - toInteger(pick(2));
  }
  Integer nonzero(int64_t mostBits) { return pick(2) == 0 ? positive(mostBits) : Integer(-positive(mostBits)); }

  template <typename Value>
  Value finished(Task<Value> task) {
    Value value;
    Job(grain).finish(storing(std::move(task), value));
    return value;
  }

  /// So fine a grain splits even these short numbers several times.
  int64_t grain = 512;

 private:
  std::mt19937_64 random_{7};  // NOLINT(cert-msc51-cpp): the same numbers every run
};

}  // namespace cfscope
