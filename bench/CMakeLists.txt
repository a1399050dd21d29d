# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# The library is the ordinary portable build. These programs, and so the std:: baseline, get the
# compiler's best flags.

function(p1068_add_timed_program name)
  add_executable(${name} ${ARGN})
  p1068_set_warnings(${name})
  target_link_libraries(${name} PRIVATE p1068::random)
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_options(${name} PRIVATE -O3 -march=native -Wno-psabi)
endfunction()

p1068_add_timed_program(p1068_demo demo.cpp)
# Whether x * x + y * y is fused must not depend on the loop, or the counts could differ.
target_compile_options(p1068_demo PRIVATE -ffp-contract=off)

if(NOT P1068_BUILD_BENCHMARKS)
  return()
endif()

find_package(benchmark CONFIG QUIET)
if(NOT benchmark_FOUND)
  message(FATAL_ERROR "The benchmarks need Google Benchmark (Debian: libbenchmark-dev)")
endif()

p1068_add_timed_program(p1068_bench
  main.cpp host.cpp ours_scalar.cpp ours_batch.cpp paper_rows.cpp bounded.cpp threads.cpp
  host_rows.cpp workloads.cpp extras.cpp sampling_rows.cpp)
target_include_directories(p1068_bench PRIVATE ${PROJECT_SOURCE_DIR}/examples)
# For the peers that are shared objects.
set_target_properties(p1068_bench PROPERTIES ENABLE_EXPORTS ON)
target_link_libraries(p1068_bench PRIVATE benchmark::benchmark p1068_parallel_backend)
target_compile_definitions(p1068_bench PRIVATE
  P1068_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")

# Each peer joins if its header and libraries are present.
function(p1068_add_peer name header)
  cmake_parse_arguments(arg "" "" "LIBRARIES;HINTS" ${ARGN})
  find_path(P1068_${name}_INCLUDE ${header} HINTS ${arg_HINTS} PATH_SUFFIXES include)
  set(found ${P1068_${name}_INCLUDE})
  foreach(library IN LISTS arg_LIBRARIES)
    find_library(P1068_LIBRARY_${library} ${library} HINTS ${arg_HINTS} PATH_SUFFIXES lib lib64)
    list(APPEND found ${P1068_LIBRARY_${library}})
  endforeach()
  if(found MATCHES NOTFOUND)
    message(STATUS "p1068: the peer ${name} is not installed")
    return()
  endif()
  list(POP_FRONT found include)
  target_sources(p1068_bench PRIVATE peers/${name}.cpp)
  target_include_directories(p1068_bench SYSTEM PRIVATE ${include})
  target_link_libraries(p1068_bench PRIVATE ${found})
endfunction()

p1068_add_peer(boost boost/random.hpp)
p1068_add_peer(pcg pcg_random.hpp)
p1068_add_peer(random123 Random123/philox.h)
p1068_add_peer(gsl gsl/gsl_rng.h LIBRARIES gsl)
p1068_add_peer(dsfmt dSFMT.h LIBRARIES dSFMT)
p1068_add_peer(curand curand.h LIBRARIES curand HINTS /usr/local/cuda)

# PyPI's MKL, which `./run bench` installs here, has only versioned libraries.
set(python_folder ${PROJECT_SOURCE_DIR}/build/python-bench)
file(GLOB mkl RELATIVE ${python_folder}/lib ${python_folder}/lib/libmkl_rt.so*)
list(APPEND mkl mkl_rt)
list(GET mkl 0 mkl)
p1068_add_peer(mkl mkl_vsl.h LIBRARIES ${mkl} HINTS ${python_folder} $ENV{MKLROOT})

find_package(absl CONFIG QUIET)
if(absl_FOUND)
  target_sources(p1068_bench PRIVATE peers/abseil.cpp)
  target_link_libraries(p1068_bench PRIVATE absl::random_random)
endif()

find_program(P1068_CLANG NAMES clang++-19 clang++)
if(P1068_CLANG)
  execute_process(COMMAND ${P1068_CLANG} -stdlib=libc++ -include random -E -xc++ /dev/null
                  RESULT_VARIABLE no_libcxx OUTPUT_QUIET ERROR_QUIET)
  if(NOT no_libcxx)
    set(peer ${CMAKE_CURRENT_BINARY_DIR}/libcxx_peer.so)
    add_custom_command(OUTPUT ${peer} DEPENDS peers/libcxx.cpp rows.hpp harness.hpp
      COMMAND ${P1068_CLANG} -std=c++20 -stdlib=libc++ -O3 -march=native -fPIC -shared
              -fvisibility=hidden -I${CMAKE_CURRENT_SOURCE_DIR}
              ${CMAKE_CURRENT_SOURCE_DIR}/peers/libcxx.cpp -o ${peer})
    target_sources(p1068_bench PRIVATE ${peer})
    target_compile_definitions(p1068_bench PRIVATE P1068_LIBCXX_PEER="${peer}")
    target_link_libraries(p1068_bench PRIVATE ${CMAKE_DL_LIBS})
  endif()
endif()
