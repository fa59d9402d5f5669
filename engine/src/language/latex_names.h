// The LaTeX commands that are no function or constant.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

namespace cfscope {

/// The token's symbol, or an empty one for a command that only changes the look. Takes lower case.
inline std::optional<std::string> symbolOfLatex(const std::string& name) {
  static const std::map<std::string, std::string> kSymbols{
      {"frac", "frac"},    {"dfrac", "frac"}, {"tfrac", "frac"},
      {"cfrac", "frac"},   {"over", "over"},  {"overline", "overline"},
      {"bar", "overline"}, {"cdot", "*"},     {"times", "*"},
      {"ast", "*"},        {"div", "÷"},      {"lfloor", "⌊"},
      {"rfloor", "⌋"},     {"lceil", "⌈"},    {"rceil", "⌉"},
      {"langle", "["},     {"rangle", "]"},   {"lbrack", "["},
      {"rbrack", "]"},     {"vert", "|"},     {"lvert", "|"},
      {"rvert", "|"},      {"circ", "°"},     {"approx", "≈"}};
  static const std::set<std::string> kLooks{"small", "large",        "scriptstyle", "strut", "mathstrut", "big",
                                            "bigl",  "bigr",         "bigg",        "biggl", "biggr",     "quad",
                                            "qquad", "displaystyle", "textstyle",   "rm",    "it",        "bf"};
  if (kLooks.count(name) != 0) return "";
  return kSymbols.count(name) != 0 ? std::optional(kSymbols.at(name)) : std::nullopt;
}

inline bool isLatexFont(const std::string& name) {
  return name == "mathrm" || name == "mathit" || name == "mathbf" || name == "operatorname" || name == "text";
}

}  // namespace cfscope
