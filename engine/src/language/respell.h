// Rewrites the notations that span several characters into ones that the lexer reads.
#pragma once

#include "language/characters.h"
#include "language/remarks.h"
#include "language/vocabulary.h"

namespace cfscope {

/// Stands before the "3/4 " that was written ³⁄₄. No text can hold it, since it is not a character.
constexpr char32_t kSmallFraction = 0x110000;

/// Every character keeps a position in the original text, for errors to point at.
Characters respell(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks);

}  // namespace cfscope
