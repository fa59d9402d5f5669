// Contrast by WCAG 2, and colour blindness by the model of Machado, Oliveira and Fernandes (2009).
#include <cmath>

#include "model/draw/colour_role.h"
#include "support/helpers.h"

namespace cfscope {
namespace {

using Colour = std::array<double, 3>;
using Transform = std::array<Colour, 3>;

Colour colourOf(const Palette& palette, ColourRole colour) {
  const uint32_t rgb = palette.at(static_cast<size_t>(colour));
  return {(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0};
}

Colour linear(Colour colour) {
  for (double& v : colour) v = v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
  return colour;
}

Colour transformed(const Transform& by, const Colour& colour) {
  Colour result{};
  for (size_t i = 0; i < 3; ++i) {
    result.at(i) = std::max(by.at(i)[0] * colour[0] + by.at(i)[1] * colour[1] + by.at(i)[2] * colour[2], 0.0);
  }
  return result;
}

/// To XYZ, relative to white.
constexpr Transform kToXyz{{{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}}};

double contrast(const Colour& a, const Colour& b) {
  const double ratio = (transformed(kToXyz, linear(a))[1] + 0.05) / (transformed(kToXyz, linear(b))[1] + 0.05);
  return std::max(ratio, 1 / ratio);
}

Colour lab(const Transform& eye, const Colour& colour) {
  Colour f = transformed(kToXyz, transformed(eye, linear(colour)));
  for (double& v : f) v = std::cbrt(v);
  return {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
}

TEST(Palette, EveryTextHasEnoughContrast) {
  for (const Palette& palette : {kLightPalette, kDarkPalette}) {
    for (const ColourRole role : {ColourRole::Text, ColourRole::Muted, ColourRole::X, ColourRole::Y, ColourRole::Output,
                                  ColourRole::Bound, ColourRole::Error}) {
      const Colour colour = colourOf(palette, role);
      Colour washed = colourOf(palette, ColourRole::Panel);
      for (size_t i = 0; i < 3; ++i) washed.at(i) += (colour.at(i) - washed.at(i)) * kWash;
      for (const Colour& ground : {colourOf(palette, ColourRole::Page), colourOf(palette, ColourRole::Panel), washed}) {
        EXPECT_GE(contrast(colour, ground), 4.5) << "role " << static_cast<int>(role);
      }
    }
  }
}

TEST(Palette, TheFourInksStayApartForColourBlindViewers) {
  const std::array<Transform, 3> eyes{
      {{{{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}}},
       {{{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}}},
       {{{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}}}}};
  const std::array colours{ColourRole::X, ColourRole::Y, ColourRole::Output, ColourRole::Bound};
  for (const Palette& palette : {kLightPalette, kDarkPalette}) {
    for (const Transform& eye : eyes) {
      for (size_t i = 0; i < colours.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
          const Colour a = lab(eye, colourOf(palette, colours.at(i)));
          const Colour b = lab(eye, colourOf(palette, colours.at(j)));
          EXPECT_GE(std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]), 15) << "inks " << i << " and " << j;
        }
      }
    }
  }
}

}  // namespace
}  // namespace cfscope
