// A Place identifies one moment of a run and how it is shown. Links and the stops of lessons both store places.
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
  /// The expression of a source, such as π, that the user has opened to see the source's own machine. Empty if there is
  /// none. When it is set, `node` and `step` refer to the source's run, and `outerStep` is the step at which the run of
  /// `expression` was left.
  std::string opened;
  size_t outerStep = 0;
  NodeId node = 0;
  size_t step = 0;
  /// The position in the whole run, counted in events of all machines. It is set only if `step` alone does not fix the
  /// position, because other machines have moved since the selected machine took that step.
  std::optional<size_t> time;

  /// The panels to show. Empty means the default panels.
  Panels panels;
  bool predict = false;
  ApproximationRequest approximation = {};
  /// Machines may send several requests to their inputs between two events. This is how many of them the Map panel has
  /// shown since the latest event.
  size_t requests = 0;
  /// Whether the run is of the expression as algebra simplifies it, rather than as it was typed.
  bool exact = false;
  /// Which facts algebra may use to simplify: all, or only the elementary ones, which leave out sums, products and
  /// special functions. A link records this, since more facts could simplify further and so open a different run.
  Facts facts = Facts::Elementary;
  /// The chains of machines, such as the products that make e⁷, that the user has unfolded on the Map.
  OpenChains chains = {};
  /// What Step does when the Map (the diagram of all the machines) is the only panel. If true, it shows the next
  /// request or answer between machines. If false, it goes to the next event of the selected machine.
  bool follows = true;

  bool reduce = true;
  /// Whether the learner is making the moves ("Your turn"), and the moves that they have made so far.
  bool practice = false;
  Actions moves = {};
  /// `versus` is the option, such as the schedule, that the "Side by side" panel changes for its second run. `wire` is
  /// the connection between two machines whose terms and bounds the Stream panel lists.
  std::optional<Versus> versus = {};
  std::optional<Wire> wire = {};

  Options options() const { return {.schedule = schedule, .reduce = reduce}; }
  bool operator==(const Place&) const = default;
};

/// The outcome of reading a value: nothing on success, and otherwise what was expected, such as "yes or no".
using Complaint = std::optional<std::string>;

/// How one field of a Place is written and read. Links and lessons write the value in the same way, but each has its
/// own key for it, such as "e" and "expression".
struct PlaceField {
  std::string_view inLink;
  std::string_view inLesson;
  /// Returns the field's value as text. An empty text means that the field has its default value and can be left out.
  std::string (*write)(const Place&);
  /// Sets the field from `text`, or returns what was expected. If a list has an invalid item, such as an unknown panel,
  /// valid items may still be stored.
  Complaint (*read)(Place&, std::string_view text);
  bool isExpression = false;

  /// Converts a value from an old link (before format 3) or lesson (before format 2) to text with the same meaning in
  /// the current format. Only expressions can change.
  std::string upgraded(const std::string& text) const { return isExpression ? upgradedText(text) : text; }
};

std::span<const PlaceField> placeFields();
/// Returns the field that has this key, or null. `where` is &PlaceField::inLink or &PlaceField::inLesson.
const PlaceField* findField(std::string_view PlaceField::*where, std::string_view key);

Complaint readStep(size_t& step, std::string_view text);
Complaint readYesOrNo(bool& flag, std::string_view text);

}  // namespace cfscope
