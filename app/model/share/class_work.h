// Homework on its way between a teacher and a class: hand-ins to mark, and sets to print.
#pragma once

#include "model/practice/homework.h"

namespace cfscope {

/// Marks a file that is one hand-in, or has a hand-in's link on each line. What cannot be marked is noted in the book,
/// under this name.
void markFile(MarkBook& book, const std::string& name, std::string_view bytes);
/// Whether a file is meant for markFile().
bool holdsHandIns(std::string_view bytes);

/// A web page to print: a sheet for each student, and then a key for each. The names are parted by line breaks or
/// semicolons. Throws Error if there are none, or too many.
std::string printedSets(const Homework& homework, std::string_view names);

}  // namespace cfscope
