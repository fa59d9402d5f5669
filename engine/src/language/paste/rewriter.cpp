// Matches a text against the tables in notations.cpp, and rewrites the notations and prompts that it finds.
#include <array>
#include <map>

#include "cfscope/format.h"
#include "language/paste/paste.h"

namespace cfscope {
namespace {

/// One complete pattern to match: one of a Notation's `heads`, such as "log", followed by one of its `tails`, such as
/// "($1)".
struct Rule {
  std::u32string pattern;
  bool exactCase = false;
  const Notation* notation = nullptr;
};

char32_t lowered(char32_t code) { return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code; }

std::vector<std::u32string> wordsOf(std::u32string_view text) {
  std::vector<std::u32string> words;
  for (size_t i = 0; i <= text.size(); i += words.back().size() + 1) {
    words.emplace_back(text.substr(i, text.find(' ', i) - i));
  }
  return words;
}

std::vector<Rule> rulesOf(std::span<const Notation> table) {
  std::vector<Rule> rules;
  for (const Notation& row : table) {
    for (const std::u32string& tail : wordsOf(row.tails)) {
      // Join head and tail with a space, so that a head that ends in a letter and a tail that starts with one are not
      // matched as a single name.
      for (const std::u32string& head : wordsOf(row.heads)) {
        rules.push_back({head.substr(head[0] == '=' ? 1 : 0) + U" " + tail, head[0] == '=', &row});
      }
    }
  }
  return rules;
}

struct TextRange {
  size_t from = 0;
  size_t to = 0;
};

/// The result of matching a rule: where the match ends, the arguments $0 to $5, the variable letter matched by @, and
/// any count of terms or digits among the call's options, such as the 20 in ContinuedFraction[Pi, 20].
struct Match {
  size_t end = 0;
  std::array<TextRange, 6> arguments{};
  char32_t letter = 0;
  TextRange count;
};

class Matcher {
 public:
  explicit Matcher(const Characters& text) : text_(text), closers_(pairBrackets(text)) {}

  std::optional<Match> match(const Rule& rule, TextRange within) {
    match_ = {};
    exactCase_ = rule.exactCase;
    limit_ = within.to;
    return fits(rule.pattern, within.from) ? std::optional(match_) : std::nullopt;
  }

 private:
  char32_t codeAt(size_t at) const { return at < limit_ ? text_[at].code : 0; }

  bool fits(std::u32string_view pattern, size_t at) {
    for (size_t i = 0; i < pattern.size(); ++i) {
      const char32_t wanted = pattern[i];
      const std::u32string_view rest = pattern.substr(i + 1);
      if (wanted == ' ') continue;
      if (wanted == U'⦅') return codeAt(at) == '(' && fits(rest, at + 1);
      if (wanted == U'␣') return isBlank(codeAt(at)) && fits(rest, at);
      const bool inName = i > 0 && (pattern[i - 1] == '\\' || (isLetter(pattern[i - 1]) && isLetter(wanted)));
      while (inName ? codeAt(at) == '_' && isLetter(codeAt(at + 1)) : isBlank(codeAt(at))) spend(++at);
      if (wanted == '$' || wanted == U'§') return fitsArgument(rest, at, wanted == U'§');
      if (wanted == U'…') return fitsOptions(rest, at, i > 0 && pattern[i - 1] == '(');
      if (wanted == U'¶') return (codeAt(at) == 0 || among(U")]},;+-", codeAt(at))) && fits(rest, at);
      if (wanted == U'▸') return !among(U"+-*/÷^=!,;.", codeAt(at)) && fits(rest, at);
      if (wanted == U'∞') return fitsInfinity(rest, at);
      if (wanted == '#' || wanted == U'¹') return fitsDigits(rest, at, wanted == U'¹');
      const char32_t code = codeAt(at++);
      if (!fitsCharacter(wanted, code)) return false;
      if (wanted == '@') match_.letter = code;
      const bool nameGoesOn = !rest.empty() && (isLetter(rest[0]) || rest[0] == '_');
      if ((wanted == '@' || (isLetter(wanted) && !nameGoesOn)) && isLetter(codeAt(at))) return false;
    }
    match_.end = at;
    return true;
  }

