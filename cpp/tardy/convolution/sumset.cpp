#include "tardy/convolution/sumset.hpp"

#include <algorithm>

#include "tardy/convolution/product.hpp"
#include "tardy/convolution/shift_kernel.hpp"

namespace tardy {
namespace {

double shifts_ns(double shifts, double size) noexcept { return shifts * (15 + size / 110); }

double shifts_ns(const BitSet& shifts, const BitSet& shifted) noexcept {
  return shifts_ns(static_cast<double>(shifts.count()), static_cast<double>(shifted.size()));
}

void add_by_shifts(const BitSet& shifts, const BitSet& shifted, BitSet& sums, Monitor& monitor) {
  for (Index x = shifts.next(0); x < shifts.size(); x = shifts.next(x + 1)) {
    insert_shifted(shifted, x, sums);
    monitor.tick(shifted.word_count());
  }
}

void add_exponents(std::span<const std::uint32_t> coefficients, Word* words) noexcept {
  for (std::size_t first = 0; first < coefficients.size(); first += kWordBits) {
    Word word = 0;
    for (std::size_t k = std::min(first + kWordBits, coefficients.size()); k > first; --k) {
      word = word << 1 | static_cast<Word>(coefficients[k - 1] != 0);
    }
    words[first / kWordBits] = word;
  }
}

/// The next sum of one member of the shorter list, with member `partner` of the longer one.
struct Cursor {
  std::int64_t sum;
  std::size_t partner;

  bool operator<(const Cursor& other) const noexcept { return sum > other.sum; }
};

/// Removes and returns the least sum that is still to come.
std::int64_t take_least(std::vector<Cursor>& heap, std::span<const std::int64_t> longer) noexcept {
  std::pop_heap(heap.begin(), heap.end());
  Cursor& cursor = heap.back();
  const std::int64_t sum = cursor.sum;
  if (++cursor.partner == longer.size()) {
    heap.pop_back();
  } else {
    cursor.sum += longer[cursor.partner] - longer[cursor.partner - 1];
    std::push_heap(heap.begin(), heap.end());
  }
  return sum;
}

/// Appends new sums while there is room, for at most `pairs` pairs. Returns the new size.
std::size_t take_sums(std::vector<Cursor>& heap, std::span<const std::int64_t> longer,
                      std::span<std::int64_t> sums, std::size_t size, int pairs) noexcept {
  for (; pairs > 0 && size < sums.size() && !heap.empty(); --pairs) {
    const std::int64_t sum = take_least(heap, longer);
    if (size == 0 || sums[size - 1] != sum) sums[size++] = sum;
  }
  return size;
}

}  // namespace

Sumset sumset(const BitSet& a, const BitSet& b, Monitor& monitor) {
  if (a.size() == 0 || b.size() == 0) return {BitSet(), {}};
  const double a_ns = shifts_ns(a, b);
  const double b_ns = shifts_ns(b, a);
  const ConvolutionMethod method = monitor.options().convolution;
  const bool by_product = method == ConvolutionMethod::fastest
                              ? product_ns(static_cast<double>(a.size()),
                                           static_cast<double>(b.size())) < std::min(a_ns, b_ns)
                              : method == ConvolutionMethod::paper;

  BitSet sums(a.size() + b.size() - 1);
  if (by_product) {
    add_exponents(polynomial_product(a, b, monitor), sums.words());
  } else {
    add_by_shifts(a_ns <= b_ns ? a : b, a_ns <= b_ns ? b : a, sums, monitor);
  }
  const Index members = sums.count();
  return {std::move(sums), {members, by_product}};
}

double sumset_ns(double a_members, double a_size, double b_size) noexcept {
  constexpr double kNsPerBit = 0.25;  // To make, count and cut the result.
  return kNsPerBit * (a_size + b_size) +
         std::min(shifts_ns(a_members, b_size), product_ns(a_size, b_size));
}

std::vector<std::int64_t> sparse_sumset(std::span<const std::int64_t> a,
                                        std::span<const std::int64_t> b, Monitor& monitor) {
  if (a.size() > b.size()) std::swap(a, b);
  // In ascending order, the cursors already form a heap.
  std::vector<Cursor> heap(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) heap[i] = {a[i] + b[0], 0};

  constexpr int kPairsBetweenTicks = 4096;
  std::vector<std::int64_t> sums;
  std::size_t size = 0;
  while (!heap.empty()) {
    if (size == sums.size()) {
      const std::size_t room = std::max(2 * size, a.size() + b.size());
      monitor.reserve(sizeof(std::int64_t) * static_cast<double>(size + room));
      sums.resize(room);
    }
    size = take_sums(heap, b, sums, size, kPairsBetweenTicks);
    monitor.tick(kPairsBetweenTicks);
  }
  sums.resize(size);
  return sums;
}

}  // namespace tardy
