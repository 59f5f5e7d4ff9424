#include "tardy/convolution/fourier_kernel.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>

namespace tardy {
namespace {

using Pair = double __attribute__((vector_size(16)));

template <class Part>
struct Complex {
  Part re;
  Part im;

  Complex operator+(const Complex& z) const noexcept { return {re + z.re, im + z.im}; }
  Complex operator-(const Complex& z) const noexcept { return {re - z.re, im - z.im}; }
  Complex operator*(const Complex& z) const noexcept {
    return {re * z.re - im * z.im, re * z.im + im * z.re};
  }
  Complex scaled(double factor) const noexcept { return {re * factor, im * factor}; }
  Complex plus_i_times(const Complex& z) const noexcept { return {re - z.im, im + z.re}; }
  Complex minus_i_times(const Complex& z) const noexcept { return {re + z.im, im - z.re}; }
  Complex over_unit(const Complex& z) const noexcept {
    return {re * z.re + im * z.im, im * z.re - re * z.im};
  }
};

using Root = Complex<double>;
/// Two neighbouring coefficients.
using Lanes = Complex<Pair>;

Lanes in_both_lanes(Root z) noexcept { return {Pair{z.re, z.re}, Pair{z.im, z.im}}; }

struct Powers {
  explicit Powers(Root u) noexcept
      : first(in_both_lanes(u)), second(first * first), third(first * second) {}
  Lanes first;
  Lanes second;
  Lanes third;
};

[[gnu::always_inline]] inline void split(Lanes* x, std::size_t quarter, const Powers& u) noexcept {
  const Lanes y1 = x[quarter] * u.first;
  const Lanes y2 = x[2 * quarter] * u.second;
  const Lanes y3 = x[3 * quarter] * u.third;
  const Lanes even_sum = x[0] + y2;
  const Lanes even_difference = x[0] - y2;
  x[0] = even_sum + (y1 + y3);
  x[quarter] = even_sum - (y1 + y3);
  x[2 * quarter] = even_difference.plus_i_times(y1 - y3);
  x[3 * quarter] = even_difference.minus_i_times(y1 - y3);
}

/// Undoes `split`, but for a factor of 4.
[[gnu::always_inline]] inline void join(Lanes* x, std::size_t quarter, const Powers& u) noexcept {
  const Lanes low_sum = x[0] + x[quarter];
  const Lanes low_difference = x[0] - x[quarter];
  const Lanes high_sum = x[2 * quarter] + x[3 * quarter];
  const Lanes high_difference = x[2 * quarter] - x[3 * quarter];
  x[0] = low_sum + high_sum;
  x[quarter] = low_difference.minus_i_times(high_difference).over_unit(u.first);
  x[2 * quarter] = (low_sum - high_sum).over_unit(u.second);
  x[3 * quarter] = low_difference.plus_i_times(high_difference).over_unit(u.third);
}

constexpr double kHalfRootOfThree = 0.86602540378443864676;
/// The r of the three factors x^m - r of x^3m - i.
constexpr Root kCubeRootsOfI[] = {{kHalfRootOfThree, 0.5}, {-kHalfRootOfThree, 0.5}, {0, -1}};

/// The transform of size three. With `y` and `z` swapped it undoes itself, but for a factor of 3.
std::array<Lanes, 3> mix_three(const Lanes& x, const Lanes& y, const Lanes& z) noexcept {
  const Lanes middle = x - (y + z).scaled(0.5);
  const Lanes side = (y - z).scaled(kHalfRootOfThree);
  return {x + y + z, middle.plus_i_times(side), middle.minus_i_times(side)};
}

void split_in_three(Lanes* x, std::size_t third) noexcept {
  const Powers u(kCubeRootsOfI[0]);
  for (const Lanes* end = x + third; x != end; ++x) {
    const auto parts = mix_three(x[0], x[third] * u.first, x[2 * third] * u.second);
    x[0] = parts[0];
    x[third] = parts[1];
    x[2 * third] = parts[2];
  }
}

void join_three(Lanes* x, std::size_t third) noexcept {
  const Powers u(kCubeRootsOfI[0]);
  for (const Lanes* end = x + third; x != end; ++x) {
    const auto parts = mix_three(x[0], x[2 * third], x[third]);
    x[0] = parts[0];
    x[third] = parts[1].over_unit(u.first);
    x[2 * third] = parts[2].over_unit(u.second);
  }
}

/// Each lane of `low` and `high` holds the two coefficients of one linear polynomial.
struct Linear {
  Linear(const Lanes& x, const Lanes& y) noexcept
      : low{Pair{x.re[0], y.re[0]}, Pair{x.im[0], y.im[0]}},
        high{Pair{x.re[1], y.re[1]}, Pair{x.im[1], y.im[1]}} {}
  Lanes low;
  Lanes high;
};

/// a[0] times b[0] modulo x^2 - r, and a[1] times b[1] modulo x^2 + r.
[[gnu::always_inline]] inline void multiply_linear(Lanes* a, const Lanes* b, Root r) noexcept {
  const Linear p(a[0], a[1]);
  const Linear q(b[0], b[1]);
  const Lanes square{Pair{r.re, -r.re}, Pair{r.im, -r.im}};
  const Linear back(p.low * q.low + p.high * q.high * square, p.low * q.high + p.high * q.low);
  a[0] = back.low;
  a[1] = back.high;
}

void multiply_four(Lanes* a, Lanes* b, Root root) noexcept {
  const Powers u(root);
  split(a, 1, u);
  split(b, 1, u);
  multiply_linear(a, b, root);
  multiply_linear(a + 2, b + 2, {-root.im, root.re});
  join(a, 1, u);
}

/// The entries of a set from `first` on as real parts, and then as imaginary parts.
void load(const BitSet& set, Index first, Index length, Lanes* x, std::size_t count) noexcept {
  static constexpr Pair kTwoBits[] = {{0, 0}, {1, 0}, {0, 1}, {1, 1}};
  const Word* words = set.words();
  const auto two_bits = [&](std::size_t pair) {
    const std::size_t at = first / 2 + pair;
    return kTwoBits[words[at / (kWordBits / 2)] >> (2 * at % kWordBits) & 3];
  };
  const auto pairs = static_cast<std::size_t>((length + 1) / 2);
  const std::size_t real = std::min(pairs, count);
  for (std::size_t v = 0; v < real; ++v) x[v] = {two_bits(v), Pair{}};
  for (std::size_t v = real; v < count; ++v) x[v] = {Pair{}, Pair{}};
  for (std::size_t v = count; v < pairs; ++v) x[v - count].im = two_bits(v);
}

/// Adds the nearest integers to `length` of the real or the imaginary parts, scaled, to `out`.
void add_rounded(const Lanes* x, Pair Lanes::*part, double scale, std::size_t length,
                 std::uint32_t* out) noexcept {
  // Adding this leaves no room for a fraction, and the integer in the low bits.
  constexpr double kRounder = 0x1.8p52;
  for (std::size_t k = 0; k < length; k += 2) {
    const Pair rounded = x[k / 2].*part * scale + kRounder;
    std::uint64_t bits[2];
    std::memcpy(bits, &rounded, sizeof bits);
    out[k] += static_cast<std::uint32_t>(bits[0]);
    if (k + 1 < length) out[k + 1] += static_cast<std::uint32_t>(bits[1]);
  }
}

}  // namespace

struct FourierProduct::State {
  State(std::size_t size, Monitor& watcher)
      : monitor(watcher),
        count(size / 4),
        power(std::size_t{1} << std::countr_zero(count)),
        operands(new Lanes[2 * count]),
        turns(power / 4) {
    start_from({0, 1});
    turns[0] = {1, 0};
    for (std::size_t known = 1, j = 1; known < turns.size(); known *= 2, ++j) {
      for (std::size_t t = 0; t < known; ++t) turns[known + t] = turns[t] * halved[j];
    }
  }

