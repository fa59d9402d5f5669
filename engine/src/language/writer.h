// A syntax tree back to plain text.
#pragma once

#include <string>

#include "language/parser.h"

namespace cfscope {

/// ASCII, never shortened, and with only the brackets that it needs to parse as the same tree.
std::string plainText(const Syntax& syntax, size_t root);

}  // namespace cfscope
