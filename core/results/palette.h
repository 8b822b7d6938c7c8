#pragma once

#include <array>
#include <cstdint>

#include "core/results/chart.h"

/// The colours of the light theme as 0xRRGGBB, for the window and for reports. Those of data follow Okabe and Ito.
namespace scorewright::palette {

using Colour = std::uint32_t;

inline constexpr Colour kSurface = 0xFFFFFF;
inline constexpr Colour kWindow = 0xF4F5F7;
inline constexpr Colour kBorder = 0xD9DDE3;
inline constexpr Colour kGrid = 0xECEEF2;
inline constexpr Colour kText = 0x1C232D;
inline constexpr Colour kMuted = 0x5A6572;
inline constexpr Colour kFaint = 0xA3ACB8;
inline constexpr Colour kAccent = 0x1F5FBF;
inline constexpr Colour kPassed = 0x00795A;
inline constexpr Colour kWarning = 0xA15C00;
inline constexpr Colour kWarningTint = 0xFFF3DC;
inline constexpr Colour kDanger = 0xB42318;
inline constexpr Colour kDangerTint = 0xFDECEA;
inline constexpr Colour kGood = 0x56B4E9;
inline constexpr Colour kBad = 0xD55E00;
inline constexpr Colour kTrain = 0x0072B2;
inline constexpr Colour kTest = 0xE69F00;
inline constexpr Colour kOutOfTime = 0x009E73;
inline constexpr std::array<Colour, 9> kSeries{0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9,
                                               0xD55E00, 0x6B5B95, 0x8C8C00, 0x555555};

constexpr Colour of(Tone tone, std::size_t shade = 0) {
  return std::array{kAccent, kGood, kBad, kTrain, kTest, kOutOfTime, kFaint, kText, kSeries.at(shade % kSeries.size())}
      .at(static_cast<std::size_t>(tone));
}

}  // namespace scorewright::palette
