// The C++ side of the page. It offers the interface as functions for the JavaScript in this folder to call. types.d.ts
// declares the same functions.
#include <emscripten/bind.h>
#include <emscripten/html5.h>
#include <malloc.h>

#include <nlohmann/json.hpp>

#include "browser_type.h"
#include "cfscope/utf8.h"
#include "model/text/json.h"
#include "model/viewer/views.h"
#include "ui/dialogs/dialogs.h"
#include "ui/interface.h"

namespace cfscope {
namespace {

using emscripten::val;

/// The page's Host, which passes the viewer's requests on to the Browser object of browser.js.
class PageHost final : public Host {
 public:
  explicit PageHost(val browser) : browser_(std::move(browser)) {}

  void copy(const std::string& text) override { browser_.call<void>("copy", text); }
  std::string save(const std::string& name, const std::string& bytes) override {
    return browser_.call<std::string>(
        "download", name,
        val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data()))));
  }
  void setFullScreen(bool on) override { browser_.call<void>("setFullScreen", on); }
  bool store(const std::string& key, const std::string& text) override {
    return browser_.call<bool>("store", key, text);
  }
  std::string recall(const std::string& key) override { return browser_.call<std::string>("recall", key); }
  void pickFile() override { browser_.call<void>("pickFile"); }
  std::optional<std::string> pageAddress() override { return browser_.call<std::string>("pageAddress"); }
  bool hasManual() const override { return browser_.call<bool>("hasManual"); }
  void openManual() override { browser_.call<void>("openManual"); }
  void noteBroken(const std::logic_error& broken) override {
    val::global("console").call<void>("error", std::string(broken.what()));
  }

 private:
  val browser_;
};

Json boxJson(const Box& box, float scale = 1) { return {box.x * scale, box.y * scale, box.w * scale, box.h * scale}; }

class Page {
 public:
  Page(val browser, val lettering) : host_(std::move(browser)), type_(std::move(lettering)), ui_(host_, type_, true) {}

  bool work() { return ui_.work(); }
  bool wantsFrame() const { return ui_.wantsFrame(); }
  void wake() { ui_.wake(); }
  /// Starts drawing on the canvas that this CSS selector names. It registers the canvas's WebGL context with Emscripten
  /// anew each time, which also enables the extensions again: a context that was lost and restored has none.
  void startGraphics(const std::string& canvasSelector) {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    emscripten_webgl_make_context_current(emscripten_webgl_create_context(canvasSelector.c_str(), &attributes));
    ui_.startGraphics("#version 100");
  }
  void stopGraphics() {
    ui_.stopGraphics();
    emscripten_webgl_destroy_context(emscripten_webgl_get_current_context());
  }

  /// Draws a frame. The width and height are in device pixels, and `ratio` is the device pixels per CSS pixel.
  void draw(float width, float height, float ratio) {
    ImGui::GetIO().DisplaySize = {(width + 0.01F) / ratio, (height + 0.01F) / ratio};
    ImGui::GetIO().DisplayFramebufferScale = {ratio, ratio};
    ui_.draw(1);
  }

  /// Returns, as JSON, what mirror.js needs to keep the HTML in step with the canvas: the controls, the texts for
  /// screen readers, and any request to move the focus. Its type is Description in types.d.ts.
  std::string describe() {
    const Viewer& viewer = ui_.viewer;
    const Narration narration = ui_.views.narration();
    const LessonProgress* progress = viewer.lessonMode.progress();
    const Result* requested = viewer.scene().requested;
    const std::string answer =
        requested == nullptr ? "" : " " + describeFraction(*requested, viewer.approximation().request)[0].unstyled();
    Json json{{"controls", controls()},
              {"zoom", ui_.drawn().zoom},
              {"dark", viewer.display.dark()},
              {"blanked", viewer.display.blanked},
              {"embedded", viewer.rules().embedded},
              {"playing", viewer.player.playing()},
              {"dialog", titleOf(viewer.dialog())},
              {"reading", viewer.document.wholeRun().expression().reading()},
              {"result", viewer.rules().attempt != nullptr ? ui_.views.turn().result.unstyled()
                                                           : ui_.views.result().spoken() + answer},
              {"narration", narration.sentence.unstyled() + " " + narration.detail.unstyled()},
              {"lesson", progress == nullptr ? "" : progress->stop().title + ". " + progress->stop().text},
              {"alert", viewer.errorMessage().value_or(viewer.notices.current ? viewer.notices.current->text : "")}};
    if (const auto focus = ui_.widgets.takeFocusRequest()) json["focus"] = *focus;
    return dump(json);
  }

  bool seeking() const { return ui_.viewer.document.seeking(); }
  double frames() const { return static_cast<double>(ui_.drawn().frames); }
  std::string link() const { return writeLink(ui_.viewer.link()); }
  std::string state() { return stateJson(ui_.viewer, ui_.views); }

