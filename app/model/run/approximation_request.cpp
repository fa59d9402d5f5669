#include "model/run/approximation_request.h"

#include "model/text/text_file.h"

namespace cfscope {

ApproximationRequest::ApproximationRequest(std::string_view typed) : text(trimmed(typed)) {
  constexpr int64_t kMostBits = 3400;
  if (text.empty()) return;
  const Rational size = readNumber(text);
  if (Ratio(size).bits() > kMostBits) {
    throw Error(Error::Kind::Limit, "That number has too many digits. Give a shorter one, between 1e-1000 and 1e1000.");
  }
  request.relative = text.ends_with('%');
  if (size > 0 && (request.relative || size < 1)) {
    request.within = size;
  } else if (size >= 1 && size.get_den() == 1) {
    request.maxDenominator = size.get_num();
  } else {
    throw Error(Error::Kind::Limit,
                "Give a whole number from 1 as the largest denominator, or a tolerance such as 1e-6 or 0.5%.");
  }
}

}  // namespace cfscope
