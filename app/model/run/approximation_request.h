// The rational approximation that the user has asked for in the text field of the Convergents panel.
#pragma once

#include "cfscope/evaluate.h"

namespace cfscope {

struct ApproximationRequest {
  /// The text as typed, without surrounding spaces. It is empty if no approximation is requested.
  std::string text;
  Request request;

  ApproximationRequest() = default;
  /// Parses the field. A whole number, such as 1000, is the largest denominator allowed. A percentage or a number below
  /// 1, such as 1e-6, is a tolerance. Throws Error for any other text that is not blank.
  explicit ApproximationRequest(std::string_view typed);

  bool empty() const { return text.empty(); }
  bool operator==(const ApproximationRequest&) const = default;
};

}  // namespace cfscope
