// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <mutex>
#include <string>
#include <thread>
#include <utility>

namespace p1068::test {

/// Turns a hang into a failure: if one step takes too long, it names the step and ends the program.
class watchdog {
public:
  watchdog() = default;
  watchdog(const watchdog&) = delete;
  watchdog& operator=(const watchdog&) = delete;

  ~watchdog() {
    {
      const std::lock_guard lock(mutex_);
      done_ = true;
    }
    woken_.notify_one();
    thread_.join();
  }

  void now(std::string step) {
    const std::lock_guard lock(mutex_);
    step_ = std::move(step);
    ++steps_;
  }

  /// A part of the step has returned.
  void progress() {
    const std::lock_guard lock(mutex_);
    ++steps_;
  }

private:
  /// Of processor time, so that a busy machine fails nothing. A step takes milliseconds.
  static constexpr std::clock_t patience = std::clock_t{10} * CLOCKS_PER_SEC;

  void watch() {
    std::unique_lock lock(mutex_);
    unsigned long seen = steps_;
    std::clock_t since = std::clock();
    while (!woken_.wait_for(lock, std::chrono::seconds(1), [this] { return done_; })) {
      if (std::exchange(seen, steps_) != steps_) {
        since = std::clock();
      } else if (std::clock() - since > patience) {
        std::printf("Failure: %s does not return\n", step_.c_str());
        std::fflush(stdout);
        std::_Exit(EXIT_FAILURE);
      }
    }
  }

  std::mutex mutex_;
  std::condition_variable woken_;
  std::string step_;
  unsigned long steps_ = 0;
  bool done_ = false;
  std::thread thread_{[this] { watch(); }};
};

} // namespace p1068::test
