#include "model/run/wish.h"

#include "model/text/text_file.h"

namespace cfscope {
namespace {

/// A wish is read in one go, not in pieces.
bool isLittleWork(const std::string& text) {
  constexpr size_t kLongestText = 60;
  constexpr int kMostPieces = 200;
  if (text.size() > kLongestText) return false;
  Compilation trial(text);
  for (int pieces = 0; pieces < kMostPieces; ++pieces) {
    if (!trial.advance()) return true;
  }
  return false;
}

}  // namespace

Wish::Wish(std::string_view typed) : text(trimmed(typed)) {
  constexpr int64_t kMostBits = 3400;
  if (text.empty()) return;
  if (!isLittleWork(text)) throw Error(Error::Kind::Limit, "This is too long for a denominator or a tolerance.");
  readTolerance(request, text);
  const Rational size = request.within.value_or(0);
  if (Ratio(size).bits() > kMostBits) throw Error(Error::Kind::Limit, "The limits here are 1e-1000 and 1e1000.");
  if (request.relative || size < 1) return;
  request.within.reset();
  readDenominator(request, text);
}

}  // namespace cfscope
