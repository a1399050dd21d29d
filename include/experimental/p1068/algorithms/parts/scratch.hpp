// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <cstddef>
#include <memory>

namespace p1068::detail {

/// An uninitialised array of a trivial type. A short one is on the stack.
template <class T> class scratch {
public:
  explicit scratch(std::size_t n)
      : size_(n), data_(n <= local_size ? local_ : std::allocator<T>().allocate(n)) {}
  scratch(const scratch&) = delete;
  scratch& operator=(const scratch&) = delete;
  ~scratch() {
    if (size_ > local_size)
      std::allocator<T>().deallocate(data_, size_);
  }

  [[nodiscard]] T* data() const { return data_; }

private:
  static constexpr std::size_t local_size = 4096 / sizeof(T);

  std::size_t size_;
  T* data_;
  T local_[local_size];
};

} // namespace p1068::detail
