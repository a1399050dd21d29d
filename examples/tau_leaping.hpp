// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

// Predators and prey in many patches, by tau-leaping: in each step, each reaction in each patch
// fires a Poisson number of times, with a mean that the current populations set.

#include <algorithm>
#include <cstddef>
#include <vector>

class ecosystem {
public:
  explicit ecosystem(std::size_t patches)
      : prey_(patches, 1000), predators_(patches, 500), means_(3 * patches), firings_(3 * patches) {
  }

  /// `draw(firings, means)` sets each count from its mean.
  template <class Draw> void step(Draw draw) {
    constexpr double tau = 0.01;
    const std::size_t n = prey_.size();
    for (std::size_t i = 0; i < n; ++i) {
      const double prey = prey_[i];
      means_[i] = tau * 1.5 * prey * std::max(1 - prey / 3000, 0.0); // a birth
      means_[n + i] = tau * 0.002 * prey * predators_[i]; // a kill, which feeds a predator
      means_[2 * n + i] = tau * 2 * predators_[i];        // a predator's death
    }
    draw(firings_, means_);
    for (std::size_t i = 0; i < n; ++i) {
      prey_[i] = std::max(prey_[i] + firings_[i] - firings_[n + i], 0);
      predators_[i] = std::max(predators_[i] + firings_[n + i] - firings_[2 * n + i], 0);
    }
  }

  [[nodiscard]] const std::vector<int>& prey() const { return prey_; }

private:
  std::vector<int> prey_, predators_;
  std::vector<double> means_;
  std::vector<int> firings_;
};