  /// Returns JSON for tests: the texts that the last frame drew, the characters that our fonts lack, and the memory in
  /// use.
  std::string inspect() const {
    Json texts = Json::array();
    for (const Painter::Written& text : ui_.drawn().texts) {
      texts.push_back({{"text", text.text},
                       {"box", boxJson(text.box, ui_.drawn().zoom)},
                       {"size", text.size},
                       {"cut", text.cut},
                       {"layer", text.layer}});
    }
    const std::u32string missing(ui_.fonts().missing().begin(), ui_.fonts().missing().end());
    return dump({{"texts", texts},
                 {"missing", encodeUtf8(missing)},

                 {"allocated", mallinfo().uordblks},
                 {"heap", __builtin_wasm_memory_size(0) << 16}});
  }

  void load(const std::string& text) { ui_.viewer.load(text); }
  void enter(const std::string& text) { ui_.viewer.enter(text); }
  void refreshStored() { ui_.viewer.refreshStored(); }
  std::string typed() const { return dump(ui_.typed()); }
  void retype(const std::string& id, const std::string& text) { ui_.retype(id, text); }
  void seek(unsigned step) { ui_.viewer.seek(step); }
  void openLink(const std::string& text) { ui_.viewer.openLink(text); }
  void openFile(const std::string& name, const std::string& bytes, bool several) {
    ui_.viewer.openFile(name, bytes, several);
  }
  void complain(const std::string& message) { ui_.viewer.notices.tell(message, true); }
  void stopPresenting() { ui_.viewer.display.present(false); }
  void setPreferences(bool dark, bool reducedMotion) {
    ui_.viewer.display.systemDark = dark;
    ui_.viewer.display.systemReducedMotion = reducedMotion;
  }

  bool press(const std::string& key, bool shift) { return ui_.press(key, shift); }
  void activate(const std::string& id) { ui_.widgets.activate(id); }
  void edit(const std::string& id, const std::string& text, bool submit) { ui_.widgets.edit(id, text, submit); }
  void noteFocus(const std::string& id) { ui_.widgets.noteFocus(id); }
  void pinch(float factor) { ui_.viewer.display.zoomGrid(factor); }

 private:
  Json controls() const {
    constexpr std::array kKinds{"button", "expression", "formula", "words", "paragraph", "text"};
    Json list = Json::array();
    for (const Control& control : ui_.widgets.controls()) {
      list.push_back({{"id", control.id},
                      {"kind", kKinds.at(static_cast<size_t>(control.kind))},
                      {"label", control.label},
                      {"box", boxJson(control.box)},
                      {"value", control.value},
                      {"invalid", control.invalid},
                      {"group", control.group},
                      {"enabled", control.enabled}});
      if (control.pressed) list.back()["pressed"] = *control.pressed;
    }
    return list;
  }

  PageHost host_;
  BrowserType type_;
  Interface ui_;
};

void movePointer(float x, float y) { ImGui::GetIO().AddMousePosEvent(x, y); }
void setPointerDown(bool down) { ImGui::GetIO().AddMouseButtonEvent(0, down); }
void turnWheel(float notches) { ImGui::GetIO().AddMouseWheelEvent(0, notches); }

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::function("movePointer", &movePointer);
  emscripten::function("setPointerDown", &setPointerDown);
  emscripten::function("turnWheel", &turnWheel);
  emscripten::class_<Page>("Page")
      .constructor<val, val>()
      .function("work", &Page::work)
      .function("wantsFrame", &Page::wantsFrame)
      .function("wake", &Page::wake)
      .function("stopGraphics", &Page::stopGraphics)
      .function("startGraphics", &Page::startGraphics)
      .function("draw", &Page::draw)
      .function("describe", &Page::describe)
      .function("seeking", &Page::seeking)
      .function("frames", &Page::frames)
      .function("link", &Page::link)
      .function("state", &Page::state)
      .function("inspect", &Page::inspect)
      .function("load", &Page::load)
      .function("enter", &Page::enter)
      .function("refreshStored", &Page::refreshStored)
      .function("typed", &Page::typed)
      .function("retype", &Page::retype)
      .function("seek", &Page::seek)
      .function("openLink", &Page::openLink)
      .function("openFile", &Page::openFile)
      .function("complain", &Page::complain)
      .function("stopPresenting", &Page::stopPresenting)
      .function("setPreferences", &Page::setPreferences)
      .function("press", &Page::press)
      .function("activate", &Page::activate)
      .function("edit", &Page::edit)
      .function("noteFocus", &Page::noteFocus)
      .function("pinch", &Page::pinch);
}

}  // namespace cfscope
