// Looks up the names of constants and functions, and suggests what to write for an unknown name.
#include "language/vocabulary.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

/// A run of more letters than this is not split into known names, as "sinpi" is, or checked for a typing mistake.
constexpr size_t kLongestRun = 24;

size_t editDistance(const std::string& a, const std::string& b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j < row.size(); ++j) {
      const size_t best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter == b[j - 1] ? 0 : 1)});
      diagonal = std::exchange(row[j], best);
    }
  }
  return row.back();
}

/// Returns what to write instead of a name from another program, such as "binomial(n, m)" for ncr. Returns an empty
/// string if the name is not listed.
std::string substituteFor(const std::string& name) {
  static const std::map<std::string, std::string> kInstead{
      {" lg ", "log10 or log2"},
      {" acot arccot ", "atan(1/(…))"},
      {" asec arcsec ", "acos(1/(…))"},
      {" acsc arccsc ", "asin(1/(…))"},
      {" over ", "÷"},
      {" times ", "*"},
      {" of ", "*, with brackets round both factors,"},
      {" ncr choose comb ", "binomial(n, m)"},
      {" squared ", "^2"},
      {" square ", "sqrt(…) for a root"},
      {" golden ", "phi"},
      {" gammaln ", "log(abs(gamma(…)))"},
      {" fractionalpart ", "frac(…), or -frac(-(…)) if negative,"},
      {" integerpart trunc truncate int ", "floor(…) or ceil(…) for a whole part"},
      {" mod ", "b*frac(a/b)"},
      {" sqrtint ", "floor(sqrt(…))"},
      {" expm ", "(exp(…)-1)"},
      {" sinc ", "sin(x)/x"},
      {" sind cosd tand ", "the angle with °, as in sin(30°),"}};
  for (const auto& [names, instead] : kInstead) {
    if (names.find(" " + name + " ") != std::string::npos) return instead;
  }
  return "";
}

}  // namespace

Vocabulary::Vocabulary(const Definitions& definitions) {
  static const Function kIndex{.spellings = {"k"}, .arity = kConstant};
  words_["k"] = &kIndex;
  for (const Function& entry : allFunctions()) {
    for (const std::string& spelling : entry.spellings) words_[spelling] = &entry;
  }
  const auto define = [&](const auto& entries, Arity arity) {
    for (const auto& entry : entries) {
      const std::string name = lowerCase(entry.first);
      words_[name] = &(own_[name] = {.spellings = {name}, .arity = arity});
    }
  };
  define(definitions.terms, kConstant);
  define(definitions.bounds, kConstant);
  define(definitions.digits, kConstant);
  define(definitions.series, {1});
}

const Function* Vocabulary::find(const std::string& spelling) const {
  return words_.count(spelling) != 0 ? words_.at(spelling) : nullptr;
}

std::vector<std::string> Vocabulary::split(const std::string& letters) const {
  if (find(letters) != nullptr) return {letters};
  if (letters.size() > kLongestRun || !substituteFor(letters).empty()) return {};
  std::vector<std::string> parts;
  for (size_t start = 0; start < letters.size(); start += parts.back().size()) {
    size_t length = letters.size() - start;
    while (length > 0 && find(letters.substr(start, length)) == nullptr) --length;
    if (length == 0) return {};
    parts.push_back(letters.substr(start, length));
  }
  return parts;
}

std::string Vocabulary::adviceOn(const std::string& spelling) const {
  if (const std::string other = substituteFor(spelling); !other.empty()) return "Write " + other + " instead.";
  if (spelling == "i") return "Only real numbers have a continued fraction here.";
  if (spelling.size() == 1) {
    return "There are no variables: write a number, such as pi. To multiply, write *. For a machine such as "
           "(2x + 5)/(3x + 4), write its coefficients and its input: matrix(2, 5; 3, 4; pi).";
  }
  if (const auto guess = closest(spelling)) return "Did you mean " + *guess + "?";
  return "The constants are pi, e, phi and tau; functions include sqrt, exp, log and sin.";
}

std::optional<std::string> Vocabulary::closest(const std::string& spelling) const {
  if (spelling.size() > kLongestRun) return std::nullopt;
  std::optional<std::string> best;
  // Allow one typing mistake in a name of 3 to 6 letters, and two in a longer one. A name that differs by more is
  // probably a different word.
  size_t least = std::min<size_t>((spelling.size() + 1) / 4, 2) + 1;
  for (const auto& entry : words_) {
    const bool shuffled = spelling.size() > 2 &&
                          std::is_permutation(spelling.begin(), spelling.end(), entry.first.begin(), entry.first.end());
    const size_t distance = shuffled ? 0 : editDistance(spelling, entry.first);
    if (distance < least) {
      least = distance;
      best = entry.first;
    }
  }
  return best;
}

}  // namespace cfscope
