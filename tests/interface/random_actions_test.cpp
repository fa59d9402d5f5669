// Seeded sequences of a user's actions on the real interface. Whatever came before, the screen must be the one that a
// fresh start gives from the same link and storage, and every term on it must be right.
#include <random>
#include <regex>

#include "interface/tab.h"
#include "model/text/text_file.h"
#include "support/oracle.h"

namespace cfscope {
namespace {

/// The terms that all numbers from lo to hi share, by Euclid's algorithm. It does not use the engine.
Terms judgedTerms(mpq_class lo, mpq_class hi) {
  Terms terms;
  for (;;) {
    Integer term;
    mpz_fdiv_q(term.get_mpz_t(), lo.get_num_mpz_t(), lo.get_den_mpz_t());
    if (hi >= term + 1 || (lo == term && hi != lo)) return terms;
    terms.push_back(term);
    if (lo == term) return terms;
    const mpq_class next = 1 / (hi - term);
    hi = 1 / (lo - term);
    lo = next;
  }
}

/// Empty if the two are the same.
std::string firstDifference(const std::string& here, const std::string& fresh) {
  if (here == fresh) return "";
  const auto at =
      static_cast<size_t>(std::mismatch(here.begin(), here.end(), fresh.begin(), fresh.end()).first - here.begin());
  const size_t from = at - std::min<size_t>(at, 60);
  return "here:  " + oneLine(here.substr(from, 200)) + "\nfresh: " + oneLine(fresh.substr(from, 200));
}

class RandomUser {
 public:
  explicit RandomUser(uint64_t seed) : random_(seed) {
    const auto learn = [&](const std::string& text, const mpq_class& lo, const mpq_class& hi) {
      texts_.push_back(text);
      judged_[text] = judgedTerms(lo, hi);
    };
    learn("sqrt(2)*sqrt(2)", 2, 2);
    learn("sin(pi/6)", {1, 2}, {1, 2});
    learn("415/93", {415, 93}, {415, 93});
    for (uint64_t i = 100 * seed; texts_.size() < 7; ++i) {
      const oracle::Sample sample =
          oracle::randomSample(i, texts_.size() < 6 ? oracle::Mix::Arithmetic : oracle::Mix::Functions);
      const bool plain = sample.kind == oracle::Sample::Kind::Defined && !sample.clipped && !sample.mayStall;
      if (plain && sample.text.size() < 30 && judgedTerms(sample.lo, sample.hi).size() > 100) {
        learn(sample.text, sample.lo, sample.hi);
      }
    }
    texts_.insert(texts_.end(),
                  {"sqrt(61)", "sqrt(2)+e^3", "pi/(", "1/2pi", "%35 = [3, 7, 15]", "sin(30)", "80-25%", ""});
  }

  void act() {
    static const std::vector<std::string> kKeys{
        "ArrowRight", "ArrowRight", "PageDown", "PageDown", "ArrowLeft", "Home",   "a", "a", "i",
        "o",          "]",          "m",        "n",        "t",         "q",      "2", "f", "d",
        "+",          "-",          "g",        "l",        "v",         "Escape", "e", "x", "h"};
    static const std::vector<Point> kSizes{{1280, 720}, {1024, 768}, {390, 844}, {800, 500}};
    const size_t kind = random_() % 20;
    const bool inDialog = tab_->viewer.dialog() != Dialog::None;
    if (kind == 0) {
      const Point size = pick(kSizes);
      note("resize to " + std::to_string(size.x));
      tab_->resize(size);
    } else if (kind == 1) {
      actInAnotherTab();
    } else if (kind == 2) {
      note("reload");
      tab_ = std::make_unique<Tab>(host_, tab_->link(), tab_->size());
    } else if (kind < 7) {
      typeSomething();
    } else if (kind < 12 && !inDialog) {
      tab_->press(note(pick(kKeys)), kind == 7);
    } else {
      clickSomething();
    }
  }

  void check() {
    SCOPED_TRACE(story_ + "\nat " + tab_->link());
    tab_->viewer.notices.current.reset();
    tab_->ui.widgets.noteFocus("");
    tab_->settle();
    const std::string words = tab_->words();
    checkTerms(words);
    MemoryHost copy = host_;
    Tab fresh(copy, tab_->link(), tab_->size());
    repeatChoices(fresh);
    const std::string difference = firstDifference(words, fresh.words());
    EXPECT_TRUE(difference.empty()) << difference;
  }

  /// Every sequence ends with a look at many terms, in whatever state it has left.
  void lookFarAhead() {
    tab_->viewer.prediction.turn(false);
    tab_->viewer.practice.turnOff();
    tab_->viewer.enter(note(texts_.at(random_() % 7)));
    for (const Dialog dialog : {Dialog::FarAhead, Dialog::None}) {
      tab_->viewer.showDialog(dialog);
      check();
      tab_->viewer.enter(note("415/93"));
      tab_->viewer.seek(3);
    }
  }

  size_t termsJudged = 0;

 private:
  template <typename T>
  const T& pick(const std::vector<T>& choices) {
    return choices.at(random_() % choices.size());
  }
  const std::string& note(const std::string& action) {
    story_ += action + " | ";
    return action;
  }

  void typeSomething() {
    static const std::vector<std::string> kNumbers{"7", "12", "51", "1,000", "0.5%", "abc", "−3", ""};
    static const std::vector<std::string> kProse{"Brüche", "<b>one</b> & two", repeated("Seven hundred. ", 47) + "End",
                                                 ""};
    std::vector<std::string> fields;
    for (const Control& control : tab_->ui.widgets.controls()) {
      if (control.isField()) fields.push_back(control.id);
    }
    if (fields.empty()) return;
    const std::string id = note(pick(fields));
    const bool prose = id.ends_with("title") || id.ends_with("text");
    const std::string text = pick(id == "expression" || id.starts_with("input") ? texts_ : prose ? kProse : kNumbers);
    const bool enter = random_() % 4 != 0;
    note(text.substr(0, 40) + (enter ? " Enter" : ""));
    // A step in the thousands would only make the test slow.
    tab_->type(id, text, enter && !(id == "step-number" && text.size() > 2));
  }

