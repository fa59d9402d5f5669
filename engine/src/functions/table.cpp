// Collects the entries of all built-in functions into one table, and makes the help's list of functions from it.
#include "functions/table.h"

#include <algorithm>

#include "cfscope/help.h"
#include "plan/rationals.h"

namespace cfscope {

// The build generates entries.inc, with CFSCOPE_ENTRIES(NAME) for each file entries/NAME.cpp. That file must define
// NAMEEntries().
#define CFSCOPE_ENTRIES(name) Entries name##Entries();
#include "entries.inc"
#undef CFSCOPE_ENTRIES

const Entries& allFunctions() {
  static const Entries kAll = [] {
    Entries all;
#define CFSCOPE_ENTRIES(name) \
  for (Function & entry : name##Entries()) all.push_back(std::move(entry));
#include "entries.inc"
#undef CFSCOPE_ENTRIES
    return all;
  }();
  return kAll;
}

const Function* findFunction(const std::string& name) {
  for (const Function& entry : allFunctions()) {
    if (entry.name() == name) return &entry;
  }
  return nullptr;
}

std::vector<HelpLine> functionHelp() {
  std::multimap<Topic, const Function*> byTopic;
  for (const Function& entry : allFunctions()) {
    if (!entry.help.line.empty()) byTopic.emplace(entry.help.topic, &entry);
  }
  std::vector<HelpLine> lines;
  for (const auto& listed : byTopic) {
    const Function& entry = *listed.second;
    const std::string& usage = entry.usage.empty() ? entry.name() : entry.usage;
    const auto same =
        std::find_if(lines.begin(), lines.end(), [&](const HelpLine& line) { return line.meaning == entry.help.line; });
    if (same == lines.end()) {
      lines.push_back({usage, std::string(entry.help.line)});
    } else {
      same->usage += "  " + usage;
    }
  }
  return lines;
}

Integer wholeArgument(const Builder& builder, const Form& x, int least, std::optional<int> most,
                      const std::string& what, const std::string& instead) {
  if (x.exact && isWhole(*x.exact) && *x.exact >= least && (!most || *x.exact <= *most)) return x.exact->get_num();
  throw builder.origin.notComputed(what + " must be a whole number from " + std::to_string(least) +
                                   (most ? " to " + std::to_string(*most) : "") +
                                   (instead.empty() ? "" : ". " + instead));
}

}  // namespace cfscope
