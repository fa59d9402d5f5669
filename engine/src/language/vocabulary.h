// The names that an expression may use, and their other spellings.
#pragma once

#include <map>

#include "cfscope/definitions.h"
#include "functions/table.h"

namespace cfscope {

class Vocabulary {
 public:
  explicit Vocabulary(const Definitions& definitions);

  /// Returns the constant or function with this spelling, or null if there is none. `spelling` must be in lower case.
  const Function* find(const std::string& spelling) const;
  /// Returns whether the library's user added this name through Definitions. Such a name is left alone even if it looks
  /// like another program's notation.
  bool isCallersOwn(const std::string& spelling) const { return own_.count(spelling) != 0; }
  /// Splits a run of letters into known names, so "sinpi" gives "sin" and "pi". Returns an empty list if it cannot.
  std::vector<std::string> split(const std::string& letters) const;
  /// Returns a sentence of advice for the error about an unknown name, such as "Did you mean sqrt?".
  std::string adviceOn(const std::string& spelling) const;

 private:
  std::optional<std::string> closest(const std::string& spelling) const;

  std::map<std::string, Function> own_;
  std::map<std::string, const Function*> words_;
};

}  // namespace cfscope
