#include "model/text/table.h"

#include <algorithm>

#include "cfscope/utf8.h"

namespace cfscope {

std::string tableText(const Table& table) {
  // A longer cell only pushes its own row along.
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

std::string tableCsv(const Table& table) {
  std::string text;
  for (const auto& row : table) {
    for (const std::string& cell : row) {
      const char* quote = cell.find(',') == std::string::npos ? "" : "\"";
      text += (&cell == row.data() ? "" : ",") + (quote + cell + quote);
    }
    text += "\r\n";
  }
  return text;
}

}  // namespace cfscope