  void clickSomething() {
    // These are slow, go by the clock, or move a picture within its panel.
    static const std::regex kLeftOut(
        "play|motion|go|zoom-.*|far-10000+|example .*|course-(?!euclid|the-stall).*|lesson-slides-.*|slides-png");
    std::vector<std::string> ids;
    for (const Control& control : tab_->ui.widgets.controls()) {
      if (control.kind != Control::Kind::Button || !control.enabled || std::regex_match(control.id, kLeftOut)) continue;
      if (control.id.starts_with("far-entry-") && random_() % 20 != 0) continue;
      const bool favoured = control.id == "Far ahead" || control.id == "Lessons" || control.id == "my-lesson" ||
                            control.id == "add-stop" || control.id == "close";
      ids.insert(ids.end(), favoured ? 4 : 1, control.id);
    }
    if (!ids.empty()) tab_->click(note(pick(ids)));
  }

  void actInAnotherTab() {
    Tab other(host_, "e=22%2F7&step=1");
    other.press(note(random_() % 2 == 0 ? "a" : "d"));
    note("in another tab");
    tab_->viewer.refreshStored();
    tab_->settle();
  }

  /// Makes in the fresh tab the choices that no link holds: the texts typed, the dialog, and what is chosen in it.
  void repeatChoices(Tab& fresh) {
    const Viewer& viewer = tab_->viewer;
    const auto repeatControls = [&] {
      static const std::regex kChoice("stop-\\d+|one-input|two-inputs|far-(\\d+|terms|digits)");
      const std::vector<Control> controls = tab_->ui.widgets.controls();
      for (const Control& control : controls) {
        const Control* twin = fresh.find(control.id);
        if (twin == nullptr) continue;
        if (twin->value != control.value) {
          fresh.type(control.id, control.value);
        } else if (control.pressed == true && twin->pressed == false && std::regex_match(control.id, kChoice)) {
          fresh.click(control.id);
        }
      }
    };
    for (const auto& [id, text] : tab_->ui.typed()) fresh.ui.retype(id, text);
    fresh.viewer.display.tab = viewer.display.tab;
    fresh.viewer.coursework.chosen = viewer.coursework.chosen;
    const Document& document = viewer.document;
    if (!document.typedAhead() && !document.runs(document.typed) && (!document.typed.empty() || document.error())) {
      fresh.viewer.load(document.typed);
      if (!document.error()) fresh.viewer.dismissErrors();
    }
    if (viewer.prediction.question) fresh.viewer.go(Travel::Forward);
    fresh.viewer.prediction.mark = viewer.prediction.mark;
    fresh.viewer.showDialog(viewer.dialog());
    fresh.settle();
    repeatControls();
    if (const auto& answer = viewer.farAhead.answer()) fresh.viewer.farAhead.choose(answer->chosen);
    fresh.viewer.notices.current.reset();
    fresh.settle();
  }

  void checkTerms(const std::string& words) {
    const Document& document = tab_->viewer.document;
    const auto judged = judged_.find(document.asTyped().text());
    if (judged == judged_.end() || document.hasOpened()) return;
    const Terms& truth = judged->second;
    const bool ends = truth.size() < 100;
    const auto expect = [&](size_t index, std::string shown) {
      if (shown.starts_with("−")) shown.replace(0, 3, "-");
      if (index >= truth.size()) {
        EXPECT_FALSE(ends) << "term " << index << " does not exist, and is shown as " << shown;
      } else if (shown.find_first_not_of("-0123456789") == std::string::npos) {
        EXPECT_EQ(shown, truth[index].get_str()) << "term " << index;
        ++termsJudged;
      }
    };
    static const std::regex kNumbered("(?:Term |Convergent, n )(\\d+)(?:: | is |(?:, tail [^,]*)?, term )([^,\\s]+)");
    std::istringstream lines(words);
    for (std::string line; std::getline(lines, line);) {
      if (!line.starts_with("Term ") && !line.starts_with("Convergents: ")) continue;
      for (std::sregex_iterator at(line.begin(), line.end(), kNumbered); at != std::sregex_iterator(); ++at) {
        expect(std::stoul((*at)[1]), (*at)[2]);
      }
    }
    for (const ResultView::Term& term : tab_->ui.views.result().terms) expect(term.index, term.text);
  }

  std::mt19937_64 random_;
  std::vector<std::string> texts_;
  std::map<std::string, Terms> judged_;
  MemoryHost host_;
  std::unique_ptr<Tab> tab_ = std::make_unique<Tab>(host_, "");
  std::string story_;
};

class RandomActions : public testing::TestWithParam<uint64_t> {};

TEST_P(RandomActions, LeaveTheScreenOfAFreshStartWithRightTerms) {
  constexpr int kActions = 60;
  RandomUser user(GetParam());
  for (int i = 0; i < kActions && !HasFailure(); ++i) {
    user.act();
    user.check();
  }
  user.lookFarAhead();
  EXPECT_GT(user.termsJudged, 0U);
}

/// CFSCOPE_SEEDS asks for a longer search.
uint64_t seedCount() {
  const char* asked = std::getenv("CFSCOPE_SEEDS");
  return asked != nullptr ? std::stoull(asked) : 12;
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomActions, testing::Range<uint64_t>(1, seedCount() + 1));

}  // namespace
}  // namespace cfscope
