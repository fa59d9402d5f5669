// How the run is shown: at a desk or in a hall, in which panels, and in which theme.
#pragma once

#include "model/figure/panels.h"
#include "model/host.h"
#include "model/viewer/settings.h"

namespace cfscope {

enum class Dialog { None, Menu, Examples, Matrix, Lessons, Editor, Share, View, FarAhead, Proof, GoTo, Help, About };

class Display {
 public:
  Display(Host& host, Settings& settings) : host_(host), settings_(settings) {}

  void present(bool on);
  bool presenting() const { return presenting_; }
  bool blanked = false;
  Dialog dialog = Dialog::None;
  /// The panel that was picked on a screen that has room for one.
  Panel tab;

  /// What the user or a link chose, for the desk or the hall; empty for the usual ones.
  const Panels& chosenPanels() const { return chosen_.at(presenting_ ? 1 : 0); }
  void setPanels(Panels panels);
  void setPanelsEverywhere(const Panels& panels);
  /// Those chosen, or a few that suit the run.
  Panels panels(const Playback& run, bool embedded) const;
  size_t mostPanels() const { return presenting_ ? 2 : 4; }
  /// Shows these for a while. goBack() brings back those before, and is false if there was no such visit.
  void visit(Panels panels);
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
  Host& host_;
  Settings& settings_;
  bool presenting_ = false;
  std::array<Panels, 2> chosen_;
  Panels before_;
  bool visiting_ = false;
};

}  // namespace cfscope
