// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <type_traits>

#include <experimental/p1068/core/compiler.hpp>
#include <experimental/p1068/core/file_flags.hpp>
#include <experimental/p1068/core/integers.hpp>

namespace p1068::detail {

template <class Engine, class Result> class engine_base;

/// One of this library's engines. A user's class derived from one is not.
template <class G>
concept own_engine = std::is_base_of_v<engine_base<G, typename G::result_type>, G>;

/// The shared code's one door to the private members of engines and distributions.
struct access {
  template <class T, class Writer> P1068_PER_FLAGS static void write(const T& object, Writer& out) {
    object.write(out);
  }

  template <class T, class Reader> static bool read(T& object, Reader& in) {
    return object.read(in);
  }

  /// An engine's batch call on an array.
  template <class Engine, class Word> static void fill(Engine& engine, Word* out, std::size_t n) {
    engine.fill(out, n);
  }

  /// `discard`, for a count of up to 128 bits.
  template <class Engine> static void skip(Engine& engine, uint128 n) { engine.skip(n); }

  template <class Engine> static constexpr auto jump_cost() -> decltype(+Engine::jump_cost) {
    return Engine::jump_cost;
  }

  template <class Engine> static auto host_of(const Engine*) -> typename Engine::host_engine;

  /// The base class of ours from which T has its batch members.
  template <class T> static auto batch_base_of(const T*) -> typename T::owner_of_batch_members*;

  /// The state of an engine that keeps it in one member.
  template <class Engine> static auto state(Engine& engine) -> decltype((engine.state_)) {
    return engine.state_;
  }

  template <class Distribution> static const auto& param(const Distribution& d) { return d.param_; }
  template <class Distribution> static auto sampler(Distribution& d) -> decltype((d.sampler_)) {
    return d.sampler_;
  }

  template <class Param> static constexpr const char* name() { return Param::name; }

  /// The parameters of a distribution or a param_type, in the order of its constructor.
  template <class T> P1068_ALWAYS_INLINE static const auto& arguments(const T& object) {
    return object.arguments();
  }

  /// What a distribution's param_type hands to the kernels.
  template <class Param> P1068_ALWAYS_INLINE static decltype(auto) law(const Param& param) {
    return param.law();
  }

  /// The same for a single value, for which a param_type may spare itself some set-up.
  template <class Param> P1068_ALWAYS_INLINE static decltype(auto) law_for_one(const Param& param) {
    if constexpr (requires { param.law_for_one(); })
      return param.law_for_one();
    else
      return param.law();
  }

  /// An engine's optional kernel that goes straight to uniform reals, each from as many words as
  /// fill it. False if it declines.
  template <class Engine, class Real, class Map>
  static auto fill_uniform(Engine& engine, Real* out, std::size_t n, const Map& map)
      -> decltype(engine.fill_uniform(out, n, map)) {
    return engine.fill_uniform(out, n, map);
  }

  /// The same for the uniforms of kernels/scramble.hpp.
  template <class Engine>
  static auto fill_scrambled(Engine& engine, float* out, std::size_t n)
      -> decltype(engine.fill_scrambled(out, n)) {
    return engine.fill_scrambled(out, n);
  }

  /// The same for bernoulli_distribution. It returns how many of the values it has written.
  template <class Engine, class... Args>
  static auto fill_bernoulli(Engine& engine, Args... args)
      -> decltype(engine.fill_bernoulli(args...)) {
    return engine.fill_bernoulli(args...);
  }
};

} // namespace p1068::detail
