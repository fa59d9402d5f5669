// Reads one written number.
#pragma once

#include <optional>
#include <string>

#include "cfscope/number.h"
#include "language/cursor.h"
#include "language/remarks.h"

namespace cfscope {

struct Numeral {
  Rational value;
  /// For "3.14159...": the true value is at most this much greater.
  std::optional<Rational> unknown;
  /// Tidied, for showing how the text was read.
  std::string spelling;
};

bool startsNumeral(const Cursor& cursor);
/// Takes 22, 3.14, .5, 1e-330, 0.1(6), 1 000 000, 3.14159..., 11.001_2, 0x1F and ½. Nothing, and the cursor
/// unmoved, if no number starts here. A number that is `tight`, as the 3 of log_3 100 is, has no gaps.
std::optional<Numeral> readNumeral(Cursor& cursor, bool tight, Remarks& remarks);

}  // namespace cfscope
