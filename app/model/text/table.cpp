#include "model/text/table.h"

#include <algorithm>

#include "cfscope/error.h"
#include "cfscope/utf8.h"
#include "model/text/numbers.h"

namespace cfscope {

std::string tableText(const Table& table) {
  // No column is padded beyond this width. A longer cell shifts the rest of its own row, and leaves other rows alone.
  constexpr size_t kWidestColumn = 44;
  const auto lengthOf = [](const std::string& cell) {
    return cell.size() > 3 * kWidestColumn ? cell.size() : decodeUtf8(cell).size();
  };
  std::vector<size_t> widths(table.at(0).size());
  for (const auto& row : table) {
    for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], std::min(lengthOf(row[i]), kWidestColumn));
  }
  std::string text;
  for (const auto& row : table) {
    for (size_t i = 0; i < row.size(); ++i) {
      text += std::string((i == 0 ? 0 : 2) + widths[i] - std::min(lengthOf(row[i]), widths[i]), ' ') + row[i];
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

namespace {

std::string inQuotes(const std::string& cell) {
  std::string text = "\"";
  for (const char byte : cell) text.append(byte == '"' ? 2 : 1, byte);
  return text + "\"";
}

/// Returns one cell as CSV. A spreadsheet would round an integer of more than 15 digits, and would evaluate text that
/// starts with a sign, such as -1/2. Both are protected by writing them as a string formula: ="-1/2".
std::string csvCell(const std::string& cell) {
  constexpr size_t kDigitsKept = 15;
  constexpr size_t kLongestLiteral = 255;
  constexpr size_t kLongestText = 8000;
  const size_t start = cell.find_first_of("+-") == 0 ? 1 : 0;
  const bool tooLong =
      cell.size() - start > kDigitsKept && cell.find_first_not_of("0123456789", start) == std::string::npos;
  const bool misleads = start == 1 && cell.find_first_not_of("0123456789.e+-") != std::string::npos;
  if (!tooLong && !misleads) return cell.find_first_of(",\"") == std::string::npos ? cell : inQuotes(cell);
  if (cell.size() > kLongestText) {
    throw Error(Error::Kind::Limit, "A spreadsheet cannot hold a number of more than " + withCommas(kLongestText) +
                                        " digits. Take the table as text, or at an earlier step.");
  }
  std::string formula;
  for (size_t at = 0; at < cell.size(); at += kLongestLiteral) {
    addItem(formula, "&", "\"\"" + cell.substr(at, kLongestLiteral) + "\"\"");
  }
  return "\"=" + formula + "\"";
}

}  // namespace

std::string tableCsv(const Table& table) {
  std::string text;
  for (const auto& row : table) {
    for (const std::string& cell : row) text += (&cell == row.data() ? "" : ",") + csvCell(cell);
    text += "\r\n";
  }
  return text;
}

}  // namespace cfscope
