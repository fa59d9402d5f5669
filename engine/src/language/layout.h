// Numbers whose meaning lies in their lines: b-files, columns of terms, wrapped digits and fraction bars.
#pragma once

#include "language/characters.h"
#include "language/remarks.h"

namespace cfscope {

/// Leaves no line break. One that it does not understand becomes a gap too wide to lie inside a number.
Characters joinLines(Characters text, Remarks& remarks);
/// Stricter than joinLines, for a file whose lines could as well be one expression each.
bool linesAreOneNumber(const Characters& text);

}  // namespace cfscope