  bool fitsCharacter(char32_t wanted, char32_t code) const {
    if (wanted == '@') return isLetter(code);
    if (wanted == '(' || wanted == ')') return among(wanted == '(' ? U"([" : U")]", code);
    return code == wanted || (!exactCase_ && lowered(code) == wanted);
  }

  bool fitsDigits(std::u32string_view rest, size_t from, bool raised) {
    size_t at = from;
    while (isDigit(codeAt(at)) && text_[at].height == (raised ? Character::Height::Raised : text_[from].height)) {
      spend(++at);
    }
    match_.arguments[0] = {from, at};
    return at > from && fits(rest, at);
  }

  /// Matches an argument of a call ($1 or §1 in a pattern): the shortest text with balanced brackets after which the
  /// rest of the pattern matches. `pattern` starts at the argument's number. With `several`, the argument may contain
  /// commas and semicolons.
  bool fitsArgument(std::u32string_view pattern, size_t from, bool several) {
    for (size_t at = from;;) {
      const char32_t code = codeAt(at);
      if (code == 0 || among(U")]}", code) || (!several && among(U",;", code))) return false;
      if (among(U"([{", code) && closers_[at] == 0) return false;
      at = std::max(at, closers_[at]) + 1;
      spend(at);
      if (!isBlank(codeAt(at)) && fits(pattern.substr(1), at)) {
        match_.arguments.at(pattern[0] - '0') = {from, at};
        return true;
      }
    }
  }

  bool fitsOptions(std::u32string_view rest, size_t at, bool first) {
    TextRange count;
    if (!first && codeAt(at) != ',') return fits(rest, at);
    for (; isLetter(codeAt(at)) || isDigit(codeAt(at)) || among(U",='_ ", codeAt(at)); spend(++at)) {
      if (!isDigit(codeAt(at))) continue;
      if (count.to != 0 && count.to != at) return false;
      count = {count.to == 0 ? at : count.from, at + 1};
    }
    const bool found = fits(rest, at);
    if (found) match_.count = count;
    return found;
  }

  bool fitsInfinity(std::u32string_view rest, size_t at) {
    const bool braced = codeAt(at) == '{';
    if (braced) ++at;
    if (codeAt(at) == '+') ++at;
    const std::u32string after = (braced ? U" }" : U" ") + std::u32string(rest);
    if (codeAt(at) == U'∞') return fits(after, at + 1);
    for (const auto* name : {U"\\infty", U"infinity", U"\\[infinity]", U"inf", U"oo"}) {
      if (fits(name + after, at)) return true;
    }
    return false;
  }

  /// Counts one step of matching and throws past a fixed limit, so that no text can make the backtracking take long.
  void spend(size_t at) {
    if (++work_ > 40 * kMaxCharacters) {
      throw Error(Error::Kind::Limit, "This text takes too much work to read. Shorten or simplify it.",
                  spanIn(text_, at - 1, at));
    }
  }

  const Characters& text_;
  std::vector<size_t> closers_;
  Match match_;
  bool exactCase_ = false;
  size_t limit_ = 0;
  size_t work_ = 0;
};

class Rewriter {
 public:
  Rewriter(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks)
      : text_(text), vocabulary_(vocabulary), remarks_(remarks), matcher_(text) {}

  Characters run() {
    copy({0, text_.size()}, {}, 0);
    return std::move(rewritten_);
  }

 private:
  /// The index letter of a pasted sum, such as n, and the text that replaces it, such as k.
  struct Renaming {
    char32_t letter = 0;
    std::u32string_view index;
  };

