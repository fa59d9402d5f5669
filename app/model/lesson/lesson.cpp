#include "model/lesson/lesson.h"

#include <algorithm>
#include <array>
#include <chrono>

#include "cfscope/format.h"
#include "cfscope/utf8.h"
#include "model/run/run_log.h"
#include "model/text/numbers.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

constexpr std::string_view kHeader = "cfscope lesson";

/// Returns the key of a "key: value" line, trimmed and in lower case. Characters that could not be decoded, such as a
/// no-break space in another encoding, are dropped so that the key is still recognised.
std::string keyOf(const std::string& written) {
  std::u32string codes = decodeUtf8(written);
  std::erase(codes, U'\ufffd');
  return lowerCase(std::string(trimmed(encodeUtf8(codes))));
}

/// Parses the text of a lesson line by line, and collects its errors.
class LessonReader {
 public:
  LessonReading read(std::string_view bytes) {
    if (bytes.size() > kMaxLessonBytes) {
      report("The file is too large for a lesson: the limit is " + withCommas(kMaxLessonBytes) + " bytes.");
      return std::move(reading_);
    }
    bool headed = false;
    for (const Line& line : readLines(bytes)) {
      line_ = line.number;
      lineIsValid_ = line.valid;
      const std::string text(trimmed(oneLine(line.text)));
      // Report a line that is not valid text, but read it all the same. If an "expression" line were skipped, its stop
      // would inherit the expression of the previous stop.
      if (!line.valid) reading_.errors.push_back({line_, kInvalidLine});
      if (text.starts_with('#')) keepComment(text);
      if (text.empty() || text.starts_with('#')) continue;
      if (!headed && !readHeader(text)) return std::move(reading_);
      if (std::exchange(headed, true) && !readLine(text, !line.text.starts_with(text))) keepComment("# " + text);
    }
    closeStop();
    if (reading_.lesson.stops.empty() && reading_.errors.empty()) {
      report("The lesson has no stop. Start one with a line “stop: Its title”.");
    }
    return std::move(reading_);
  }

 private:
  /// Records an error on the current line. A line with an invalid encoding has been reported already, and gets no more
  /// errors, since they would only follow from the first.
  void report(std::string message) {
    if (lineIsValid_) reading_.errors.push_back({line_, std::move(message)});
  }

  void keepComment(const std::string& text) { (stop_ ? stop_->comments : reading_.lesson.comments).push_back(text); }

  bool readHeader(const std::string& text) {
    const bool named = lowerCase(text).starts_with(kHeader);
    const auto version =
        named ? wholeNumber(trimmed(std::string_view(text).substr(kHeader.size())), 1'000'000) : std::nullopt;
    if (version.value_or(0) == 0) report("This is not a lesson: its first line must be “cfscope lesson 2”.");
    old_ = version == 1U;
    reading_.newer = version > kLessonVersion;
    if (reading_.newer) {
      report("This lesson is in a newer format than this cfscope reads, so parts of it may be missing.");
    }
    return version.value_or(0) > 0;
  }

  /// Reads one "key: value" line, or one more line of a stop's text. Returns false if the line is rejected.
  bool readLine(const std::string& text, bool indented) {
    const size_t colon = text.find(':');
    const std::string key = colon == std::string::npos ? "" : keyOf(text.substr(0, colon));
    const std::string value(trimmed(std::string_view(text).substr(colon + 1)));
    const PlaceField* field = findField(&PlaceField::inLesson, key);
    const bool known =
        field != nullptr || key == "title" || key == "stop" || key == "text" || key == "until" || key == "algebra";
    // A stop's text may be wrapped over several lines. A line continues it if it has no known key, and is either
    // indented or does not look like "word: value".
    const bool wrapped =
        inText_ && !known &&
        (indented || key.empty() || key.find_first_not_of("abcdefghijklmnopqrstuvwxyz") != std::string::npos);
    inText_ = key == "text" || wrapped;
    if (!known && !wrapped) {
      report(
          "Expected a line such as “step: 9”. The keys are stop, expression, step, until, machine, panels and text.");
      return false;
    }
    if (key == "title") {
      reading_.lesson.title = value;
    } else if (key == "stop") {
      openStop(value);
    } else if (!stop_) {
      report("This line belongs to a stop. Put “stop: Its title” before it.");
      return false;
    } else if (inText_) {
      addItem(stop_->text, " ", wrapped ? text : value);
    } else {
      return readSetting(*stop_, key, field, old_ && field != nullptr ? field->upgraded(value) : value);
    }
    return true;
  }

