// The name of a moment in a run, as links and lessons keep it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/figure/panels.h"
#include "model/practice/attempt.h"
#include "model/run/approximation_request.h"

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
  ApproximationRequest approximation = {};
  /// On the Map: how many requests have gone down since that time.
  size_t requests = 0;
  /// The run is that of the expression as algebra simplifies it.
  bool exact = false;
  /// What that may use. A place that was stored with the elementary facts keeps their run.
  Facts facts = Facts::Elementary;
  /// The chains of machines that have been opened on the Map.
  OpenChains chains = {};
  /// With the Map alone, the steps follow its requests unless this is false.
  bool follows = true;

  bool reduce = true;
  /// The learner has taken over, and has done this so far.
  bool practice = false;
  Actions moves = {};
  /// How the second run differs, side by side; and the wire whose stream is listed.
  std::optional<Versus> versus = {};
  std::optional<Wire> wire = {};

  Options options() const { return {.schedule = schedule, .reduce = reduce}; }
  bool operator==(const Place&) const = default;
};

/// What was expected, if a text will not do.
using Complaint = std::optional<std::string>;

/// Links and lessons spell these alike, each under its own key.
struct PlaceField {
  std::string_view inLink;
  std::string_view inLesson;
  /// Empty for the default value.
  std::string (*write)(const Place&);
  /// Of a text that will not do it takes no more than the panels that it knows.
  Complaint (*read)(Place&, std::string_view text);
  bool isExpression = false;

  /// A value from a link before format 3 or a lesson before format 2, as it is written today.
  std::string upgraded(const std::string& text) const { return isExpression ? upgradedText(text) : text; }
};

std::span<const PlaceField> placeFields();
/// Null if no field has the key there.
const PlaceField* findField(std::string_view PlaceField::*where, std::string_view key);

Complaint readStep(size_t& step, std::string_view text);
Complaint readYesOrNo(bool& flag, std::string_view text);

}  // namespace cfscope