  /// Appends this part of the text to `rewritten_`, rewriting each notation in it and renaming the index letter.
  void copy(TextRange slice, Renaming renaming, int depth) {
    for (size_t at = slice.from; at < slice.to;) {
      const char32_t code = text_[at].code;
      size_t end = at + 1;
      while ((isLetter(code) || code == '\\') && end < slice.to && isLetter(text_[end].code) &&
             text_[end].height == text_[at].height) {
        ++end;
      }
      if (depth > kMaxNesting || rewritten_.size() > 2 * kMaxCharacters) {
        throw Error(Error::Kind::Limit, "The expression is nested too deeply.", spanIn(text_, at, end));
      }
      const bool letter = end == at + 1 && renaming.letter != 0;
      if (letter && code == renaming.letter) {
        for (const char32_t part : renaming.index) rewritten_.push_back({part, text_[at].height, text_[at].position});
      } else if (const auto next = rewrite({at, slice.to}, end, renaming, depth)) {
        end = *next;
      } else if (letter && among(renaming.index == U"x" ? U"xX" : U"kKnNmMjJiI", code)) {
        throw misread("A term can have only the letter that its own sum runs over. Write a number for any other.",
                      spanIn(text_, at, end));
      } else {
        rewritten_.insert(rewritten_.end(), text_.data() + at, text_.data() + end);
      }
      at = end;
    }
  }

  /// If a notation starts at slice.from, appends its replacement and returns the index at which the notation ends.
  /// Otherwise returns nothing.
  std::optional<size_t> rewrite(TextRange slice, size_t nameEnd, Renaming& renaming, int depth) {
    static const std::multimap<char32_t, Rule> kRules = [] {
      std::multimap<char32_t, Rule> byFirst;
      for (const Rule& rule : rulesOf(notations())) byFirst.emplace(lowered(rule.pattern[0]), rule);
      return byFirst;
    }();
    const auto [first, last] = kRules.equal_range(lowered(text_[slice.from].code));
    for (auto rule = first; rule != last; ++rule) {
      const Notation& row = *rule->second.notation;
      if (row.source != Source::Unknown && row.source != remarks_.source) continue;
      const auto match = matcher_.match(rule->second, slice);
      if (!match) continue;
      if (vocabulary_.isCallersOwn(lowerCase(textIn(text_, slice.from, nameEnd)))) return std::nullopt;
      if (row.meaning.starts_with('!') || row.meaning.starts_with('?')) refuse(row.meaning, slice.from, *match);
      const Renaming inner = match->letter != 0 ? Renaming{match->letter, row.index} : renaming;
      // A sum over n has its n renamed to k in the summand only. An n in its limits belongs to an enclosing sum, so the
      // limits keep the renaming that was already in force. The same goes for a product.
      const bool loop = row.meaning.starts_with(U"sum(") || row.meaning.starts_with(U"prod(");
      const Renaming first = row.meaning.starts_with(U'∑') ? renaming : inner;
      fillIn(row.meaning, slice.from, *match, {first, loop ? renaming : first}, depth);
      if (row.meaning.starts_with(U'∑')) renaming = inner;
      remark(rule->second, *match);
      // Ask for the rewritten text to be shown to the user, unless the change is as obvious as \infty to ∞.
      if (text_[slice.from].code != '\\' || row.meaning.size() > 1) remarks_.respelled = true;
      return match->end;
    }
    return std::nullopt;
  }

  /// Appends the replacement text `meaning` to the output, with each $n replaced by that argument, itself rewritten.
  /// renamings[0] says how to rename the index letter inside $1, and renamings[1] inside the other arguments.
  void fillIn(std::u32string_view meaning, size_t start, const Match& match, std::array<Renaming, 2> renamings,
              int depth) {
    size_t place = start;
    for (size_t i = 0; i < meaning.size(); ++i) {
      if (meaning[i] == '$') {
        const size_t first = rewritten_.size();
        const size_t number = meaning[++i] - '0';
        copy(match.arguments.at(number), renamings[number == 1 ? 0 : 1], depth + 1);
        // The limits of Σ may be written as subscripts and superscripts, but become ordinary arguments here.
        for (size_t j = first; meaning[0] == U'∑' && j < rewritten_.size(); ++j) {
          rewritten_[j].height = Character::Height::Line;
        }
        place = match.end - 1;
      } else {
        rewritten_.push_back({meaning[i], Character::Height::Line, text_[place].position});
      }
    }
  }

