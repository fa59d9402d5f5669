// How the run is shown: in the normal layout or in present mode, with which panels and dialog, and in which theme.
#pragma once

#include "model/host.h"
#include "model/lesson/place.h"
#include "model/viewer/settings.h"

namespace cfscope {

enum class Dialog {
  None,
  Menu,
  Examples,
  Matrix,
  Lessons,
  Editor,
  Practice,
  Homework,
  Marks,
  Share,
  View,
  FarAhead,
  Proof,
  GoTo,
  Help,
  About
};

/// Whether Step shows the next request or answer between machines on the Map panel, rather than the next event of the
/// selected machine. InNetworks means Yes if the expression has several machines, and otherwise No.
enum class Follow { No, Yes, InNetworks };

struct Arrangement {
  /// The panels to show. Empty means the default panels for the run.
  Panels panels;
  Follow follow = Follow::No;
};

/// How far the user has dragged and zoomed a panel's picture.
struct Viewpoint {
  Point pan;
  float zoom = 1;
};

class Display {
 public:
  Display(Host& host, Settings& settings) : host_(host), settings_(settings) {}

  void present(bool on);
  bool presenting() const { return presenting_; }
  bool blanked = false;
  /// Whether present mode shows the expression box, which it normally hides. The key / shows the box, until its text is
  /// run or another key is pressed outside it.
  bool typingWhilePresenting = false;
  Dialog dialog = Dialog::None;
  /// The panel whose tab the user has picked, for when the screen has room for only one panel.
  Panel tab;

  /// `versus` is the option, such as the schedule, that the "Side by side" panel changes for its second run. `wire` is
  /// the connection between two machines that the Stream panel lists, if the user has chosen one.
  Versus versus = Versus::Gosper;
  std::optional<Wire> wire;

  std::map<Panel, Viewpoint> viewpoints;
  Viewpoint viewpointOf(Panel panel) const { return viewpoints.count(panel) != 0 ? viewpoints.at(panel) : Viewpoint(); }
  void zoomGrid(float factor);

  /// Returns the panels that the user or a link chose. The normal layout and present mode each have their own choice.
  const Arrangement& arrangement() const { return chosen_.at(presenting_ ? 1 : 0); }
  void arrange(Arrangement arrangement);
  void arrangeAs(const Place& place) { arrange(arrangementOf(place, presenting_)); }
  /// Uses the panels listed in `place` both for the normal layout and for present mode. arrangeAs() changes only
  /// whichever of the two is in use.
  void arrangeEverywhere(const Place& place);
  /// Returns the panels to show: the chosen ones, or if none were chosen, defaults that suit the run.
  Panels panels(const RunLog& run, bool embedded) const;
  size_t mostPanels() const { return presenting_ ? 2 : 4; }
  /// visit() shows another choice of panels temporarily, and goBack() restores the one before it. goBack() returns
  /// false if no temporary choice is on show.
  void visit(Arrangement arrangement);
  bool goBack();

  /// The operating system's preferences, and the theme that the opened link asks for, if any.
  bool systemDark = false;
  bool systemReducedMotion = false;
  std::optional<bool> linkDark;
  bool dark() const { return linkDark.value_or(settings_.dark.value_or(systemDark)); }
  void setDark(bool on);
  bool reducedMotion() const { return settings_.reducedMotion.value_or(systemReducedMotion); }
  void changeTypeSize(int notches);

 private:
  static Arrangement arrangementOf(const Place& place, bool presenting);

  Host& host_;
  Settings& settings_;
  bool presenting_ = false;
  std::array<Arrangement, 2> chosen_{arrangementOf({}, false), arrangementOf({}, true)};
  Arrangement before_;
  bool visiting_ = false;
};

}  // namespace cfscope
