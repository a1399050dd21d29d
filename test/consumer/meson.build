# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# The same consumer, which finds the installed package through pkg-config.
project('consumer', 'cpp', default_options: ['cpp_std=c++20'])

test('consumer', executable('consumer', 'consumer.cpp', dependencies: dependency('p1068', method: 'pkg-config')))
