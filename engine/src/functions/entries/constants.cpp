// The constants π, e, φ, τ and the degree. Their terms come from the built-in sources in plan/sources.h.
#include "functions/table.h"
#include "plan/sources.h"

namespace cfscope {

namespace {

Exact exactPhi(Field& f, Operands /*none*/) {
  return f.scaled(f.plus(exactly::sqrt(f, f.rational(5)), 1), Rational(1, 2));
}

}  // namespace

Entries constantsEntries() {
  Entries entries{
      {.spellings = {"pi"},
       .build = [](Builder& b, Arguments) { return piSource(b); },
       .notation = [](Formulas) { return Formula::symbol("π"); },
       .exact = [](Field& f, Operands) { return f.pi(); }},
      {.spellings = {"e"},
       .build = [](Builder& b, Arguments) { return eSource(b); },
       .exact = [](Field& f, Operands) { return f.e(); }},
      {.spellings = {"phi", "varphi", "goldenratio"},
       .build = [](Builder& b, Arguments) { return phiSource(b); },
       .notation = [](Formulas) { return Formula::symbol("φ"); },
       .exact = exactPhi},
      {.spellings = {"tau"},
       .build = [](Builder& b, Arguments) { return b.product(b.constant(2), piSource(b)); },
       .notation = [](Formulas) { return Formula::symbol("τ"); },
       .exact = [](Field& f, Operands) { return f.scaled(f.pi(), 2); }},
      {.spellings = {"degree", "deg", "degrees"},
       .build = [](Builder& b, Arguments) { return b.product(b.constant(Rational(1, 180)), piSource(b)); },
       .notation = [](Formulas) { return Formula::symbol("1°"); },
       .exact = [](Field& f, Operands) { return f.scaled(f.pi(), Rational(1, 180)); }},
  };
  for (Function& entry : entries) {
    entry.arity = kConstant;
    entry.help = kConstantsHelp;
  }
  // Leave `degree` out of the help's list of constants. The line for the trigonometric functions mentions it as °.
  entries.back().help.line = "";
  return entries;
}

}  // namespace cfscope
