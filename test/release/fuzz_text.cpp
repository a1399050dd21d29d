// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// A libFuzzer target for every operator>>. The first two bytes pick the type and the form. Refused
// text must change nothing, and accepted text must give an object that works and saves again.

#include <cmath>
#include <cstdlib>
#include <functional>
#include <sstream>
#include <stdexcept>

#include "../catalogue/all.hpp"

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
  for (const auto value : values) {
    require(value == twin());
    require(G::min() <= value);
    require(value <= G::max());
  }
}

template <class D> void use_distribution(D d) {
  D twin = d;
  stdx::pcg64 g;
  stdx::pcg64 h;
  typename D::result_type values[40];
  d.generate_random(values, g);
  for (const auto value : values) {
    require(value == twin(h));
    if (!std::isinf(static_cast<double>(value))) {
      require(d.min() <= value);
      require(value <= d.max());
    }
  }
}

template <catalogue::has_rows D> void use_distribution(D d) {
  D twin = d;
  stdx::pcg64 g;
  stdx::pcg64 h;
  const std::size_t rows = d.dimension() < 1000 ? 5 : 1;
  std::vector<typename D::value_type> values(rows * d.dimension());
  d.generate_random(values, g);
  for (auto next = values.begin(); next != values.end();)
    for (const auto row = twin(h); const auto value : row)
      require(value == *next++);
}

template <class T, class Draw> void use_source(T object, Draw draw) {
  if constexpr (requires { object.engine(); }) {
    auto g = object.engine();
    T copy = object;
    require(object.distribution()(g) == draw(copy, 1).front());
  }
  T twin = object;
  try {
    const std::vector<double> values = draw(object, 3);
    require(values.front() == draw(twin, 1).front());
    require(values.back() == draw(twin, 2).back());
    require(object == twin);
  } catch (const std::logic_error&) { // a finite sequence may be at its end
    return;
  }
}

using parser = std::function<void(std::istream&)>;

template <class T, class Use> parser parser_of(T start, Use use) {
  return [=](std::istream& in) {
    T object = start;
    if (!(in >> object))
      return require(object == start);
    std::stringstream text;
    text.copyfmt(in);
    T reloaded = start;
    require(!(text << object).fail());
    require(!(text >> reloaded).fail());
    require(reloaded == object);
    use(object);
  };
}

std::vector<parser> all_parsers() {
  std::vector<parser> parsers;
  catalogue::for_each_engine(
      [&]<class G>(const char* /*name*/, G g) { parsers.push_back(parser_of(g, use_engine<G>)); });
  catalogue::for_each_pinned_distribution([&]<class D>(const std::string& /*name*/, D d) {
    parsers.push_back(parser_of(d, [](const D& loaded) { use_distribution(loaded); }));
  });
  catalogue::for_each_source([&]<class T>(const char* /*name*/, T start, auto draw) {
    if constexpr (catalogue::has_text<T>)
      parsers.push_back(parser_of(start, [draw](const T& loaded) { use_source(loaded, draw); }));
  });
  return parsers;
}

} // namespace
} // namespace p1068::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto parsers = p1068::test::all_parsers();
  if (size < 2)
    return 0;
  std::istringstream in(std::string(data + 2, data + size));
  in >> (data[0] >= 128 ? stdx::standard_form : stdx::host_form);
  parsers[(data[0] % 128U * 256 + data[1]) % parsers.size()](in);
  return 0;
}
