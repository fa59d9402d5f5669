// A table of strings, and its export as aligned text or as CSV.
#pragma once

#include <string>
#include <vector>

namespace cfscope {

/// The rows of a table. The first row has the headings.
using Table = std::vector<std::vector<std::string>>;

/// Returns the table as lines of text, with the columns aligned to the right.
std::string tableText(const Table& table);
/// Returns the table as CSV. Throws Error if a number is too long for a spreadsheet.
std::string tableCsv(const Table& table);

}  // namespace cfscope
