// The names that an expression may use, and their other spellings.
#pragma once

#include <map>

#include "cfscope/definitions.h"
#include "functions/table.h"

namespace cfscope {

class Vocabulary {
 public:
  explicit Vocabulary(const Definitions& definitions);

  /// Takes lower case.
  const Function* find(const std::string& spelling) const;
  /// It is from Definitions, so that no notation may claim it.
  bool isCallersOwn(const std::string& spelling) const { return own_.count(spelling) != 0; }
  /// Cuts a run of letters such as "sinpi" into known spellings; empty if it cannot.
  std::vector<std::string> split(const std::string& letters) const;
  /// What to write in place of an unknown spelling.
  std::string adviceOn(const std::string& spelling) const;

 private:
  std::optional<std::string> closest(const std::string& spelling) const;

  std::map<std::string, Function> own_;
  std::map<std::string, const Function*> words_;
};

}  // namespace cfscope
