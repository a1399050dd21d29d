// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// generate_random across threads. Each part of the range jumps a copy of the engine to its place.

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <execution>
#include <functional>
#include <numeric>
#include <ranges>
#include <thread>
#include <type_traits>
#include <vector>

#include <experimental/p1068/algorithms/discard.hpp>
#include <experimental/p1068/algorithms/generate_random.hpp>

namespace p1068::detail::inline P1068_FLAGS {

using part_work = std::function<void(std::size_t)>;

/// Calls `work(i)` for each i below `parts`, on the host's parallel algorithms.
inline void run_on_host_threads(std::size_t parts, const part_work& work) {
  std::vector<std::size_t> indices(parts);
  std::iota(indices.begin(), indices.end(), std::size_t{0});
  std::for_each(std::execution::par, indices.begin(), indices.end(), std::cref(work));
}

/// How a fill is split. The values do not depend on it.
struct parallel_plan {
  std::size_t most_parts;
  std::size_t least_part; ///< in values: a shorter part would not repay its thread and its jump
  void (*for_each_part)(std::size_t parts, const part_work& work);

  std::size_t head_start = 0; ///< the most values that the first part makes while the others jump

  [[nodiscard]] std::size_t parts(std::size_t n) const {
    return std::min(most_parts, n / least_part);
  }

  /// Where part i of n values starts.
  [[nodiscard]] std::size_t start(std::size_t n, std::size_t i) const {
    const std::size_t extra = std::min(head_start, n / parts(n) / 7);
    return i == 0 ? 0 : extra + static_cast<std::size_t>(uint128{n - extra} * i / parts(n));
  }

