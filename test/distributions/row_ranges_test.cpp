// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A range of rows gets the values of a flat range.

#include <array>
#include <forward_list>
#include <list>
#include <span>
#include <valarray>

#include <gtest/gtest.h>

#include <experimental/random_extras>

#include "support/conformance.hpp"

namespace p1068::test {
namespace {

using reals = std::vector<double>;
using dirichlet = stdx::dirichlet_distribution<>;

constexpr std::size_t count = 700; // more than two blocks

template <class T> std::vector<T> flattened(const auto& rows) {
  std::vector<T> flat;
  for (const auto& row : rows)
    for (const auto value : row)
      flat.push_back(static_cast<T>(value));
  return flat;
}

template <class D, class Rows> void check_rows(const D& d, Rows&& rows) {
  using T = typename D::value_type;
  stdx::mt19937_64 g;
  stdx::mt19937_64 h;
  D flat_d = d;
  D rows_d = d;
  std::vector<T> flat(3 * count);

  flat_d.generate_random(flat, g);
  EXPECT_TRUE(stdx::ranges::generate_random(rows, h, rows_d) == std::ranges::end(rows));
  EXPECT_EQ(flattened<T>(rows), flat);
  flat_d.generate_random(flat, g);
  rows_d(std::ranges::begin(rows), std::ranges::end(rows), h);
  EXPECT_EQ(flattened<T>(rows), flat);
  EXPECT_EQ(g, h);
  EXPECT_EQ(flat_d, rows_d);
}

TEST(range_of_rows, of_any_kind_has_the_flat_values) {
  const dirichlet d{1, 2, 3};
  check_rows(d, std::vector<std::array<double, 3>>(count));
  check_rows(d, std::vector<reals>(count, reals(3)));
  check_rows(d, std::vector<std::valarray<double>>(count, std::valarray<double>(3)));
  check_rows(d, std::forward_list<std::list<double>>(count, std::list<double>(3)));
  double plain[count][3];
  check_rows(d, plain);
  reals padded(4 * count);
  std::vector<std::span<double>> spans;
  spans.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    spans.emplace_back(&padded[4 * i], 3);
  check_rows(d, spans);

  check_rows(stdx::multivariate_normal_distribution<float>({1, 2, 3}, {2, 1, 0, 1, 2, 0, 0, 0, 1}),
             std::vector<std::array<double, 3>>(count));
  check_rows(stdx::multinomial_distribution<>(900, {1, 2, 3}),
             std::vector<std::array<int, 3>>(count));
}

struct reversed : dirichlet {
  reals operator()(stdx::pcg32& g) {
    const reals row = dirichlet::operator()(g);
    return {row[1], row[0]};
  }
};

TEST(range_of_rows, uses_the_call_of_a_derived_class) {
  std::array<std::array<double, 2>, 5> rows{};
  stdx::ranges::generate_random(rows.begin(), rows.end(), stdx::pcg32(), reversed());
  stdx::pcg32 g;
  for (const auto& row : rows)
    EXPECT_EQ(reals(row.begin(), row.end()), reversed()(g));
}

TEST(range_of_rows, with_a_wrong_length_is_refused_before_any_draw) {
  const std::vector<reals> before{{9, 9}, {9, 9}, {9, 9, 9}, {9}};
  std::vector<reals> rows = before;
  std::vector<std::array<double, 4>> wide(3);
  stdx::pcg32 g;
  try {
    dirichlet().generate_random(rows, g);
    ADD_FAILURE();
  } catch (const std::invalid_argument& error) {
    EXPECT_STREQ(error.what(),
                 "dirichlet_distribution: the length of rows[2] = 3 must equal the dimension = 2");
  }
  EXPECT_THROW(stdx::ranges::generate_random(rows, g, reversed()), std::invalid_argument);
  EXPECT_THROW(stdx::ranges::generate_random(wide, g, dirichlet()), std::invalid_argument);
  EXPECT_THROW(dirichlet()(rows.end(), rows.begin(), g), std::invalid_argument);
  dirichlet()(wide.end(), wide.end(), g);
  EXPECT_EQ(rows, before);
  EXPECT_EQ(g, stdx::pcg32());
}

static_assert(detail::row_of<std::span<double>, double>);
static_assert(!detail::row_of<reals, double>, "a temporary would lose its values");
static_assert(!detail::row_of<const reals&, double>);

TEST(dirichlet, a_shape_of_zero_has_no_share_and_changes_no_other) {
  for (const reals& shapes : {reals{2, 3}, {0.1, 0.5}, {4, 4}}) {
    stdx::pcg32 g;
    stdx::pcg32 h;
    std::vector<std::array<double, 2>> expected(count);
    std::vector<std::array<double, 5>> rows(count, {9, 9, 9, 9, 9});
    dirichlet(shapes).generate_random(expected, g);
    dirichlet{0, shapes[0], -0.0, shapes[1], 0}.generate_random(rows, h);
    for (std::size_t i = 0; i < count; ++i)
      ASSERT_EQ(rows[i], (std::array{0.0, expected[i][0], 0.0, expected[i][1], 0.0}));
    EXPECT_EQ(g, h);
  }
  stdx::pcg32 g;
  EXPECT_EQ((dirichlet{0.5, 0}(g)), (reals{1, 0}));
  EXPECT_EQ((dirichlet{0.5, 0}.shapes()), (reals{0.5, 0}));
}

} // namespace
} // namespace p1068::test
