// The constants whose terms come from a source.
#include "functions/table.h"
#include "plan/sources.h"

namespace cfscope {

Entries constantsEntries() {
  using Build = Form (*)(Builder&, Arguments);
  const auto constant = [](std::vector<std::string> spellings, Build build, Formula (*notation)(Formulas),
                           const char* help = "Constants") {
    return Function{.spellings = std::move(spellings),
                    .topic = Topic::Constants,
                    .help = help,
                    .fewestArguments = 0,
                    .mostArguments = 0,
                    .build = build,
                    .notation = notation};
  };
  return {
      constant(
          {"pi"}, [](Builder& b, Arguments) { return piSource(b); }, [](Formulas) { return Formula::symbol("π"); }),
      constant(
          {"e"}, [](Builder& b, Arguments) { return eSource(b); }, nullptr),
      constant(
          {"phi", "varphi", "goldenratio"}, [](Builder& b, Arguments) { return phiSource(b); },
          [](Formulas) { return Formula::symbol("φ"); }),
      constant(
          {"tau"}, [](Builder& b, Arguments) { return b.product(b.constant(2), piSource(b)); },
          [](Formulas) { return Formula::symbol("τ"); }),
      constant(
          {"degree", "deg", "degrees"},
          [](Builder& b, Arguments) { return b.product(b.constant(Rational(1, 180)), piSource(b)); },
          [](Formulas) { return Formula::symbol("1°"); }, ""),
  };
}

}  // namespace cfscope
