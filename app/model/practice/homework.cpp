#include "model/practice/homework.h"

#include <algorithm>
#include <numeric>

#include "cfscope/utf8.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

constexpr std::string_view kHandInHeader = "cfscope hand-in";

Error damaged(const std::string& why) { return {Error::Kind::Syntax, why}; }

/// Reads the "key: value" lines of a hand-in, which must come in a fixed order. Throws Error at the first bad line.
class HandInReader {
 public:
  explicit HandInReader(std::string_view bytes) {
    for (const Line& line : readLines(bytes)) {
      if (!line.valid) throw damaged("Line " + std::to_string(line.number) + ": " + kInvalidLine);
      if (!trimmed(line.text).empty()) lines_.push_back(line);
    }
  }

  void readHeader() {
    if (lines_.empty()) throw damaged("It is empty.");
    const std::string_view first = trimmed(lines_[next_++].text);
    if (!first.starts_with(kHandInHeader)) {
      throw damaged("It is not a hand-in: its first line should be “cfscope hand-in 1”.");
    }
    if (wholeNumber(trimmed(first.substr(kHandInHeader.size())), kMaxSet) > kHandInVersion) {
      throw damaged("It is in a newer format than this cfscope reads.");
    }
    if (trimmed(lines_.back().text) != "end") throw damaged("It was cut off: its last line should be “end”.");
  }

  std::string value(const std::string& key) {
    const std::string_view text = trimmed(lines_[std::min(next_++, lines_.size() - 1)].text);
    if (!text.starts_with(key + ":")) throw error("it should begin “" + key + ":”");
    return std::string(trimmed(text.substr(key.size() + 1)));
  }

  size_t number(const std::string& key, size_t most) {
    const size_t read = wholeNumber(value(key), most).value_or(0);
    if (read == 0) throw error("it should give a number from 1 to " + withCommas(most));
    return read;
  }

  Error error(const std::string& why) const {
    return damaged("Line " + std::to_string(lines_[std::min(next_, lines_.size()) - 1].number) + " is damaged: " + why +
                   ".");
  }
  void readEnd() {
    if (++next_ != lines_.size()) throw error("it should be the last line, “end”");
  }

 private:
  std::vector<Line> lines_;
  size_t next_ = 0;
};

}  // namespace

std::string Homework::kindsText() const {
  std::string text;
  for (const ExerciseKind kind : kinds) addItem(text, ",", kExerciseNames.at(static_cast<size_t>(kind)).key);
  return text;
}

bool Homework::readKinds(std::string_view text) {
  std::vector<ExerciseKind> read;
  for (const std::string& key : splitAt(text, ", ")) {
    const auto found = std::find_if(kExerciseNames.begin(), kExerciseNames.end(),
                                    [&](const ExerciseName& name) { return name.key == key; });
    if (found == kExerciseNames.end() || read.size() == kMaxExercises) return false;
    read.push_back(static_cast<ExerciseKind>(found - kExerciseNames.begin()));
  }
  kinds = read;
  return !kinds.empty();
}

std::string Homework::title() const { return "Set " + std::to_string(set) + ", level " + std::to_string(level); }

std::vector<Exercise> Homework::exercisesFor(const std::string& name) const {
  std::vector<Exercise> exercises;
  exercises.reserve(kinds.size());
  for (const ExerciseKind kind : kinds) {
    exercises.push_back(
        exerciseOf(kind, level, std::to_string(set) + "/" + std::to_string(exercises.size()) + "/" + seedOfName(name)));
  }
  return exercises;
}

std::string tidiedName(std::string_view typed) {
  std::string name;
  for (const std::string& word : splitAt(oneLine(typed), " ")) addItem(name, " ", word);
  if (name.empty()) throw damaged("Give your name or number.");
  if (decodeUtf8(name).size() > kMaxNameLength) {
    throw damaged("A name has at most " + std::to_string(kMaxNameLength) + " characters.");
  }
  return name;
}

std::string seedOfName(const std::string& name) {
  std::string seed = name;
  for (char& byte : seed) byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  return seed;
}

std::string writeHandIn(const HandIn& work) {
  const Homework& homework = work.homework;
  std::string text = std::string(kHandInHeader) + " " + std::to_string(kHandInVersion) + "\nname: " + work.name +
                     "\nhomework: " + homework.kindsText() + "\nlevel: " + std::to_string(homework.level) +
                     "\nset: " + std::to_string(homework.set) + "\n";
  size_t index = 0;
  for (const Exercise& exercise : homework.exercisesFor(work.name)) {
    text += "exercise: " + exercise.expression + "\nmoves: " + writeActions(work.actions.at(index++)) + "\n";
  }
  return text + "end\n";
}

