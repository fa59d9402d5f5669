// A table of texts, in the forms in which it is taken away.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

/// The first row has the headings.
using Table = std::vector<std::vector<std::string>>;

/// In columns, set to the right.
std::string tableText(const Table& table);
/// Throws Error if a cell is too long for a spreadsheet.
std::string tableCsv(const Table& table);

}  // namespace cfscope
