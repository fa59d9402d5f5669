// Parses and compiles a text into an Expression, either at once or in slices of work (Compilation).
#include "cfscope/utf8.h"
#include "compile/compiler.h"
#include "language/paste/paste.h"
#include "plan/plan.h"

namespace cfscope {

struct Compilation::Work {
  std::optional<Expression> expression;
  std::optional<Error> error;
  Job job;

  Task<> readAndCompile(const std::string& text, const Definitions& definitions) {
    Parsed parsed = withInsights(parse(text, definitions));
    expression = co_await compile(text, std::move(parsed));
  }
  Task<> run(std::string text, Definitions definitions) {
    error = co_await CatchError(readAndCompile(text, definitions));
  }
};

Compilation::Compilation(std::string_view text, const Definitions& definitions) : work_(std::make_unique<Work>()) {
  work_->job.start(work_->run(std::string(text), definitions));
}

Compilation::~Compilation() = default;

bool Compilation::advance() { return work_->job.advance(); }

Expression Compilation::finish() {
  while (advance()) {
  }
  if (work_->error) throw Error(*work_->error);
  return work_->expression.value();
}

Expression::Expression(std::string_view text, const Definitions& definitions)
    : Expression(Compilation(text, definitions).finish()) {}

Expression::Expression(std::string_view text, Parsed&& parsed, Plan&& plan)
    : text_(text),
      parsed_(std::make_shared<const Parsed>(std::move(parsed))),
      plan_(std::make_shared<const Plan>(std::move(plan))) {}

bool holdsOneNumber(std::string_view lines) {
  // If the file is too long, look only at its start. That is enough to tell whether its lines make one number, and
  // Expression will refuse the file for its length later.
  if (lines.size() > 2 * kMaxCharacters) lines = lines.substr(0, lines.rfind('\n', 2 * kMaxCharacters));
  const Characters text = foldCharacters(decodeUtf8(lines));
  try {
    Remarks remarks;
    const Characters bare = dropPrompts(text, remarks);
    return remarks.notes.empty() && linesAreOneNumber(bare);
  } catch (const Error&) {
    return false;
  }
}

std::string upgradedText(std::string_view text) { return migrated(text); }

const std::string& Expression::plainReading() const { return parsed_->reading; }

const std::vector<std::string>& Expression::notes() const { return parsed_->remarks.notes; }

const std::string& Expression::reading() const { return plan_->reading.text(); }

const Formula& Expression::formula() const { return plan_->reading; }

const std::optional<Rational>& Expression::rational() const { return plan_->exact; }

}  // namespace cfscope
