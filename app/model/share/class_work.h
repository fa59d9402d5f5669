// The teacher's side of homework: marking files of students' hand-ins, and printing sets of exercises.
#pragma once

#include "model/practice/homework.h"

namespace cfscope {

/// Marks a file of homework and adds the results to the book. The file is either one student's answers (a hand-in) or a
/// list of links that each carry a hand-in, one to a line. Anything that cannot be marked is added to the book's
/// errors, labelled with the file's `name`.
void markFile(MarkBook& book, const std::string& name, std::string_view bytes);
/// Returns true if the file seems to hold students' answers, directly or in a link, and so should go to markFile().
bool holdsHandIns(std::string_view bytes);

/// Returns an HTML page to print, with a sheet for each student and then an answer key for each. The names are
/// separated by line breaks or semicolons. Throws Error if there are no names, or too many.
std::string printedSets(const Homework& homework, std::string_view names);

}  // namespace cfscope
