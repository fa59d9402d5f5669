// How the run is shown: at a desk or in a hall, in which panels, and in which theme.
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

/// Whether the steps follow the requests on the Map.
enum class Follow { No, Yes, InNetworks };

struct Arrangement {
  /// Empty for the usual ones.
  Panels panels;
  Follow follow = Follow::No;
};

/// How a picture has been dragged and zoomed.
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
  /// The expression box shows in a hall until its text is run, or the next key is pressed outside it.
  bool typingWhilePresenting = false;
  Dialog dialog = Dialog::None;
  /// The panel that was picked on a screen that has room for one.
  Panel tab;

  /// What the run is set beside, and the wire whose stream is listed if one has been chosen.
  Versus versus = Versus::Gosper;
  std::optional<Wire> wire;

  std::map<Panel, Viewpoint> viewpoints;
  Viewpoint viewpointOf(Panel panel) const { return viewpoints.count(panel) != 0 ? viewpoints.at(panel) : Viewpoint(); }
  void zoomGrid(float factor);

  /// What the user or a link chose, for the desk or the hall.
  const Arrangement& arrangement() const { return chosen_.at(presenting_ ? 1 : 0); }
  void arrange(Arrangement arrangement);
  void arrangeAs(const Place& place) { arrange(arrangementOf(place, presenting_)); }
  void arrangeEverywhere(const Place& place);
  /// Those chosen, or a few that suit the run.
  Panels panels(const RunLog& run, bool embedded) const;
  size_t mostPanels() const { return presenting_ ? 2 : 4; }
  /// Shows these for a while. goBack() brings back those before, and is false if there was no such visit.
  void visit(Arrangement arrangement);
  bool goBack();

  /// What the system prefers, and what a link asks for.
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
