#include "tardy/convolution/convolve.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "convolution/reference.hpp"
#include "tardy/convolution/max_min.hpp"
#include "tardy/convolution/skewed.hpp"
#include "tardy/model/error.hpp"

namespace tardy::testing {
namespace {

constexpr ConvolutionKind kSumset = ConvolutionKind::sumset;
constexpr ConvolutionKind kVectorKinds[] = {ConvolutionKind::max_min, ConvolutionKind::skewed};

void expect_definition(ConvolutionKind kind, const Entries& a, const Entries& b) {
  const Entries expected = reference(kind, a, b);
  for (const ConvolutionMethod method : kMethods) {
    ASSERT_EQ(convolve(kind, a, b, {.convolution = method}), expected)
        << join(a, 40) << " and " << join(b, 40) << " by method " << static_cast<int>(method);
  }
}

void expect_error(ErrorCode code, const std::string& words, ConvolutionKind kind, const Entries& a,
                  const Entries& b, const Options& options = {}) {
  try {
    convolve(kind, a, b, options);
    ADD_FAILURE() << "No error: " << words;
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), code);
    EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
  }
}

TEST(Convolve, VectorsMatchTheirDefinition) {
  Random random(1);
  for (int round = 0; round < 2000 && !HasFailure(); ++round) {
    const Index longest = round % 100 == 0 ? 400 : 24;
    const Entries a = varied_vector(random, longest);
    const Entries b = varied_vector(random, longest);
    for (const ConvolutionKind kind : kVectorKinds) expect_definition(kind, a, b);
  }
}

TEST(Convolve, TheFastestMethodIsThePapersOnLongVectors) {
  Random random(2);
  for (const bool skewed : {false, true}) {
    const std::int64_t spread = skewed ? kMaxEntry : 3;
    const Entries a = random_entries(random, 48'000, -spread, spread);
    const Entries b = random_entries(random, 47'000, -spread, spread);
    Monitor monitor({.time_limit_ms = INFINITY});
    const Entries c =
        skewed ? skewed_convolution(a, b, monitor) : max_min_convolution(a, b, monitor);
    EXPECT_LT(monitor.stats().work, 48'000.0 * 47'000 / 2);
    for (Index k = 0; k < static_cast<Index>(c.size()); k += 1999) {
      const Pairs pairs{a, b, k, skewed ? k : 0};
      ASSERT_EQ(c[k], pairs.value(pairs.best()));
    }
  }
}

TEST(Convolve, TheFastestMethodIsTheDefinitionOnLongVectorsWithFewEntries) {
  Random random(6);
  Entries a(48'000, -kInfinity);
  a[7] = a[40'000] = 5;
  const Entries b = random_entries(random, 48'000, -kMaxEntry, kMaxEntry);
  Monitor monitor({.time_limit_ms = INFINITY});
  EXPECT_EQ(skewed_convolution(a, b, monitor)[10], std::min<std::int64_t>(5, b[3] + 10));
  EXPECT_EQ(monitor.stats().work, 2 * 48'000);
}

TEST(Convolve, SumsetsMatchTheirDefinition) {
  Random random(3);
  for (int round = 0; round < 600 && !HasFailure(); ++round) {
    const std::int64_t stride = random.one_in(3) ? random.between(1, 1'000'000'000) : 1;
    const auto members = [&] {
      const std::int64_t offset = random.one_in(3) ? random.between(0, kMaxEntry) : 0;
      Entries set = random_entries(random, random.between(0, 25), 0, 1 << random.between(0, 12));
      for (std::int64_t& member : set) member = offset + stride * member;
      return set;
    };
    const Entries a = members();
    expect_definition(kSumset, a, members());
  }
}

TEST(Convolve, SparseSetsMayHaveHugeMembers) {
  Random random(4);
  Entries a = random_entries(random, 200, 0, kMaxTotal / 2);
  const Entries b = random_entries(random, 150, 0, kMaxTotal / 2);
  a.push_back(a[0] + b[0] - b[1] < 0 ? 0 : std::min(kMaxTotal / 2, a[0] + b[0] - b[1]));
  const Entries expected = reference(kSumset, a, b);
  EXPECT_EQ(convolve(kSumset, a, b, {}), expected);
  EXPECT_EQ(convolve(kSumset, a, b, {.convolution = ConvolutionMethod::naive}), expected);
  expect_error(ErrorCode::too_large, "\"fastest\"", kSumset, a, b,
               {.convolution = ConvolutionMethod::paper});
  expect_error(ErrorCode::too_large, "memory", kSumset, a, b, {.memory_limit_mb = 0.1});
}

TEST(Convolve, NamesBadInput) {
  constexpr ErrorCode kInvalid = ErrorCode::invalid_input;
  expect_error(kInvalid, "B[1] is -2", kSumset, {1}, {0, -2});
  expect_error(kInvalid, "A[0] is −∞", kSumset, {-kInfinity}, {0});
  expect_error(kInvalid, "add up to more", kSumset, {kMaxTotal}, {1});
  for (const ConvolutionKind kind : kVectorKinds) {
    expect_error(kInvalid, "A is empty", kind, {}, {1});
    expect_error(kInvalid, "B[0] is ∞", kind, {1}, {kInfinity});
    expect_error(kInvalid, "A[1]", kind, {0, -kMaxEntry - 1}, {1});
    expect_definition(kind, {kMaxEntry, -kMaxEntry}, {-kMaxEntry, kMaxEntry, kMaxEntry});
  }
}

TEST(Convolve, RefusesPastItsLimits) {
  Random random(5);
  const Entries a = random_entries(random, 3000, 0, 100'000);
  for (const ConvolutionKind kind : {kSumset, kVectorKinds[0], kVectorKinds[1]}) {
    for (const ConvolutionMethod method : kMethods) {
      expect_error(ErrorCode::too_large, "did not finish", kind, a, a,
                   {.time_limit_ms = 0, .convolution = method});
      expect_error(ErrorCode::too_large, "memory", kind, a, a,
                   {.memory_limit_mb = 0.01, .convolution = method});
    }
  }
}

}  // namespace
}  // namespace tardy::testing
