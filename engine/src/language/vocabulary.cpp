#include "language/vocabulary.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "cfscope/utf8.h"

namespace cfscope {
namespace {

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

}  // namespace

Vocabulary::Vocabulary(const Definitions& definitions) {
  const auto constant = [&](const std::string& name) { words_[name] = {name, 0, 0, name}; };
  const auto function = [&](const std::string& name) { words_[name] = {name, 1, 1, name + "(1/2)"}; };
  for (const char* name : {"pi", "e", "phi", "tau", "k", "degree"}) constant(name);
  for (const char* name : {"sqrt", "cbrt", "exp", "ln", "log2", "log10", "sin", "cos", "tan", "asin", "acos", "atan",
                           "sinh", "cosh", "tanh", "abs", "floor", "ceil"}) {
    function(name);
  }
  for (const Word& word : std::initializer_list<Word>{{"root", 2, 2, "root(7, 5)"},
                                                      {"pow", 2, 2, "pow(2, pi)"},
                                                      {"log", 1, 2, "log(2) or log(8, 2)"},
                                                      {"digits", 1, 2, "digits(pi) or digits(pi, 2)"},
                                                      {"bounds", 2, 2, "bounds(2-2^-k, 2+2^-k)"},
                                                      {"matrix", 5, 10, "matrix(1, 0; 0, 2; pi)"}}) {
    words_[word.name] = word;
  }
  const std::map<std::string, std::string> aliases{
      {"varphi", "phi"},  {"goldenratio", "phi"}, {"deg", "degree"},    {"degrees", "degree"}, {"arcsin", "asin"},
      {"arccos", "acos"}, {"arctan", "atan"},     {"cuberoot", "cbrt"}, {"surd", "root"},      {"nthroot", "root"},
      {"power", "pow"},   {"ceiling", "ceil"},    {"sine", "sin"},      {"cosine", "cos"},     {"tangent", "tan"}};
  for (const auto& [alias, name] : aliases) words_[alias] = words_.at(name);

  for (const auto& entry : definitions.terms) constant(lowerCase(entry.first));
  for (const auto& entry : definitions.bounds) constant(lowerCase(entry.first));
  for (const auto& entry : definitions.digits) constant(lowerCase(entry.first));
  for (const auto& entry : definitions.series) function(lowerCase(entry.first));
}

const Word* Vocabulary::find(const std::string& spelling) const {
  const auto found = words_.find(spelling);
  return found == words_.end() ? nullptr : &found->second;
}

std::vector<std::string> Vocabulary::split(const std::string& letters) const {
  if (find(letters) != nullptr) return {letters};
  constexpr size_t kLongestRun = 24;
  if (letters.size() > kLongestRun) return {};
  std::vector<std::string> parts;
  for (size_t start = 0; start < letters.size(); start += parts.back().size()) {
    size_t length = letters.size() - start;
    while (length > 0 && find(letters.substr(start, length)) == nullptr) --length;
    if (length == 0) return {};
    parts.push_back(letters.substr(start, length));
  }
  return parts;
}

std::optional<std::string> Vocabulary::closest(const std::string& spelling) const {
  std::optional<std::string> best;
  size_t least = std::min<size_t>(spelling.size() / 2 + 1, 3);
  for (const auto& entry : words_) {
    const size_t distance = editDistance(spelling, entry.first);
    if (distance < least) {
      least = distance;
      best = entry.first;
    }
  }
  return best;
}

}  // namespace cfscope
