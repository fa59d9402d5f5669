// What kind of fraction the user is after: the text of the Convergents panel's field, and what it asks for.
#pragma once

#include "cfscope/evaluate.h"

namespace cfscope {

struct ApproximationRequest {
  /// Empty for none.
  std::string text;
  Request request;

  ApproximationRequest() = default;
  /// A whole number is a largest denominator. A percentage, or a number below 1, is a tolerance. Throws Error.
  explicit ApproximationRequest(std::string_view typed);

  bool empty() const { return text.empty(); }
  bool operator==(const ApproximationRequest&) const = default;
};

}  // namespace cfscope
