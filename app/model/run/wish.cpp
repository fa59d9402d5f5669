#include "model/run/wish.h"

#include "model/text/text_file.h"

namespace cfscope {

Wish::Wish(std::string_view typed) : text(trimmed(typed)) {
  constexpr size_t kLongestText = 60;
  constexpr int kMostPieces = 200;
  constexpr int64_t kMostBits = 3400;
  if (text.empty()) return;
  // It is read in one go, so it must be little work.
  int pieces = 0;
  for (Compilation trial(text); text.size() <= kLongestText && pieces < kMostPieces && trial.advance();) ++pieces;
  if (text.size() > kLongestText || pieces == kMostPieces) {
    throw Error(Error::Kind::Limit, "This is too long for a denominator or a tolerance.");
  }
  readTolerance(request, text);
  const Rational size = request.within.value_or(0);
  if (Ratio(size).bits() > kMostBits) throw Error(Error::Kind::Limit, "The limits here are 1e-1000 and 1e1000.");
  if (request.relative || size < 1) return;
  request.within.reset();
  readDenominator(request, text);
}

}  // namespace cfscope