  /// Sets the modulus that the halvings start from to x^m - r.
  void start_from(Root r) noexcept {
    halved[0] = r;
    for (int j = 1; j <= static_cast<int>(std::bit_width(power)); ++j) {
      const double cosine = std::sqrt((1 + halved[j - 1].re) / 2);
      halved[j] = {cosine, halved[j - 1].im / (2 * cosine)};
    }
  }

  /// The u of the modulus that is number `place` among those after `depth` halvings.
  Root root(int depth, std::size_t place) const noexcept {
    return halved[depth + 2] * turns[place];
  }

  /// Leaves `size` times the product in `a`, unless the time runs out.
  void multiply(Lanes* a, Lanes* b, std::size_t size, int depth, std::size_t place) noexcept {
    constexpr std::size_t kWatchedSize = 1024;
    if (size == 4) return multiply_four(a, b, root(depth, place));
    if (size >= kWatchedSize && monitor.out_of_time(4 * size)) return;
    const std::size_t quarter = size / 4;
    const Powers u(root(depth, place));
    for (std::size_t v = 0; v < quarter; ++v) split(a + v, quarter, u);
    for (std::size_t v = 0; v < quarter; ++v) split(b + v, quarter, u);
    for (std::size_t part = 0; part < 4; ++part) {
      multiply(a + part * quarter, b + part * quarter, quarter, depth + 2, 4 * place + part);
    }
    for (std::size_t v = 0; v < quarter; ++v) join(a + v, quarter, u);
  }

