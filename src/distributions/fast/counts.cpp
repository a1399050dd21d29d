// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

#include <experimental/p1068/kernels/fast/counts.hpp>

#include "distributions/counts/expansion.hpp"
#include "distributions/counts/families.hpp"
#include "distributions/parts/varying.hpp"

namespace p1068::detail {

template <>
const varying_kernels<varying_count_law<count_family::poisson>>&
kernels_for<varying_kernels<varying_count_law<count_family::poisson>>,
            isa::P1068_TARGET>() noexcept;
template <>
const varying_kernels<varying_count_law<count_family::binomial>>&
kernels_for<varying_kernels<varying_count_law<count_family::binomial>>,
            isa::P1068_TARGET>() noexcept;

namespace P1068_TARGET::wide_counts {
namespace {

using fast::wide_count_law;

/// Offsets count from the mean's whole part.
template <class C> P1068_INLINE auto expand(const poisson_family<C>& family) {
  return expand_count<fast::wide_count_order>(family.mean - floor(family.mean), family.mean,
                                              unit_skew());
}

/// `lost` is what rounding took from the number of trials.
template <class C> P1068_INLINE auto expand(const binomial_family<C>& family, C lost = 0.0) {
  const C rest = fma(lost, family.p, fma(family.n, family.p, -floor(family.mean)));
  return expand_count<fast::wide_count_order>(rest, family.mean * family.q, family.q - family.p);
}

/// No offset reaches this.
constexpr double far = 0x1p40;

[[gnu::noinline]] P1068_KERNEL bool set_up_poisson(wide_count_law& law, double mean, u64 limit) {
  const poisson_family<double> family{min(mean, 0x1p65)};
  if (family.is_searched())
    return false;
  const double whole = floor(family.mean);
  const double room = (to_real(limit >> 32 << 32) - whole) + to_real(limit & UINT32_MAX);
  law = {expand(family), max(room, -far),
         room < -far ? limit + low_word_of(far) : low_word_of(whole), 0};
  return true;
}

[[gnu::noinline]] P1068_KERNEL bool set_up_binomial(wide_count_law& law, u64 trials, double p) {
  const binomial_family<double> family(to_real(trials), p);
  if (family.is_searched())
    return false;
  const u64 whole = low_word_of(family.mean);
  law = {expand(family, to_real(static_cast<i64>(trials - low_word_of(family.n)))), far,
         family.flipped ? trials - whole + 1 : whole, family.flipped ? ~u64{0} : 0};
  return true;
}

template <class V> P1068_INLINE unsigned_of<V> count_at(const wide_count_law& law, V normal) {
  return (to_integer(min(offset_at(law.expansion, normal), V(law.room))) ^ law.flip) + law.origin;
}

P1068_KERNEL void many_counts(const wide_count_law& given, const double* normals, size_t n,
                              output out) {
  using V = wide<double>;
  const wide_count_law law = given;
  size_t i = 0;
  for (; i + lanes_of<V> <= n; i += lanes_of<V>)
    emit_at(out, i, count_at(law, load<V>(normals + i)), 0);
  for (; i < n; ++i)
    emit_at(out, i, count_at(law, normals[i]), 0);
}

/// Element i by the scalar call's own code.
template <count_family Family>
P1068_INLINE void one_wide(const varying_work& work, size_t i, double normal) {
  wide_count_law law;
  if constexpr (Family == count_family::poisson)
    set_up_poisson(law, load<double>(element_at<double>(work.columns[0], i)), work.limit);
  else
    set_up_binomial(law, load<u64>(element_at<u64>(work.columns[0], i)),
                    load<double>(element_at<double>(work.columns[1], i)));
  emit_at(work.out, i, count_at(law, normal), 0);
}

template <count_family Family, class V>
P1068_INLINE auto family_at(const varying_work& work, size_t i) {
  if constexpr (Family == count_family::poisson)
    return poisson_family<V>{load<V>(element_at<double>(work.columns[0], i))};
  else
    return binomial_family<V>(to_real(load<unsigned_of<V>>(element_at<u64>(work.columns[0], i))),
                              load<V>(element_at<double>(work.columns[1], i)));
}

/// The usual kernel fills every element, with a mean of 0 in the place of each wide one. Then the
/// wide ones are written over.
template <count_family Family>
P1068_KERNEL void varying_counts(const varying_work& work, void* words, const double* normals) {
  using V = single<double>;
  constexpr size_t lanes = lanes_of<V>;
  constexpr size_t real_column = Family == count_family::poisson ? 0 : 1;
  const size_t n = work.last;
  const size_t whole = n / lanes * lanes;

  double narrowed[fast::varying_count_kernels<Family>::capacity];
  auto* const uniforms = static_cast<double*>(words);
  const uniform_reader<count_law::shape> reader{{uniforms, true}};
  bool has_narrow = false;
  const auto narrow = [&]<class Lanes>(Lanes zero, size_t i) P1068_KERNEL_LAMBDA {
    const auto searched = family_at<Family, Lanes>(work, i).is_searched();
    has_narrow |= any(searched);
    store(uniforms + i, reader.attempts<Lanes, 1>(i).at[0]);
    store(narrowed + i,
          select(searched, load<Lanes>(element_at<double>(work.columns[real_column], i)), zero));
  };
  for (size_t i = 0; i < whole; i += lanes)
    narrow(V(0.0), i);
  for (size_t i = whole; i < n; ++i)
    narrow(0.0, i);

  column columns[] = {work.columns[0], {}};
  columns[real_column] = {narrowed, ~size_t{0}};
  const auto& usual = kernels_for<varying_kernels<varying_count_law<Family>>, isa::P1068_TARGET>();
  for (size_t done = 0; has_narrow && done < n;)
    done = usual.many({columns, done, n, work.out, work.limit}, uniforms + done, n - done).next;

  size_t i = 0;
  for (; lanes > 1 && i < whole; i += lanes) {
    auto family = family_at<Family, V>(work, i);
    u64 wanted = mask_bits(family.is_searched()) ^ low_bits<lanes>;
    if (wanted == 0)
      continue;
    // Vectors take counts that are exact as doubles. Other lanes get harmless parameters.
    mask_of<V> exact = !family.is_searched();
    if constexpr (Family == count_family::poisson) {
      exact = exact && family.mean < 0x1p50;
      family.mean = select(exact, family.mean, V(1024.0));
    } else {
      exact = exact && family.n < 0x1p50;
      family.mean = select(exact, family.mean, V(1024.0));
      family.n = select(exact, family.n, V(4096.0));
    }
    const V count =
        family.result(floor(family.mean) + offset_at(expand(family), load<V>(normals + i)));
    const auto results = to_integer(min(count, V(to_real(work.limit))));
    if (all(exact)) {
      emit_at(work.out, i, results, 0);
      continue;
    }
    u64 each[lanes];
    store(each, results);
    for (; wanted != 0; wanted &= wanted - 1) {
      const auto lane = static_cast<size_t>(__builtin_ctzll(wanted));
      if ((mask_bits(exact) >> lane & 1) != 0)
        emit_at(work.out, i + lane, each[lane], 0);
      else
        one_wide<Family>(work, i + lane, normals[i + lane]);
    }
  }
  for (; i < n; ++i)
    if (!family_at<Family, double>(work, i).is_searched())
      one_wide<Family>(work, i, normals[i]);
}

} // namespace
} // namespace P1068_TARGET::wide_counts

P1068_EXPORT_KERNELS(fast::wide_count_kernels, to_nearest<wide_counts::set_up_poisson>,
                     to_nearest<wide_counts::set_up_binomial>,
                     to_nearest<wide_counts::count_at<double>>, wide_counts::many_counts)
P1068_EXPORT_KERNELS(fast::varying_count_kernels<count_family::poisson>,
                     wide_counts::varying_counts<count_family::poisson>)
P1068_EXPORT_KERNELS(fast::varying_count_kernels<count_family::binomial>,
                     wide_counts::varying_counts<count_family::binomial>)

} // namespace p1068::detail
