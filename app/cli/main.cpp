// The cfscope command: prints the continued fraction of an expression, exports figures and slides, and marks homework.
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <nlohmann/json.hpp>
#include <system_error>

#include "cli/arguments.h"
#include "cli/progress.h"
#include "model/lesson/lesson.h"
#include "model/run/playback.h"
#include "model/share/class_work.h"
#include "model/share/exports.h"
#include "model/share/link.h"
#include "model/text/convergents.h"
#include "model/text/files.h"
#include "model/text/json.h"
#include "model/text/report.h"
#include "model/text/text_file.h"
#include "model/viewer/slides.h"

namespace cfscope {
namespace {

void print(const std::string& text, const char* end = "\n") {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fputs(end, stdout) == EOF) {
    throw std::system_error(errno, std::generic_category(), "cannot write the output");
  }
}

void flush() {
  if (std::fflush(stdout) != 0) throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

bool isClosedPipe(const std::system_error& error) {
#ifdef _WIN32
  // The C library of Windows reports a write to a closed pipe as EINVAL, rather than EPIPE.
  if (error.code() == std::errc::invalid_argument && std::ferror(stdout) != 0) return true;
#endif
  return error.code() == std::errc::broken_pipe;
}

void complain(const std::string& message) { std::fprintf(stderr, "cfscope: %s\n", message.c_str()); }

Evaluation compute(const Arguments& arguments, const std::string& text) {
  const auto printStep = [&](const Event& event, const Stepper& stepper) {
    const MachineState& state = stepper.state(event.node);
    const NodeInfo& info = stepper.info(event.node);
    print(arguments.json ? dump(stepJson(event, state, info)) : stepLine(event, state, info));
  };
  Evaluation evaluation(Algebra::compile(text, arguments.options), arguments.request, arguments.options, arguments.pace,
                        arguments.trace ? printStep : Evaluation::Observer());
  ProgressLine progress(!arguments.trace);
  while (evaluation.advance()) progress.update(evaluation.percent());
  return evaluation;
}

/// Prints the table of convergents. To find how far each is from the value, the value is computed again, to a few terms
/// past the last row. Much more precision than that would make those differences slow to compute.
void printTable(const Arguments& arguments, const std::string& text, const Result& result) {
  constexpr size_t kTermsBeyond = 16;
  // No table has more rows than this, because a table also has a limit on digits. Even the golden ratio's convergents,
  // which grow most slowly, reach that limit in fewer rows.
  constexpr size_t kMostRows = 22'000;
  const BestFractions lists = result.lists.value_or(BestFractions());
  const Result finer = evaluate(text, {std::min(lists.terms.size(), kMostRows) + kTermsBeyond}, arguments.options);
  Interval value = finer.enclosure.value_or(Interval());
  if (finer.status != Status::Proven) value = intersect(value, result.enclosure.value_or(Interval()));
  std::string remark;
  print(tableText(convergentTable(lists, value, result.quadratic, false, remark)), "");
  if (!remark.empty()) print("# " + remark);
}

/// Returns the message with the relevant command-line flags added. The engine's own messages name no flags, because the
/// page shows them too.
std::string withFlags(std::string message) {
  const std::array<std::pair<std::string_view, std::string_view>, 3> phrases{{
      {"Algebra proves that", "With --exact, algebra proves that"},
      {"largest denominator separately", "largest denominator with --max-denominator"},
      {"ask for algebra", "ask for algebra with --exact"},
  }};
  for (const auto& [words, flag] : phrases) {
    if (const size_t at = message.find(words); at != std::string::npos) message.replace(at, words.size(), flag);
  }
  return message;
}

/// Prints the result, and returns the exit code. `place` is a prefix for error messages, such as "list.txt:3: ", or "".
int report(const Arguments& arguments, const std::string& text, const Result& result, const std::string& place) {
  if (arguments.json) {
    print(dump(resultJson(text, result)));
  } else if (result.enclosure) {
    print(resultLine(result, arguments.request, !arguments.termsGiven));
    if (result.lists) printTable(arguments, text, result);
  } else if (result.ending) {
    // With --file, print a line even for a failure, so that the output lines match the input lines.
    if (arguments.file) print("# " + std::string(nameOf(result.status)) + ": " + result.ending->message);
    flush();
    complain(place + explainFailure(text, *result.ending));
  }
  flush();
  if (result.status == Status::Error) return kExitError;
  return result.status == Status::Undecided ? kExitUndecided : 0;
}

int answer(const Arguments& arguments, const std::string& text, const std::string& place = "") {
  Result cutShort;
  try {
    const Evaluation evaluation = compute(arguments, text);
    if (!evaluation.result().ending) return report(arguments, text, evaluation.result(), place);
    cutShort = evaluation.result();
  } catch (const Error& error) {
    cutShort = failure(error, text);
  }
  if (cutShort.ending) cutShort.ending->message = withFlags(cutShort.ending->message);
  return report(arguments, text, cutShort, place);
}

int answerFile(const Arguments& arguments, const std::string& path) {
  const auto placeOf = [&](const Line& line) { return path + ":" + std::to_string(line.number) + ": "; };
  const auto answerLine = [&](const Line& line) {
    const std::string text(trimmed(line.text));
    if (line.valid) return answer(arguments, text, placeOf(line));
    return report(arguments, text, failure(Error(Error::Kind::Syntax, kInvalidLine)), placeOf(line));
  };
  std::string whole;
  std::vector<Line> expressions;
  for (const Line& line : readLines(readFile(path))) {
    if (line.valid) whole += line.text + "\n";
    const std::string_view text = trimmed(line.text);
    if (!text.empty() && !text.starts_with('#')) {
      expressions.push_back(line);
    } else if (!line.valid) {
      complain(placeOf(line) + kInvalidLine);
    }
  }
  if (holdsOneNumber(whole)) {
    // All the lines together make one number, such as an OEIS list of terms (a b-file). If any of them has an invalid
    // encoding, report those lines and compute nothing, since skipping a line would give a different number.
    std::erase_if(expressions, [](const Line& line) { return line.valid; });
    if (expressions.empty()) return answer(arguments, std::string(trimmed(whole)), path + ": ");
  }
  if (expressions.empty()) complain(path + " holds no expression");
  int exitCode = 0;
  for (const Line& line : expressions) {
    const int code = answerLine(line);
    if (exitCode != kExitError && code != 0) exitCode = code;
  }
  return exitCode;
}

void deliver(const Arguments& arguments, const std::string& text) {
  arguments.output ? writeFile(*arguments.output, text) : print(text, "");
}

Place firstSlideOf(const Arguments& arguments) {
  Place place;
  place.expression = oneLine(arguments.expression);
  place.schedule = arguments.options.schedule;
  place.reduce = arguments.options.reduce;
  place.exact = arguments.options.exact;
  place.facts = Facts::All;
  place.node = arguments.node;
  place.step = arguments.from;
  place.versus = arguments.versus;
  if (const Complaint expected = findField(&PlaceField::inLink, "panels")->read(place, arguments.panels)) {
    throw std::runtime_error("--panels: expected " + *expected);
  }
  if (place.versus && place.panels.empty()) place.panels = {kVersus};
  return place;
}

int exportSlides(const Arguments& arguments, const std::string& lesson) {
  const bool latex = arguments.exportFormat == "slides-latex";
  Slides slides(
      {latex ? SlideOrder::Format::Latex : SlideOrder::Format::Svg, lesson, firstSlideOf(arguments), arguments.step});
  while (slides.work()) {
  }
  const std::filesystem::path folder = toPath(arguments.output.value_or(""));
  if (!latex) std::filesystem::create_directories(folder);
  for (const auto& [name, bytes] : slides.files()) {
    latex ? deliver(arguments, bytes) : writeFile(fromPath(folder / name), bytes);
  }
  return 0;
}

int exportRun(const Arguments& arguments, const std::string& format) {
  try {
    const Expression written = Algebra::compile(arguments.expression, arguments.options);
    Playback playback{arguments.options.exact ? simplified(written, arguments.options) : written, arguments.options};
    playback.seek(arguments.node, arguments.step);
    playback.finishWork();
    if (!playback.started() || playback.node() != arguments.node) {
      const Ending ending = playback.ending().value_or(Ending());
      const bool failed = ending.status() == Status::Error || ending.status() == Status::Undecided;
      const bool cutShort = ending.cause == Ending::Cause::Budget && playback.mayHaveSteps(arguments.node);
      complain(failed || cutShort ? ending.message : "there is no such machine");
      return kExitError;
    }
    if (format.starts_with("slides-")) return exportSlides(arguments, "");
    deliver(arguments, exportAlone(format, playback, {.versus = arguments.versus.value_or(Versus::Gosper)}));
    return 0;
  } catch (const Error& error) {
    complain(explainFailure(arguments.expression, Ending::of(error)));
    return kExitError;
  }
}

int listLesson(const Arguments& arguments, const std::string& path) {
  const LessonReading reading = readLesson(readFile(path));
  if (arguments.exportFormat && reading.errors.empty()) return exportSlides(arguments, writeLesson(reading.lesson));
  for (const Stop& stop : reading.lesson.stops) {
    if (!arguments.exportFormat) {
      print(stop.title + ": " + stop.place.expression + ", step " + std::to_string(stop.place.step));
    }
  }
  flush();
  for (const LessonError& error : reading.errors) {
    complain(path + ":" + std::to_string(error.line) + ": " + error.message);
  }
  return reading.errors.empty() ? 0 : kExitError;
}

int markHandIns(const Arguments& arguments) {
  MarkBook book;
  for (const std::string& path : arguments.handIns) {
    try {
      markFile(book, path, readFile(path));
    } catch (const std::runtime_error& error) {
      book.errors.emplace_back(error.what());
    }
  }
  deliver(arguments, book.csv());
  flush();
  for (const std::string& error : book.errors) complain(error);
  return book.errors.empty() ? 0 : kExitError;
}

int printSets(const Arguments& arguments, const std::string& link) {
  const LinkReading reading = readLink(link);
  if (!reading.errors.empty()) throw std::runtime_error(reading.errors[0]);
  if (reading.link.homework.kinds.empty()) {
    throw std::runtime_error("--print-sets needs a homework's link, such as homework=fraction,period&level=2");
  }
  deliver(arguments, printedSets(reading.link.homework, readFile(arguments.file.value_or(""))));
  return 0;
}

int run(const Arguments& arguments) {
  if (!arguments.handIns.empty()) return markHandIns(arguments);
  if (arguments.homework) return printSets(arguments, *arguments.homework);
  if (arguments.lesson) return listLesson(arguments, *arguments.lesson);
  if (arguments.file) return answerFile(arguments, *arguments.file);
  if (arguments.exportFormat) return exportRun(arguments, *arguments.exportFormat);
  return answer(arguments, arguments.expression);
}

}  // namespace
}  // namespace cfscope

int main(int argc, char** argv) {
  using namespace cfscope;
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
#endif
  try {
    const auto arguments = readArguments(argc, argv);
    const int exitCode =
        std::holds_alternative<int>(arguments) ? std::get<int>(arguments) : run(std::get<Arguments>(arguments));
    flush();
    return exitCode;
  } catch (const std::system_error& error) {
    // A closed pipe is not an error. It means that a reader such as `head` has all the output that it wants.
    if (isClosedPipe(error)) return 0;
    complain(error.what());
  } catch (const BrokenInvariant& broken) {
    complain(broken.what());
    return kExitBroken;
  } catch (const std::exception& error) {
    complain(error.what());
  }
  return kExitError;
}
