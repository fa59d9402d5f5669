#include "model/share/beamer_canvas.h"

#include "cfscope/utf8.h"
#include "model/share/latex.h"
#include "model/text/numbers.h"

namespace cfscope {
namespace {

/// The start of the Beamer file, with the macros that the frames use. One layout unit is written as one TeX point, and
/// the whole picture is then scaled to the page. The canvas's y axis points down, so y coordinates are negated.
constexpr const char* kPreamble = R"(\documentclass[aspectratio=169]{beamer}
\setbeamertemplate{navigation symbols}{}
% To use these frames in a deck of your own, copy them and the lines from here to \begin{document}.
\newcommand{\cfsSlide}[3]{\makebox[\textwidth]{\resizebox{0.97\paperwidth}{!}{\begin{pgfpicture}
  \pgfpathrectangle{\pgfpointorigin}{\pgfpoint{#1pt}{-#2pt}}\pgfusepath{use as bounding box,clip}#3\end{pgfpicture}}}}
\newcommand{\cfsMove}[2]{\pgfpathmoveto{\pgfqpoint{#1pt}{#2pt}}}
\newcommand{\cfsLine}[2]{\pgfpathlineto{\pgfqpoint{#1pt}{#2pt}}}
\newcommand{\cfsBox}[5]{{\pgfsetcornersarced{\pgfqpoint{#5pt}{#5pt}}\pgfpathrectangle{\pgfqpoint{#1pt}{#2pt}}{\pgfqpoint{#3pt}{#4pt}}}}
\newcommand{\cfsFill}[2]{\pgfsetfillcolor{cfs#1}\pgfsetfillopacity{#2}\pgfusepath{fill}}
\newcommand{\cfsStroke}[3]{\pgfsetstrokecolor{cfs#1}\pgfsetstrokeopacity{#2}\pgfsetlinewidth{#3pt}\pgfusepath{stroke}}
\newsavebox{\cfsWords}
\newcommand{\cfsText}[7]{\pgfsetfillopacity{#2}\pgftext[x=#3pt,y=#4pt,base]{\sbox{\cfsWords}{\color{cfs#1}\scalebox{#5}{\normalsize#7}}%
  \ifdim\wd\cfsWords>#6pt\resizebox{#6pt}{\height}{\usebox{\cfsWords}}\else\usebox{\cfsWords}\fi}}
)";

std::string arguments(std::initializer_list<float> numbers) {
  std::string text;
  for (const float number : numbers) text += (number < 0 ? "{-" : "{") + fixedPoint(std::abs(number), 2) + "}";
  return text;
}

std::string painted(const char* command, Paint paint) {
  return command + arguments({static_cast<float>(paint.colour), paint.opacity});
}

/// Returns the approximate width of a character in Computer Modern Sans, in ems.
float emsInTeX(char32_t code) {
  constexpr std::array<std::pair<std::u32string_view, float>, 5> kWidths{{{U".,:;·|ijl′'!I", 0.27F},
                                                                          {U" ()[]frt", 0.35F},
                                                                          {U"cesz⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", 0.43F},
                                                                          {U"+−=<>≤≥≈×±mw√", 0.78F},
                                                                          {U"…⋯→∞MW", 1.02F}}};
  for (const auto& [characters, ems] : kWidths) {
    if (characters.find(code) != std::u32string_view::npos) return ems;
  }
  return code >= 'A' && code <= 'Z' ? 0.66F : 0.5F;
}

}  // namespace

void BeamerCanvas::endFrame() {
  frames_ += "\\begin{frame}[plain]\n\\cfsSlide" + arguments({size_.x, size_.y}) + "{%\n" + std::exchange(drawn_, "") +
             "}\n\\end{frame}\n";
}

std::string BeamerCanvas::document() const {
  std::string text = kPreamble;
  for (size_t colour = 0; colour < kLightPalette.size(); ++colour) {
    const uint32_t rgb = kLightPalette.at(colour);
    text += "\\definecolor{cfs" + std::to_string(colour) + "}{RGB}{" + std::to_string(rgb >> 16) + "," +
            std::to_string(rgb >> 8 & 0xff) + "," + std::to_string(rgb & 0xff) + "}\n";
  }
  return text + "\\begin{document}\n" + frames_ + "\\end{document}\n";
}

void BeamerCanvas::path(std::span<const Point> points, bool closed) {
  for (const Point& point : points) {
    drawn_ += (&point == points.data() ? "\\cfsMove" : "\\cfsLine") + arguments({point.x, -point.y});
  }
  if (closed) drawn_ += "\\pgfpathclose";
}

void BeamerCanvas::rectangle(const Box& box, float radius) {
  const float corner = std::max(std::min({radius, box.w / 2, box.h / 2}), 0.F);
  drawn_ += "\\cfsBox" + arguments({box.x, -box.y, box.w, -box.h, corner});
}

void BeamerCanvas::fill(const Box& box, Paint paint, float radius) {
  rectangle(box, radius);
  drawn_ += painted("\\cfsFill", paint) + "%\n";
}

void BeamerCanvas::outline(const Box& box, Paint paint, float radius, float thickness) {
  rectangle(box, radius);
  drawn_ += painted("\\cfsStroke", paint) + arguments({thickness}) + "%\n";
}

void BeamerCanvas::polyline(std::span<const Point> points, Paint paint, float thickness) {
  if (points.size() < 2) return;
  path(points, false);
  drawn_ += painted("\\cfsStroke", paint) + arguments({thickness}) + "%\n";
}

void BeamerCanvas::polygon(std::span<const Point> points, Paint paint) {
  path(points, true);
  drawn_ += painted("\\cfsFill", paint) + "%\n";
}

void BeamerCanvas::text(Point at, std::string_view text, Type type, Align align) {
  constexpr float kBaselineDrop = 0.35F;
  constexpr float kBeamersType = 10.95F;
  if (text.find_first_not_of(' ') == std::string_view::npos) return;
  const float size = sizeOf(type);
  const float room = width(text, type);
  // Write each space as a control space. TeX would drop ordinary spaces at either end, and merge those inside.
  std::string words = "{}";
  for (const char byte : escapeLatex(text)) words += byte == ' ' ? "\\ " : std::string(1, byte);
  drawn_ +=
      painted("\\cfsText", {type.colour, type.opacity}) +
      arguments({at.x + room * (0.5F - shareBefore(align)), -at.y - kBaselineDrop * size, size / kBeamersType, room}) +
      (type.bold ? "{\\bfseries" : "{") + words + "}%\n";
}

float BeamerCanvas::width(std::string_view text, Type type) {
  constexpr float kBolder = 1.1F;
  float ems = 0;
  for (const char32_t code : decodeUtf8(text)) ems += emsInTeX(code);
  return ems * sizeOf(type) * (type.bold ? kBolder : 1);
}

}  // namespace cfscope
