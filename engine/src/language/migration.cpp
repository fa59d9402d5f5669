// Keeps the meaning of texts in old links and lessons. A text is parsed as release 1.2.0 parsed it, and is rewritten in
// our own notation if the current parser would refuse it or read it differently.
#include "language/parser.h"
#include "language/paste/paste.h"

namespace cfscope {
namespace {

/// Parses the text and writes it back in standard ASCII form, or returns nothing if the text is refused.
std::optional<std::string> treeOf(std::string_view text, Source source) {
  try {
    return parseOrThrowAmbiguity(text, {}, source).reading;
  } catch (const Error&) {
    return std::nullopt;
  } catch (const Ambiguity&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<Notation> formerNotations() {
  std::vector<Notation> rows{
      // These rows give the meanings in release 1.2.0 of notations that the current rules read differently or refuse.
      {U"=Round =ROUND np.round numpy.round std::round", U"($1)", U"round($1)"},
      {U"=round(np. =round(math.", U"$1)", U"round($1)"},
      {U"=LOG", U"($1)", U"log[$1]"},
      {U"=Log", U"[$1]", U"log[$1]"},
      {U"=ATAN2", U"($1,$2)", U"atan2($1,$2)"},
      {U"frac", U"($1)", U"frac($1)"},
      {U"[[$1,$2],[$3,$4]]", U"", U"[[$1,$2],[$3,$4]]"},
      {U"{{$1,$2},{$3,$4}}", U"", U"{{$1,$2},{$3,$4}}"},
      {U"cf contfrac cfrac", U"[#…]", U"($0)"},
      {U"cf contfrac cfrac", U"[-#…]", U"(-$0)"},
      {U"rational fraction decimal", U"(#.$1)", U"($0.$1)"},
      {U"(list;", U"§1)", U""},
  };
  for (Notation& row : rows) row.source = Source::Former;
  return rows;
}

std::string migrated(std::string_view text) {
  // Release 1.2.0 refused a line that starts with an OEIS sequence number, such as A001203, so such a text has no old
  // meaning to keep.
  const size_t afterNumber = text.find_first_not_of("0123456789", 1);
  if (text.starts_with('A') && afterNumber > 1 && afterNumber == text.find_first_of(" ,:")) return std::string(text);
  const auto former = treeOf(text, Source::Former);
  return former && former != treeOf(text, Source::Unknown) ? *former : std::string(text);
}

}  // namespace cfscope
