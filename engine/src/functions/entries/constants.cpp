// The constants whose terms come from a source.
#include "functions/table.h"
#include "plan/sources.h"

namespace cfscope {

namespace {

Exact exactPhi(Field& f, Operands /*none*/) {
  return f.scaled(f.plus(exactly::sqrt(f, f.rational(5)), 1), Rational(1, 2));
}

}  // namespace

Entries constantsEntries() {
  const auto constant = [](std::vector<std::string> spellings, Function entry) {
    entry.spellings = std::move(spellings);
    entry.topic = Topic::Constants;
    entry.fewestArguments = entry.mostArguments = 0;
    return entry;
  };
  const std::string help = "Constants";
  return {
      constant({"pi"}, {.help = help,
                        .build = [](Builder& b, Arguments) { return piSource(b); },
                        .notation = [](Formulas) { return Formula::symbol("π"); },
                        .exact = [](Field& f, Operands) { return f.pi(); }}),
      constant({"e"}, {.help = help,
                       .build = [](Builder& b, Arguments) { return eSource(b); },
                       .exact = [](Field& f, Operands) { return f.e(); }}),
      constant({"phi", "varphi", "goldenratio"}, {.help = help,
                                                  .build = [](Builder& b, Arguments) { return phiSource(b); },
                                                  .notation = [](Formulas) { return Formula::symbol("φ"); },
                                                  .exact = exactPhi}),
      constant({"tau"}, {.help = help,
                         .build = [](Builder& b, Arguments) { return b.product(b.constant(2), piSource(b)); },
                         .notation = [](Formulas) { return Formula::symbol("τ"); },
                         .exact = [](Field& f, Operands) { return f.scaled(f.pi(), 2); }}),
      constant({"degree", "deg", "degrees"},
               {.build = [](Builder& b, Arguments) { return b.product(b.constant(Rational(1, 180)), piSource(b)); },
                .notation = [](Formulas) { return Formula::symbol("1°"); },
                .exact = [](Field& f, Operands) { return f.scaled(f.pi(), Rational(1, 180)); }}),
  };
}

}  // namespace cfscope
