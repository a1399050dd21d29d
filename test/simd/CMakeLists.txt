# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# This test compiles the lane types for itself, optimised as the library is.
add_executable(test_simd fma_test.cpp)
p1068_set_warnings(test_simd)
target_link_libraries(test_simd PRIVATE p1068_test_support)
target_include_directories(test_simd PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_include_directories(test_simd SYSTEM PRIVATE ${p1068_xsimd_include})
target_compile_options(test_simd PRIVATE ${p1068_library_flags} -fno-strict-aliasing)
add_test(NAME simd COMMAND test_simd --gtest_brief=1)
