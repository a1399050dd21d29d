// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A libFuzzer target for every operator>>. The first byte picks the type and the form. Refused text
// must change nothing, and accepted text must give an object that works and saves again.

#include <cmath>
#include <cstdlib>
#include <functional>
#include <sstream>

#include "catalogue.hpp"

namespace p1068::test {
namespace {

void require(bool holds) {
  if (!holds)
    std::abort();
}

template <class G> void use_engine(G g) {
  G twin = g;
  typename G::result_type values[70];
  g.generate_random(values);
  for (const auto value : values)
    require(value == twin() && G::min() <= value && value <= G::max());
}

template <class D> void use_distribution(D d) {
  D twin = d;
  stdx::pcg64 g;
  stdx::pcg64 h;
  typename D::result_type values[40];
  d.generate_random(values, g);
  for (const auto value : values)
    require(value == twin(h) &&
            ((d.min() <= value && value <= d.max()) || std::isinf(static_cast<double>(value))));
}

template <has_rows D> void use_distribution(D d) {
  D twin = d;
  stdx::pcg64 g;
  stdx::pcg64 h;
  std::vector<typename D::value_type> values(5 * d.dimension());
  d.generate_random(values, g);
  for (auto next = values.begin(); next != values.end();)
    for (const auto row = twin(h); const auto value : row)
      require(value == *next++);
}

using parser = std::function<void(std::istream&)>;

template <class T> parser parser_of(T start, void (*use)(T)) {
  return [=](std::istream& in) {
    T object = start;
    if (!(in >> object))
      return require(object == start);
    std::stringstream text;
    text.copyfmt(in);
    T reloaded = start;
    require(text << object && text >> reloaded && reloaded == object);
    use(object);
  };
}

std::vector<parser> all_parsers() {
  std::vector<parser> parsers;
  for_each_engine(
      [&]<class G>(const char* /*name*/, G g) { parsers.push_back(parser_of(g, use_engine<G>)); });
  const auto add_distribution = [&]<class D>(const std::string& /*name*/, D d) {
    parsers.push_back(parser_of(d, use_distribution<D>));
  };
  for_each_distribution(add_distribution);
  for_each_extra_distribution(add_distribution);
  using noise = decltype(sample_variate_generator());
  parsers.push_back(parser_of<noise>(sample_variate_generator(), [](noise values) {
    auto g = values.engine();
    require(values.distribution()(g) == values());
  }));
  return parsers;
}

} // namespace
} // namespace p1068::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto parsers = p1068::test::all_parsers();
  if (size == 0)
    return 0;
  std::istringstream in(std::string(data + 1, data + size));
  in >> (data[0] >= 128 ? stdx::standard_form : stdx::host_form);
  parsers[data[0] % 128 % parsers.size()](in);
  return 0;
}
