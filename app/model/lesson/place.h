// The name of a moment in a run, as links and lessons keep it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/figure/panels.h"
#include "model/run/wish.h"

namespace cfscope {

struct Place {
  std::string expression = "pi/2";
  Schedule schedule = Schedule::Width;
  /// A source such as π, shown as its own machine. The step and node are then in that run, and
  /// `outerStep` is where the expression's own run waits.
  std::string opened;
  size_t outerStep = 0;
  NodeId node = 0;
  size_t step = 0;
  /// Set only when it is later than the step's own time.
  std::optional<size_t> time;

  /// Empty for the usual ones.
  Panels panels;
  bool predict = false;
  Wish wish = {};
  /// On the Map: how many requests have gone down since that time.
  size_t requests = 0;
  /// The run is that of the expression as algebra simplifies it.
  bool exact = false;
  /// What that may use. A place that was stored with the elementary facts keeps their run.
  Facts facts = Facts::Elementary;

  bool operator==(const Place&) const = default;
};

/// Links and lessons spell these fields alike, each under its own keys.
enum class PlaceField {
  Expression,
  Step,
  Node,
  Time,
  Opened,
  OuterStep,
  Schedule,
  Panels,
  Predict,
  Within,
  Requests,
  Exact,
  Denominator
};
constexpr size_t kPlaceFields = 13;
/// Empty if the field has its default value.
std::string writeField(const Place& place, PlaceField field);
/// Returns what was expected if the text will not do, and then takes no more of it than the panels that it knows.
std::optional<std::string> readField(Place& place, PlaceField field, std::string_view text);

}  // namespace cfscope
