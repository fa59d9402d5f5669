// Other programs' notations, each as a row that says what we write for it.
#pragma once

#include <span>
#include <string>

namespace cfscope {

/// In a pattern:
///
///     a      the letter in either case; all letters are exact in a head that starts with =
///     ( )    round or square brackets
///     $1     one argument         §1   any number of them
///     #      digits, which are $0  @    the letter that a sum runs over
///     ∞      infinity, however spelt ¹    raised digits, which are $0
///     …      options, with at most one count among them, which is noted
///
/// The text may have spaces between any two of these, and underscores within a name.
struct Notation {
  /// Parted by spaces. The pattern is any one of them followed by the tail.
  std::u32string_view heads;
  std::u32string_view tail;
  /// With $1, $2 and $3 filled in. One that starts with ! is the message of a refusal.
  std::u32string meaning;
  const char* note = nullptr;
  /// What @ becomes.
  std::u32string_view index = U"k";
};

/// The first row that fits is taken.
std::span<const Notation> notations();
/// At the start of a line. The meaning is "in", "out", or nothing for a mere label.
std::span<const Notation> prompts();

}  // namespace cfscope
