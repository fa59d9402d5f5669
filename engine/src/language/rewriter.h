// Applies the tables of notations.h to a text.
#pragma once

#include "language/characters.h"
#include "language/remarks.h"
#include "language/vocabulary.h"

namespace cfscope {

/// Of a pasted session, keeps the last output.
Characters dropPrompts(const Characters& text, Remarks& remarks);
/// A name that the caller has defined is left alone.
Characters rewriteNotations(const Characters& text, const Vocabulary& vocabulary, Remarks& remarks);

}  // namespace cfscope
