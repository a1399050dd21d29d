# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

# Each dependency comes from the system, else from a pinned download.
include(FetchContent)

# Sets p1068_xsimd_include. Only the headers are used, so that no xsimd target has to be exported.
function(p1068_find_xsimd)
  if(NOT P1068_XSIMD_INCLUDE)
    # Unversioned, since xsimd's version file rejects every major version but its own.
    find_package(xsimd CONFIG QUIET)
  endif()
  if(P1068_XSIMD_INCLUDE)
    if(NOT EXISTS ${P1068_XSIMD_INCLUDE}/xsimd/xsimd.hpp)
      message(FATAL_ERROR "p1068: P1068_XSIMD_INCLUDE=${P1068_XSIMD_INCLUDE} has no xsimd/xsimd.hpp")
    endif()
    set(include ${P1068_XSIMD_INCLUDE})
  elseif(xsimd_FOUND AND xsimd_VERSION VERSION_GREATER_EQUAL 8.1.0)
    get_target_property(include xsimd INTERFACE_INCLUDE_DIRECTORIES)
  else()
    # A failed download stops CMake at once, so the advice comes first.
    if(NOT EXISTS ${FETCHCONTENT_BASE_DIR}/xsimd-src/include)
      message(NOTICE "p1068: xsimd 8.1 or later was not found, so 14.3.0 will be downloaded. If that "
        "fails, install it (Debian: libxsimd-dev; conda-forge, Conan, vcpkg, Homebrew: xsimd), or "
        "pass -DP1068_XSIMD_INCLUDE=FOLDER, where FOLDER/xsimd/xsimd.hpp exists.")
    endif()
    FetchContent_Declare(xsimd
      GIT_REPOSITORY https://github.com/xtensor-stack/xsimd.git
      GIT_TAG e88a72831858123924f7118f345dfe5d70d95991 # 14.3.0
      SOURCE_SUBDIR include)
    FetchContent_MakeAvailable(xsimd)
    set(include ${xsimd_SOURCE_DIR}/include)
  endif()
  set(p1068_xsimd_include ${include} PARENT_SCOPE)
endfunction()

# Provides GTest::gtest. A system binary suits only the system's compiler and library, so a cross
# or libc++ build compiles GoogleTest from its sources, as does one that finds no package.
macro(p1068_find_googletest)
  if(NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS MATCHES "libc\\+\\+|-nostdinc\\+\\+")
    find_package(GTest 1.12 CONFIG QUIET)
  endif()
  if(NOT TARGET GTest::gtest)
    set(BUILD_GMOCK OFF)
    set(INSTALL_GTEST OFF)
    if(EXISTS /usr/src/googletest/CMakeLists.txt)
      FetchContent_Declare(googletest SOURCE_DIR /usr/src/googletest SYSTEM)
    else()
      FetchContent_Declare(googletest SYSTEM
        GIT_REPOSITORY https://github.com/google/googletest.git GIT_TAG v1.15.2 GIT_SHALLOW ON)
    endif()
    FetchContent_MakeAvailable(googletest)
  endif()
endmacro()

# Provides p1068_parallel_backend: what the host's <execution> has to be linked with.
function(p1068_find_parallel_backend)
  add_library(p1068_parallel_backend INTERFACE)
  if(NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS MATCHES "libc\\+\\+|-nostdinc\\+\\+")
    find_package(TBB CONFIG QUIET)
  endif()
  if(TARGET TBB::tbb)
    target_link_libraries(p1068_parallel_backend INTERFACE TBB::tbb)
  else()
    # A cross compiler may see the host's oneTBB headers. This goes to all of the project's programs,
    # since they share a precompiled header.
    add_compile_definitions(_GLIBCXX_USE_TBB_PAR_BACKEND=0)
  endif()
endfunction()