  template <class Engine> [[nodiscard]] parallel_plan suited_to() const {
    return {most_parts, least_part, for_each_part, jump_cost_of<Engine>()};
  }
};

inline parallel_plan default_plan() {
  static const std::size_t threads = std::thread::hardware_concurrency();
  return {threads, std::size_t{1} << 17, run_on_host_threads};
}

/// Threads may write separate elements at once. That rules out vector<bool>.
template <class R>
concept splittable_range = std::ranges::random_access_range<R> && std::ranges::sized_range<R> &&
                           std::is_lvalue_reference_v<std::ranges::range_reference_t<R>>;

/// Runs `body(state, first, count, part)` on a copy of `state` for each part, and keeps the last.
template <class State, class Body>
void run_parts(parallel_plan plan, State& state, std::size_t n, Body body) {
  const std::size_t parts = plan.parts(n);
  const State start = state;
  plan.for_each_part(parts, [&](std::size_t part) {
    const std::size_t first = plan.start(n, part);
    State local = start;
    body(local, first, plan.start(n, part + 1) - first, part);
    if (part + 1 == parts)
      state = std::move(local);
  });
}

/// Closes the gaps between parts that made fewer values than they had room for. Each part moves in
/// two halves at once. A half first sets aside its end, which later halves overwrite.
template <class T>
std::size_t close_gaps(parallel_plan plan, T* values, std::size_t n,
                       const std::vector<std::size_t>& made) {
  struct move {
    T* from;
    T* to;
    std::size_t count;
    std::vector<T> end;
  };
  std::vector<move> moves;
  T* to = values + made[0];
  for (std::size_t part = 1; part < made.size(); ++part) {
    T* from = values + plan.start(n, part);
    for (const std::size_t count : {made[part] / 2, made[part] - made[part] / 2}) {
      moves.push_back(
          {from, to, count, std::vector<T>(std::min(count, static_cast<std::size_t>(from - to)))});
      from += count;
      to += count;
    }
  }
  plan.for_each_part(moves.size(), [&](std::size_t i) {
    move& m = moves[i];
    std::copy_n(m.from + (m.count - m.end.size()), m.end.size(), m.end.begin());
  });
  plan.for_each_part(moves.size(), [&](std::size_t i) {
    const move& m = moves[i];
    std::memmove(m.to, m.from, (m.count - m.end.size()) * sizeof(T));
    std::copy(m.end.begin(), m.end.end(), m.to + (m.count - m.end.size()));
  });
  return static_cast<std::size_t>(to - values);
}

/// A rejection method splits by attempts, since their draws are fixed. Rounds repeat for the values
/// still missing. Returns how many values it wrote.
template <class T, class G, class D>
std::size_t fill_by_attempts(parallel_plan plan, T* out, std::size_t n, G& g, D& d) {
  const auto& law = access::law(access::param(d));
  const auto& sampler = access::sampler(d);
  const std::size_t words = sampler.template stride<G>(law).words;
  std::size_t done = 0;
  while (words != 0 && plan.parts(n - done) > 1) {
    std::vector<std::size_t> made(plan.parts(n - done));
    detail::run_parts(plan, g, n - done,
                      [&](G& engine, std::size_t first, std::size_t count, std::size_t part) {
                        detail::skip_words(engine, uint128{first} * words);
                        made[part] = sampler.attempts(law, out + done + first, count, engine);
                      });
    done += detail::close_gaps(plan, out + done, n - done, made);
  }
  return done;
}

template <class It> auto slice(It begin, std::size_t first, std::size_t count) {
  using distance = std::iter_difference_t<It>;
  return subrange<It>(begin + static_cast<distance>(first),
                      begin + static_cast<distance>(first + count));
}

/// Calls `work(engine)` with an engine that jumps and stands for g. False if there is none.
template <class G, class Work> bool with_jumping_engine(G& g, Work work) {
  return detail::with_batch_engine(g, SIZE_MAX, [&]<class Engine>(Engine& engine) {
    if constexpr (jumping_engine<Engine>)
      work(engine);
    return jumping_engine<Engine>;
  });
}

template <class R, class G> auto fill_in_parallel(parallel_plan plan, R& r, G& g) {
  if constexpr (splittable_range<R>) {
    const auto n = detail::checked_length("generate_random", std::ranges::size(r));
    const auto begin = std::ranges::begin(r);
    const auto work = [&]<class Engine>(Engine& engine) {
      detail::run_parts(
          plan.suited_to<Engine>(), engine, n,
          [&](Engine& local, std::size_t first, std::size_t count, std::size_t /*part*/) {
            detail::skip_words(local, first);
            generate_random_fn()(detail::slice(begin, first, count), local);
          });
    };
    if (plan.parts(n) > 1 && detail::with_jumping_engine(g, work))
      return begin + std::ranges::distance(r);
  }
  return generate_random_fn()(r, g);
}

template <class R, class G, class D> auto fill_in_parallel(parallel_plan plan, R& r, G& g, D& d) {
  if constexpr (splittable_range<R> && own_distribution<D>) {
    const auto n = detail::checked_length("generate_random", std::ranges::size(r));
    const auto begin = std::ranges::begin(r);
    const auto work = [&]<class Engine>(Engine& engine) {
      const auto& law = access::law(access::param(d));
      auto& sampler = access::sampler(d);
      if (!sampler.template stride<Engine>(law).rejects) {
        std::pair state(engine, sampler);
        detail::run_parts(
            plan.suited_to<Engine>(), state, n,
            [&](auto& local, std::size_t first, std::size_t count, std::size_t /*part*/) {
              local.second.skip(law, first, local.first);
              auto part = detail::slice(begin, first, count);
              detail::fill_range(part, detail::make_source<typename D::result_type>(
                                           local.second, law, local.first));
            });
        std::tie(engine, sampler) = state;
        return;
      }
      std::size_t done = 0;
      using value = typename D::result_type;
      if constexpr (std::ranges::contiguous_range<R> &&
                    std::is_same_v<std::ranges::range_reference_t<R>, value&> &&
                    !std::is_same_v<value, bool> &&
                    requires(value* out) { sampler.attempts(law, out, n, engine); })
        done =
            detail::fill_by_attempts(plan.suited_to<Engine>(), std::ranges::data(r), n, engine, d);
      d.generate_random(detail::slice(begin, done, n - done), engine);
    };
    if (plan.parts(n) > 1 && detail::with_jumping_engine(g, work))
      return begin + std::ranges::distance(r);
  }
  return generate_random_fn()(r, g, d);
}

template <class Policy>
  requires std::is_execution_policy_v<Policy>
struct parallel_filler<Policy> {
  static constexpr bool threaded =
      std::is_same_v<Policy, std::execution::parallel_policy> ||
      std::is_same_v<Policy, std::execution::parallel_unsequenced_policy>;

  static parallel_plan plan() { return threaded ? default_plan() : parallel_plan{1, 1, nullptr}; }

  template <class... Args> static auto fill(Args&... args) {
    if constexpr (threaded)
      return detail::fill_in_parallel(default_plan(), args...);
    else
      return generate_random_fn()(args...);
  }
};

} // namespace p1068::detail::inline P1068_FLAGS
