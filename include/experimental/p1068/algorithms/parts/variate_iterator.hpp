// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <iterator>

#include <experimental/p1068/core/file_flags.hpp>

namespace p1068::detail {

/// The iterator of either variate_generator. `*it` shows the next value, and `++it` delivers it.
template <class Source, class Value> class variate_iterator {
public:
  using value_type = Value;
  using difference_type = std::ptrdiff_t;
  using iterator_concept = std::input_iterator_tag;

  variate_iterator() = default;
  explicit variate_iterator(Source& source) : source_(&source) {}

  P1068_PER_FLAGS Value operator*() const { return source_->values_[source_->ready()]; }
  P1068_PER_FLAGS variate_iterator& operator++() {
    source_->next_ = source_->ready() + 1;
    return *this;
  }
  P1068_PER_FLAGS void operator++(int) { ++*this; }

private:
  Source* source_ = nullptr;
};

} // namespace p1068::detail
