// The constants whose terms come from a source.
#include "functions/table.h"
#include "plan/sources.h"

namespace cfscope {

Entries constantsEntries() {
  using Build = Form (*)(Builder&, Arguments);
  const auto constant = [](std::vector<std::string> spellings, Build build, Label (*notation)(Labels),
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
          {"pi"}, [](Builder& b, Arguments) { return piSource(b); }, [](Labels) { return Label("π"); }),
      constant(
          {"e"}, [](Builder& b, Arguments) { return eSource(b); }, nullptr),
      constant(
          {"phi", "varphi", "goldenratio"}, [](Builder& b, Arguments) { return phiSource(b); },
          [](Labels) { return Label("φ"); }),
      constant(
          {"tau"}, [](Builder& b, Arguments) { return b.product(b.constant(2), piSource(b)); },
          [](Labels) { return Label("τ"); }),
      constant(
          {"degree", "deg", "degrees"},
          [](Builder& b, Arguments) { return b.product(b.constant(Rational(1, 180)), piSource(b)); },
          [](Labels) { return Label("1°"); }, ""),
  };
}

}  // namespace cfscope