  void remark(const Rule& rule, const Match& match) {
    if (rule.notation->note != nullptr) remarks_.note(rule.notation->note);
    const TextRange digits = match.arguments[0];
    if (rule.pattern.ends_with(U"}^#") && digits.to > digits.from + 1 && text_[digits.from + 1].code != '0' &&
        remarks_.strict()) {
      const std::string limit = "{" + textIn(text_, digits.from, digits.to, kMaxCharacters);
      const Way cut{std::string(limit).insert(2, "}"), "as LaTeX has it"};
      throw Ambiguity{spanIn(text_, digits.from, digits.to), {cut, {limit + "}"}}};
    }
    if (match.count.to == 0) return;
    remarks_.note("The count " + textIn(text_, match.count.from, match.count.to) +
                  " is not used: the call is read as its whole value. Ask cfscope itself for so many terms or digits.");
  }

  [[noreturn]] void refuse(std::u32string_view words, size_t start, const Match& match) const {
    Ways ways(1);
    for (size_t i = 1; i < words.size(); ++i) {
      if (words[i] == '|') {
        ways.emplace_back();
      } else if (words[i] == '$') {
        const TextRange argument = match.arguments.at(words[++i] - '0');
        ways.back().text += textIn(text_, argument.from, argument.to, words[0] == '?' ? kMaxCharacters : 40);
      } else {
        ways.back().text += encodeUtf8(words.substr(i, 1));
      }
    }
    if (words[0] == '?') throw Ambiguity{spanIn(text_, start, match.end), ways};
    throw misread(ways[0].text, spanIn(text_, start, match.end));
  }

  const Characters& text_;
  const Vocabulary& vocabulary_;
  Remarks& remarks_;
  Matcher matcher_;
  Characters rewritten_;
};

}  // namespace

Characters dropPrompts(const Characters& text, Remarks& remarks) {
  static const std::vector<Rule> kRules = rulesOf(prompts());
  Matcher matcher(text);
  Characters kept;
  kept.reserve(text.size() + 1);
  bool hasInput = false;
  bool prompted = true;
  size_t lines = 0;
  for (auto [from, to] : linesOf(text)) {
    // Maxima prints a formula on several lines, with exponents and numerators above the line labelled (%o1). So if the
    // line just above that label has no prompt, it may be the top of such a formula.
    const bool belowDrawing = !std::exchange(prompted, false) && textIn(text, from, std::min(from + 3, to)) == "(%o";
    for (const Rule& rule : kRules) {
      const auto match = from == to || isDigit(text[from].code) ? std::nullopt : matcher.match(rule, {from, to});
      // A leading "x =" only names the value and is dropped. "e =" is kept, because e is a constant.
      if (!match || (rule.pattern == U"@= " && lowered(match->letter) == 'e')) continue;
      remarks.respelled = prompted = true;
      if (remarks.strict()) remarks.source = rule.notation->source;
      if (rule.notation->note != nullptr) remarks.note(rule.notation->note);
      from = match->end;
      hasInput = hasInput || (rule.notation->meaning == U"in" && from < to);
      if (belowDrawing && text[to - 1].code != '-') throw drawnOnLines(spanIn(text, from - 1, to));
      if (rule.notation->meaning != U"out" || belowDrawing) continue;
      if (lines > 0) remarks.note("Only the last output is read. For another, paste it alone.");
      kept.clear();
      hasInput = false;
      lines = 0;
    }
    if (from == to) continue;
    if (++lines > 1 && hasInput) {
      throw misread("More lines follow the pasted input. Write the input on one line, or paste only the output.",
                    spanIn(text, from, to));
    }
    kept.insert(kept.end(), text.data() + from, text.data() + to);
    kept.push_back({'\n', Character::Height::Line, text[to - 1].position + 1});
  }
  if (kept.empty()) return kept;
  kept.pop_back();
  if (kept[0].code == '=' && remarks.strict()) remarks.source = Source::Spreadsheet;
  if (remarks.source == Source::Oeis && (isDigit(kept.back().code) || kept.back().code == ',')) {
    appendCodes(kept, kept.back().code == ',' ? U"…" : U",…", kept.back().position);
  }
  return kept;
}

Characters rewriteNotations(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks) {
  return Rewriter(text, vocabulary, remarks).run();
}

}  // namespace cfscope