  /// A size that is no power of four is first split in two.
  void multiply_power(Lanes* a, Lanes* b) noexcept {
    if (std::countr_zero(power) % 2 == 0) return multiply(a, b, power, 0, 0);
    const std::size_t half = power / 2;
    const Lanes u = in_both_lanes(halved[1]);
    for (Lanes* x : {a, b}) {
      for (std::size_t v = 0; v < half; ++v) {
        const Lanes turned = x[half + v] * u;
        x[half + v] = x[v] - turned;
        x[v] = x[v] + turned;
      }
    }
    multiply(a, b, half, 1, 0);
    multiply(a + half, b + half, half, 1, 1);
    for (std::size_t v = 0; v < half; ++v) {
      const Lanes difference = a[v] - a[half + v];
      a[v] = a[v] + a[half + v];
      a[half + v] = difference.over_unit(u);
    }
  }

  /// A size that is no power of two is first split in three.
  void multiply_all(Lanes* a, Lanes* b) noexcept {
    if (count == power) return multiply_power(a, b);
    split_in_three(a, power);
    split_in_three(b, power);
    for (std::size_t part = 0; part < 3; ++part) {
      start_from(kCubeRootsOfI[part]);
      multiply_power(a + part * power, b + part * power);
    }
    join_three(a, power);
  }

  Monitor& monitor;
  std::size_t count;  ///< Lanes in one operand.
  std::size_t power;  ///< `count`, or a third of it: a power of two.
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would spend time on zeroing it.
  std::unique_ptr<Lanes[]> operands;
  std::array<Root, 40> halved{};  ///< Entry j is at the angle of r over 2^j.
  std::vector<Root> turns;        ///< Entry t is at the sum of pi / 2^(j+2) over the bits j of t.
};

FourierProduct::FourierProduct(std::size_t size, Monitor& monitor)
    : state_(std::make_unique<State>(size, monitor)) {}

FourierProduct::~FourierProduct() = default;

void FourierProduct::add(const BitSet& a, Index first, Index length, const BitSet& b,
                         std::uint32_t* out) {
  const std::size_t count = state_->count;
  Lanes* x = state_->operands.get();
  load(a, first, length, x, count);
  state_->monitor.tick(count);
  load(b, 0, b.size(), x + count, count);
  state_->monitor.tick(count);
  state_->multiply_all(x, x + count);
  state_->monitor.tick(count);

  const double scale = 1 / static_cast<double>(count);
  const auto coefficients = static_cast<std::size_t>(length + b.size() - 1);
  const std::size_t real = std::min(coefficients, 2 * count);
  add_rounded(x, &Lanes::re, scale, real, out);
  add_rounded(x, &Lanes::im, scale, coefficients - real, out + real);
}

}  // namespace tardy
