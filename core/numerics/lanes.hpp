#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

// Arithmetic on several doubles at once (SIMD), written as for one. A register of WebAssembly or SSE2 holds a pair;
// working on two pairs lets the processor get on with one while it waits for the other.
namespace osculate {

inline constexpr std::size_t laneCount = 4;

/// How many groups of lanes hold so many values.
constexpr std::size_t laneGroups(std::size_t values) { return (values + laneCount - 1) / laneCount; }

using DoublePair = double __attribute__((vector_size(16)));
using MaskPair = decltype(DoublePair{} < DoublePair{});

/// The outcome of a comparison, lane by lane.
struct LaneMask {
  MaskPair low, high;

  bool operator[](std::size_t lane) const { return (lane < 2 ? low[lane] : high[lane - 2]) != 0; }
};

struct Lanes {
  DoublePair low, high;

  Lanes() = default;
  Lanes(double value) : low{value, value}, high{value, value} {}
  Lanes(DoublePair first, DoublePair second) : low{first}, high{second} {}

  static Lanes load(const double* source) {
    return {DoublePair{source[0], source[1]}, DoublePair{source[2], source[3]}};
  }
  void store(double* target) const {
    std::memcpy(target, &low, sizeof low);
    std::memcpy(target + 2, &high, sizeof high);
  }

  double operator[](std::size_t lane) const { return lane < 2 ? low[lane] : high[lane - 2]; }
  void set(std::size_t lane, double value) { (lane < 2 ? low : high)[lane % 2] = value; }
};

inline Lanes operator+(const Lanes& a, const Lanes& b) { return {a.low + b.low, a.high + b.high}; }
inline Lanes operator-(const Lanes& a, const Lanes& b) { return {a.low - b.low, a.high - b.high}; }
inline Lanes operator*(const Lanes& a, const Lanes& b) { return {a.low * b.low, a.high * b.high}; }
inline Lanes operator/(const Lanes& a, const Lanes& b) { return {a.low / b.low, a.high / b.high}; }
inline Lanes operator-(const Lanes& a) { return {-a.low, -a.high}; }

inline LaneMask operator<(const Lanes& a, const Lanes& b) { return {a.low < b.low, a.high < b.high}; }
inline LaneMask operator<=(const Lanes& a, const Lanes& b) { return {a.low <= b.low, a.high <= b.high}; }
inline LaneMask operator>(const Lanes& a, const Lanes& b) { return b < a; }
inline LaneMask operator>=(const Lanes& a, const Lanes& b) { return b <= a; }
inline LaneMask isNumber(const Lanes& a) { return a <= a; }

inline LaneMask operator&(const LaneMask& a, const LaneMask& b) { return {a.low & b.low, a.high & b.high}; }
inline LaneMask operator|(const LaneMask& a, const LaneMask& b) { return {a.low | b.low, a.high | b.high}; }
inline LaneMask operator!(const LaneMask& a) { return {~a.low, ~a.high}; }

inline bool anyLane(const LaneMask& mask) {
  const MaskPair either = mask.low | mask.high;
  return (either[0] | either[1]) != 0;
}
inline bool everyLane(const LaneMask& mask) { return !anyLane(!mask); }

/// `valueIn(0)`, `valueIn(1)`, ...
template <class ValueIn>
Lanes gatherLanes(const ValueIn& valueIn) {
  return {DoublePair{valueIn(0), valueIn(1)}, DoublePair{valueIn(2), valueIn(3)}};
}

/// `condition ? a : b` in each lane.
inline Lanes choose(const LaneMask& condition, const Lanes& a, const Lanes& b) {
  return {condition.low ? a.low : b.low, condition.high ? a.high : b.high};
}

inline double sumOfLanes(const Lanes& a) { return (a[0] + a[1]) + (a[2] + a[3]); }

#if __has_builtin(__builtin_elementwise_sqrt)
inline Lanes squareRoot(const Lanes& a) {
  return {__builtin_elementwise_sqrt(a.low), __builtin_elementwise_sqrt(a.high)};
}
inline Lanes magnitude(const Lanes& a) { return {__builtin_elementwise_abs(a.low), __builtin_elementwise_abs(a.high)}; }
#else
inline Lanes squareRoot(const Lanes& a) {
  return {DoublePair{std::sqrt(a[0]), std::sqrt(a[1])}, DoublePair{std::sqrt(a[2]), std::sqrt(a[3])}};
}
inline Lanes magnitude(const Lanes& a) { return choose(a < 0, -a, a); }
#endif

/// c₀ + c₁x + c₂x² + ..., by Horner's rule on the even and the odd powers side by side.
template <std::size_t count>
[[gnu::always_inline]] inline Lanes lanePolynomial(const Lanes& x, const std::array<double, count>& coefficients) {
  static_assert(count % 2 == 0);
  const Lanes squared = x * x;
  Lanes even = coefficients[count - 2];
  Lanes odd = coefficients[count - 1];
#pragma GCC unroll 16
  for (std::size_t k = count - 2; k > 0; k -= 2) {
    even = even * squared + coefficients[k - 2];
    odd = odd * squared + coefficients[k - 1];
  }
  return even + x * odd;
}

/// A vector in each lane.
struct LaneVector {
  Lanes x, y, z;
};

inline LaneVector operator+(const LaneVector& a, const LaneVector& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline LaneVector operator-(const LaneVector& a, const LaneVector& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline LaneVector operator*(const Lanes& a, const LaneVector& b) { return {a * b.x, a * b.y, a * b.z}; }
inline Lanes squaredLength(const LaneVector& a) { return a.x * a.x + a.y * a.y + a.z * a.z; }

}  // namespace osculate