HandIn readHandIn(std::string_view bytes) {
  if (bytes.size() > kMaxHandInBytes) {
    throw damaged("It is too large for a hand-in: the limit is " + withCommas(kMaxHandInBytes) + " bytes.");
  }
  HandInReader reader(bytes);
  reader.readHeader();
  HandIn work{{}, tidiedName(reader.value("name")), {}};
  if (!work.homework.readKinds(reader.value("homework"))) throw reader.error("it should list the kinds of exercise");
  work.homework.level = reader.number("level", kLevels);
  work.homework.set = reader.number("set", kMaxSet);
  for (const Exercise& exercise : work.homework.exercisesFor(work.name)) {
    if (reader.value("exercise") != exercise.expression) {
      throw reader.error("the exercise is not the one set for this student's name");
    }
    const auto actions = readActions(reader.value("moves"));
    if (!actions) throw reader.error("its moves cannot be read");
    work.actions.push_back(*actions);
  }
  reader.readEnd();
  return work;
}

bool looksLikeHandIn(std::string_view bytes) {
  for (const Line& line : readLines(bytes.substr(0, 200))) {
    if (!trimmed(line.text).empty()) return trimmed(line.text).starts_with(kHandInHeader);
  }
  return false;
}

std::vector<Attempt> replay(const HandIn& work) {
  std::vector<Attempt> attempts;
  for (const Exercise& exercise : work.homework.exercisesFor(work.name)) {
    const Actions& actions = work.actions.at(attempts.size());
    Attempt& attempt = attempts.emplace_back(exercise.start());
    for (const Action& action : actions) {
      if (attempt.act(action)) continue;
      throw damaged("Move " + std::to_string(attempt.actions().size() + 1) + " of exercise " +
                    std::to_string(attempts.size()) + " cannot be made there.");
    }
  }
  return attempts;
}

void MarkBook::add(const HandIn& work) {
  Row row{work.name};
  for (const Attempt& attempt : replay(work)) {
    row.actions += attempt.actions().size();
    row.marks.push_back(attempt.marks());
    row.outOf += attempt.goal().marks();
    for (const Mistake mistake : attempt.mistakes()) row.mistakes.insert(mistake);
  }
  const std::pair key{seedOfName(work.name), work.homework.title() + ": " + work.homework.kindsText()};
  if (rows_.size() == kMaxStudents && !rows_.contains(key)) {
    throw Error(Error::Kind::Limit, "At most " + withCommas(kMaxStudents) + " students are marked at once.");
  }
  if (Row& kept = rows_[key]; kept.actions <= row.actions) kept = std::move(row);
}

Table MarkBook::table(size_t mostRows) const {
  Table table{{"name", "homework", "marks", "out of", "mistakes"}};
  size_t most = 0;
  for (const auto& [key, row] : rows_) most = std::max(most, row.marks.size());
  for (size_t i = 0; i < most; ++i) table[0].push_back("exercise " + std::to_string(i + 1));
  for (const auto& [key, row] : rows_) {
    if (table.size() > mostRows) break;
    std::string mistakes;
    for (const Mistake mistake : row.mistakes) addItem(mistakes, "; ", nameOf(mistake));
    const size_t total = std::accumulate(row.marks.begin(), row.marks.end(), size_t{0});
    table.push_back({row.name, key.second, std::to_string(total), std::to_string(row.outOf), mistakes});
    for (size_t i = 0; i < most; ++i) table.back().push_back(i < row.marks.size() ? std::to_string(row.marks[i]) : "");
  }
  return table;
}

std::string MarkBook::csv() const {
  Table rows = table();
  bool ascii = true;
  for (auto& row : rows) {
    // A spreadsheet would take a name such as "=A1" for a formula, and drop the zeros of "007". A leading apostrophe
    // keeps the name as text.
    if (row[0].find_first_of("=+-@0") == 0) row[0].insert(0, "'");
    ascii = ascii && decodeUtf8(row[0]).size() == row[0].size();
  }
  // Excel reads a file as UTF-8 only if it starts with a byte order mark.
  return (ascii ? "" : "\ufeff") + tableCsv(rows);
}

std::vector<std::pair<Mistake, size_t>> MarkBook::commonMistakes() const {
  std::map<Mistake, size_t> counts;
  for (const auto& [key, row] : rows_) {
    for (const Mistake mistake : row.mistakes) ++counts[mistake];
  }
  std::vector<std::pair<Mistake, size_t>> sorted(counts.begin(), counts.end());
  std::stable_sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
  return sorted;
}

}  // namespace cfscope
