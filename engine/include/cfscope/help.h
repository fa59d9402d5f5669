// The built-in constants and functions, as a help page lists them.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

struct HelpLine {
  /// How one or more related functions are typed, such as "sqrt cbrt root(x,n)".
  std::string usage;
  std::string meaning;
};

std::vector<HelpLine> functionHelp();

}  // namespace cfscope
