#include "cli/arguments.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cctype>

#include "model/run/playback.h"
#include "model/share/exports.h"
#include "model/text/text_file.h"

namespace cfscope {
namespace {

/// Returns a validator for a decimal number from `least` to `most`. It rewrites the text without leading zeros, because
/// CLI11 would read 010 as octal.
CLI::Validator between(size_t least, size_t most) {
  const std::string range = std::to_string(least) + " to " + std::to_string(most);
  return {[=](std::string& text) {
            const auto value = wholeNumber(text, most);
            if (!value || *value < least) return "expected a whole number from " + range;
            text = std::to_string(*value);
            return std::string();
          },
          ""};
}

void readInto(Request& request, const CLI::Option& option, void (*read)(Request&, std::string_view)) {
  try {
    if (option) read(request, option.as<std::string>());
  } catch (const Error& error) {
    throw CLI::ValidationError(option.get_name(), error.what());
  }
}

/// Returns the arguments in reverse order, as CLI::App::parse() takes them. The expression is moved behind "--", so
/// that -pi is not taken for a flag. With --mark, the words that are not flags go into `files` instead.
std::vector<std::string> reordered(const CLI::App& app, int argc, const char* const* argv,
                                   std::vector<std::string>& files) {
  std::vector<std::string> flags;
  std::vector<std::string> rest;
  bool flagsEnded = false;
  for (int i = 1; i < argc; ++i) {
    const std::string word = argv[i];
    if (word == "--" && !flagsEnded) {
      flagsEnded = true;
    } else if (flagsEnded || !(word.starts_with("--") || word == "-h")) {
      rest.push_back(word);
    } else {
      const CLI::Option* option = app.get_option_no_throw(word);
      const std::string name = word.substr(0, word.find('='));
      if (app.get_option_no_throw(name) == nullptr) throw CLI::ValidationError(name, "there is no such option");
      const bool takesValue = option != nullptr && option->get_items_expected_min() > 0;
      if (takesValue && i + 1 == argc) throw CLI::ValidationError(word, "expected a value");
      flags.push_back(takesValue ? word + "=" + argv[++i] : word);
    }
  }
  const bool marks = std::find(flags.begin(), flags.end(), "--mark") != flags.end();
  if (marks) files = std::exchange(rest, {});
  if (rest.size() > 1) {
    const auto likeOption = std::find_if(rest.begin(), rest.end(), [](const std::string& word) {
      return word.size() > 1 && word[0] == '-' && std::isalpha(static_cast<unsigned char>(word[1])) != 0;
    });
    const std::string lead = likeOption == rest.end() ? "" : *likeOption + " is not an option. ";
    throw CLI::ValidationError(lead + "Give one expression, in quotes if it has spaces.");
  }
#ifdef _WIN32
  // cmd.exe does not treat single quotes as quotes, so it drops the ^ and turns '2^10' into '210'.
  if (!rest.empty() && rest[0].starts_with('\'')) {
    throw CLI::ValidationError("Write the expression in double quotes: between single ones, cmd.exe drops every ^.");
  }
#endif
  if (!rest.empty()) flags.insert(flags.end(), {"--", rest[0]});
  std::reverse(flags.begin(), flags.end());
  return flags;
}

}  // namespace

std::variant<Arguments, int> readArguments(int argc, const char* const* argv) {
  Arguments a;
  std::string schedule = "width";
  std::string pace;
  std::string versus;
  CLI::App app("Prints the continued fraction of an expression, with every term proven.", "cfscope");
  app.set_version_flag("--version", "cfscope " CFSCOPE_VERSION);
  app.footer(
      "Examples:\n  cfscope \"pi/2\"\n  cfscope --digits 50 \"exp(sqrt(2))\"\n  cfscope --max-denominator 100 \"pi\"\n"
      "  cfscope --trace --terms 5 \"pi/2\"\n\n"
      "Exit status: 0 for a result, 1 for an error, 2 for wrong usage, 3 for undecided.");
  const auto number = [&](const char* name, auto& value, const char* help, size_t least, size_t most) {
    return app.add_option(name, value, help)->type_name("N")->transform(between(least, most));
  };
  auto* expression = app.add_option("EXPRESSION", a.expression, "Such as pi/2, exp(sqrt(2)) or [1;(2)]")->type_name("");
  auto* terms =
      number("--terms", a.request.terms, "Give N terms, counting the integer part (default 20)", 1, kMaxTerms);
  auto* width = app.add_option("--within", "Give the simplest fraction within EPS of the value, such as 1e-6 or 0.5%")
                    ->type_name("EPS")
                    ->excludes(terms);
  auto* digits = number("--digits", a.request.digits, "Give N places after the point, truncated", 0, kMaxTerms)
                     ->excludes(terms, width);
  auto* denominator = app.add_option("--max-denominator", "Give the closest fraction with a denominator up to N")
                          ->type_name("N")
                          ->excludes(terms, width, digits);
  auto* table = app.add_flag("--convergents", a.request.convergents,
                             "Also list the convergents, and with --max-denominator the best fractions");
  number("--base", a.request.base, "The base of the digits, from 2 to 36 (default 10)", 2, 36)->needs(digits);
  auto* json = app.add_flag("--json", a.json, "Print JSON, one object a line");
  app.add_flag("--exact", a.options.exact, "First prove by algebra what is rational, and find any period");
  auto* trace = app.add_flag("--trace", a.trace, "Print every step of every machine first");
  auto* file = app.add_option("--file", a.file, "Read one expression a line, or a b-file; - is standard input")
                   ->type_name("FILE")
                   ->excludes(expression);
  app.add_option("--schedule", schedule, "How machines read their inputs (default width)")
      ->type_name("")
      ->check(CLI::IsMember(std::vector<std::string>(kScheduleNames.begin(), kScheduleNames.end())));
  auto* unreduced =
      app.add_flag("--no-reduction")->description("Run exp, log, cos and arcsin by the paper's series alone");
  app.add_option("--pace", pace, "Default: stride, or step where another option needs it")
      ->type_name("")
      ->check(CLI::IsMember({"stride", "step"}));
  number("--patience", a.options.patience, "Bits to follow a value that will not settle (default 1024)", 1,
         kMaxPatience);
  number("--budget", a.options.budget, "Work allowed, in percent of the default", 1, 1'000'000);
  std::vector<std::string> formats = exportNames();
  formats.insert(formats.end(), {"slides-latex", "slides-svg"});
  auto* exporting = app.add_option("--export", a.exportFormat, "Print a figure or a text of the run up to --step")
                        ->type_name("")
                        ->check(CLI::IsMember(formats));
  exporting->excludes(file, json, trace, terms, width, digits, denominator, table);
  auto* step = number("--step", a.step, "The step to export", 0, kMaxStep)->needs(exporting);
  auto* from = number("--from", a.from, "The first step of the slides (default 0)", 0, kMaxStep)->needs(exporting);
  auto* panels = app.add_option("--panels", a.panels, "The panels of the slides (default working,grid)")
                     ->type_name("A,B")
                     ->needs(exporting);
  app.add_option("--versus", versus, "How the second run of a side by side export differs (default gosper)")
      ->type_name("")
      ->check(CLI::IsMember(std::vector<std::string>(kVersusNames.begin(), kVersusNames.end())))
      ->needs(exporting);
  number("--node", a.node, "The machine to export (default 0, the top)", 0, kMaxStep)->needs(exporting);
  auto* output =
      app.add_option("--output", a.output, "Write the export, the marks or the sets to FILE")->type_name("FILE");
  auto* mark = app.add_flag("--mark")
                   ->description("Replay the hand-ins in the files that follow, and print their marks as CSV")
                   ->excludes(file, exporting, json, trace);
  app.add_option("--print-sets", a.homework, "Write a page with a sheet and a key for each name in --file")
      ->type_name("LINK")
      ->needs(file)
      ->excludes(json, trace);
  app.add_option("--lesson", a.lesson, "Check a lesson file and list its stops, or export it as slides")
      ->type_name("FILE")
      ->excludes(expression, file, step, from, panels);
  try {
    std::vector<std::string> words = reordered(app, argc, argv, a.handIns);
    const bool hasExpression = std::find(words.begin(), words.end(), "--") != words.end();
    app.parse(words);
    if (*mark && a.handIns.empty()) throw CLI::ValidationError("--mark", "give the files of the hand-ins");
    if (*output && !*exporting && !*mark && !a.homework) {
      throw CLI::ValidationError("--output requires --export, --mark or --print-sets");
    }
    if (!hasExpression && !a.file && !a.lesson && !*mark) {
      throw CLI::ValidationError("Give an expression, such as: cfscope \"pi/2\"");
    }
    const bool slides = a.exportFormat.value_or("").starts_with("slides-");
    if (a.exportFormat && !a.lesson && !*step) throw CLI::ValidationError("--export requires --step");
    if (a.exportFormat && !slides && (a.lesson || *from || *panels)) {
      throw CLI::ValidationError("--lesson, --from and --panels go only with an export of slides");
    }
    if (a.from > a.step) throw CLI::ValidationError("--from", "the first step comes after the last");
    if (a.exportFormat == "slides-svg" && !a.output) {
      throw CLI::ValidationError("--export slides-svg", "give a folder for the files with --output");
    }
    a.versus = versusNamed(versus);
    readInto(a.request, *width, readTolerance);
    readInto(a.request, *denominator, readDenominator);
    a.options.schedule = scheduleNamed(schedule).value_or(Schedule::Width);
    a.options.reduce = unreduced->count() == 0;
    const bool needsSteps = a.trace || a.options.needSteps();
    if (needsSteps && pace == "stride") {
      throw CLI::ValidationError("--pace", "--trace, --schedule and --no-reduction need the step pace");
    }
    a.pace = needsSteps || pace == "step" ? Pace::Step : Pace::Stride;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kExitUsage;
  }
  a.termsGiven = terms->count() > 0;
  return a;
}

}  // namespace cfscope