  bool readSetting(Stop& stop, const std::string& key, const PlaceField* field, const std::string& value) {
    bool algebra = !stop.withholdsAlgebra;
    Complaint expected;
    if (field != nullptr) expected = field->read(stop.place, value);
    if (key == "until") expected = readStep(stop.until, value);
    if (key == "algebra") expected = readYesOrNo(algebra, value);
    stop.withholdsAlgebra = !algebra;
    if (expected) {
      report("“" + elide(value, 30) + "” is not a valid value for " + key + ": expected " + *expected + ".");
    }
    if (key == "expression" || key == "open") check(value);
    return !expected;
  }

  /// Compiles the expression and reports any error. All the checks of a lesson share one deadline, so that slow
  /// expressions do not delay opening it. An expression left unchecked shows its error when its stop is shown.
  void check(const std::string& expression) {
    Compilation compilation(expression);
    do {
      if (std::chrono::steady_clock::now() > deadline_) return;
    } while (compilation.advance());
    try {
      compilation.finish();
    } catch (const Error& error) {
      report(error.what());
    }
  }

  void openStop(const std::string& title) {
    closeStop();
    stop_.emplace();
    stop_->title = title;
    stop_->place.expression = reading_.lesson.stops.empty() ? "" : reading_.lesson.stops.back().place.expression;
    stopLine_ = line_;
  }

  void closeStop() {
    if (!stop_) return;
    kept_ += stop_->place.expression.size();
    if (stop_->place.expression.empty()) {
      reading_.errors.push_back({stopLine_, "This stop has no expression. Add a line such as “expression: pi/2”."});
      std::vector<std::string>& comments = reading_.lesson.comments;
      comments.push_back("# stop: " + stop_->title);
      if (!stop_->text.empty()) comments.push_back("# text: " + stop_->text);
      comments.insert(comments.end(), stop_->comments.begin(), stop_->comments.end());
    } else if (kept_ > 4 * kMaxLessonBytes) {
      reading_.errors.push_back({stopLine_, "Together the expressions are too long. Split the lesson in two."});
    } else {
      reading_.lesson.stops.push_back(std::move(*stop_));
    }
    stop_.reset();
  }

  LessonReading reading_;
  std::optional<Stop> stop_;
  size_t line_ = 1;
  size_t stopLine_ = 0;
  /// The total bytes of all stops' expressions, which is limited. It can exceed the file's size, because a stop with no
  /// expression line gets a copy of the previous stop's.
  size_t kept_ = 0;
  bool lineIsValid_ = true;
  bool inText_ = false;
  /// Whether the file is in format 1, whose expressions must be rewritten by upgradedText() to keep their meaning.
  bool old_ = false;
  std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(400);
};

}  // namespace

LessonReading readLesson(std::string_view bytes) { return LessonReader().read(bytes); }

std::string writeLesson(const Lesson& lesson) {
  std::string text = std::string(kHeader) + " " + std::to_string(kLessonVersion) + "\n";
  const auto line = [&](std::string_view key, const std::string& value) {
    const std::string clean(trimmed(oneLine(value)));
    if (!clean.empty() || key == "stop") text += std::string(key) + ":" + (clean.empty() ? "" : " ") + clean + "\n";
  };
  line("title", lesson.title);
  for (const std::string& comment : lesson.comments) text += comment + "\n";
  for (const Stop& stop : lesson.stops) {
    text += "\n";
    line("stop", stop.title);
    for (const PlaceField& field : placeFields()) line(field.inLesson, field.write(stop.place));
    if (stop.until > 0) line("until", std::to_string(stop.until));
    if (stop.withholdsAlgebra) line("algebra", "no");
    line("text", stop.text);
    for (const std::string& comment : stop.comments) text += comment + "\n";
  }
  return text;
}

Lesson withoutComments(Lesson lesson) {
  lesson.comments.clear();
  for (Stop& stop : lesson.stops) stop.comments.clear();
  return lesson;
}

}  // namespace cfscope
