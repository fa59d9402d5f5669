// The names that an expression may use, and their other spellings.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cfscope/definitions.h"
#include "functions/table.h"

namespace cfscope {

struct Word {
  /// The spelling that the compiler knows.
  std::string name;
  /// Both 0 for a constant.
  size_t fewestArguments = 0;
  size_t mostArguments = 0;
  std::string example;
  /// Null for k, and for a name from Definitions.
  const Function* entry = nullptr;
  /// From Definitions, so that no notation may claim the name.
  bool callersOwn = false;

  bool isFunction() const { return mostArguments > 0; }
};

class Vocabulary {
 public:
  explicit Vocabulary(const Definitions& definitions);

  /// Takes lower case.
  const Word* find(const std::string& spelling) const;
  /// Cuts a run of letters such as "sinpi" into known spellings; empty if it cannot.
  std::vector<std::string> split(const std::string& letters) const;
  /// What to write in place of an unknown spelling.
  std::string adviceOn(const std::string& spelling) const;

 private:
  std::optional<std::string> closest(const std::string& spelling) const;

  std::map<std::string, Word> words_;
};

}  // namespace cfscope
