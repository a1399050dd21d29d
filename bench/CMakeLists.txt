# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# The library is the ordinary portable build. These programs, and so the std:: baseline, get the
# compiler's best flags.

# Aligned functions keep one row's layout from moving with another's code.
set(best_flags -O3 -march=native -falign-functions=64)

function(p1068_add_timed_program name)
  add_executable(${name} ${ARGN})
  p1068_set_warnings(${name})
  target_link_libraries(${name} PRIVATE p1068::random)
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  # GCC 12 sees a bad delete in std::vector once all of it is inlined.
  target_compile_options(${name} PRIVATE -Wno-psabi -Wno-free-nonheap-object)
endfunction()

p1068_add_timed_program(p1068_demo demo/demo.cpp)
# Whether x * x + y * y is fused must not depend on the loop, or the counts could differ.
target_compile_options(p1068_demo PRIVATE ${best_flags} -ffp-contract=off)

if(NOT P1068_BUILD_BENCHMARKS)
  return()
endif()

# Each source of cases/ and peers/ is a program of its own, so that no row changes how another is
# compiled. suite.py reads their list.
function(p1068_add_rows name source)
  p1068_add_timed_program(bench_${name} ${source})
  target_compile_options(bench_${name} PRIVATE ${ARGN})
  target_include_directories(bench_${name} PRIVATE ${PROJECT_SOURCE_DIR}/examples ${PROJECT_SOURCE_DIR}/test)
  set_property(DIRECTORY APPEND PROPERTY programs $<TARGET_FILE:bench_${name}>)
endfunction()

file(GLOB cases CONFIGURE_DEPENDS cases/*.cpp)
foreach(source IN LISTS cases ITEMS peers/std.cpp)
  cmake_path(GET source STEM name)
  p1068_add_rows(${name} ${source} ${best_flags})
endforeach()
target_link_libraries(bench_threads PRIVATE p1068_parallel_backend)
target_compile_definitions(bench_std PRIVATE
  P1068_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")

foreach(level O2 O0)
  set(flags -${level} -falign-functions=64 -DP1068_OTHER_FLAGS="-${level}")
  p1068_add_rows(scalar_calls_${level} cases/scalar_calls.cpp ${flags})
  p1068_add_rows(std_${level} peers/std.cpp ${flags})
endforeach()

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
    message(NOTICE "p1068: the peer ${name} is not installed")
    return()
  endif()
  list(POP_FRONT found include)
  p1068_add_rows(${name} peers/${name}.cpp ${best_flags})
  target_include_directories(bench_${name} SYSTEM PRIVATE ${include})
  target_link_libraries(bench_${name} PRIVATE ${found})
endfunction()

p1068_add_peer(boost boost/random/sobol.hpp)
p1068_add_peer(pcg pcg_random.hpp)
p1068_add_peer(random123 Random123/philox.h)
p1068_add_peer(gsl gsl/gsl_rng.h LIBRARIES gsl)
p1068_add_peer(dsfmt dSFMT.h LIBRARIES dSFMT)
p1068_add_peer(quantlib ql/version.hpp LIBRARIES QuantLib)
p1068_add_peer(curand curand.h LIBRARIES curand HINTS /usr/local/cuda)

# PyPI's MKL, which `./run bench` installs here, has only versioned libraries.
set(python_folder ${PROJECT_SOURCE_DIR}/build/python-bench)
file(GLOB mkl RELATIVE ${python_folder}/lib ${python_folder}/lib/libmkl_rt.so*)
list(APPEND mkl mkl_rt)
list(GET mkl 0 mkl)
p1068_add_peer(mkl mkl_vsl.h LIBRARIES ${mkl} HINTS ${python_folder} $ENV{MKLROOT})

include(CheckIncludeFileCXX)
check_include_file_cxx(ext/random P1068_HAS_EXT_RANDOM)
if(P1068_HAS_EXT_RANDOM)
  p1068_add_rows(ext peers/ext.cpp ${best_flags})
endif()

find_package(absl CONFIG QUIET)
if(absl_FOUND)
  p1068_add_rows(abseil peers/abseil.cpp ${best_flags})
  target_link_libraries(bench_abseil PRIVATE absl::random_random)
endif()

# A project has one compiler, so the programs for libc++ are built by commands of their own.
find_program(P1068_CLANG NAMES clang++-19 clang++)
if(P1068_CLANG)
  execute_process(COMMAND ${P1068_CLANG} -stdlib=libc++ -include random -E -xc++ /dev/null
                  RESULT_VARIABLE no_libcxx OUTPUT_QUIET ERROR_QUIET)
endif()
if(P1068_CLANG AND NOT no_libcxx)
  foreach(source peers/std.cpp cases/std_types.cpp)
    cmake_path(GET source STEM name)
    set(program ${CMAKE_CURRENT_BINARY_DIR}/bench_${name}_libcxx)
    add_custom_command(OUTPUT ${program} DEPENDS ${source} p1068_random DEPFILE ${program}.d
      COMMAND ${P1068_CLANG} -std=c++20 -stdlib=libc++ ${best_flags} -DNDEBUG -DP1068_SECOND_LIBRARY
              -I${CMAKE_CURRENT_SOURCE_DIR} -I${PROJECT_SOURCE_DIR}/include -MD -MF ${program}.d
              ${CMAKE_CURRENT_SOURCE_DIR}/${source} $<TARGET_FILE:p1068_random> -o ${program})
    add_custom_target(build_${name}_libcxx ALL DEPENDS ${program})
    set_property(DIRECTORY APPEND PROPERTY programs ${program})
  endforeach()
endif()

get_property(programs DIRECTORY PROPERTY programs)
list(JOIN programs "\n" programs)
file(GENERATE OUTPUT programs.txt CONTENT "${programs}\n")
