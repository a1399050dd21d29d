# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# shellcheck shell=bash disable=SC2034
# Installs what the commands need. Source it from the top of the checkout.

build_packages=(g++ cmake ninja-build git libxsimd-dev)
test_packages=("${build_packages[@]}" libgtest-dev libboost-dev libmpfr-dev libpcg-cpp-dev librandom123-dev libtbb-dev libeigen3-dev)

jobs_count() { echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}"; }

apt_get() {
  local sudo=()
  [[ $EUID -eq 0 ]] || sudo=(sudo)
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@"
}

# Installs those of these Debian packages that are missing. Fails if it cannot.
install_missing() {
  local missing=() package
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  [[ ${#missing[@]} -eq 0 ]] && return
  echo "Installing ${missing[*]}" >&2
  apt_get update && apt_get install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# Without apt, it checks for the tools and leaves the libraries to CMake, which names any it lacks.
need() {
  local tool missing=()
  if command -v apt-get >/dev/null && install_missing "$@"; then
    return
  fi
  echo "This command uses what Debian packages as: $*" >&2
  for tool in cmake ninja git "${CXX:-c++}"; do
    command -v "$tool" >/dev/null || missing+=("$tool")
  done
  if [[ ${#missing[@]} -ne 0 ]]; then
    echo "Missing: ${missing[*]}" >&2
    exit 1
  fi
}

# The same for packages that a command can do without.
want() {
  if command -v apt-get >/dev/null; then
    install_missing "$@" || echo "Going on without some of: $*" >&2
  fi
}

# Prints a folder that holds only xsimd, since a cross compiler must not see all of /usr/include.
xsimd_alone() {
  mkdir -p build/xsimd/include
  ln -sfn /usr/include/xsimd build/xsimd/include/xsimd
  echo "$PWD/build/xsimd/include"
}

# python_tools NAME PIP_ARGUMENTS...: installs into the environment build/python-NAME.
python_tools() {
  local folder=build/python-$1
  shift
  [[ -x $folder/bin/pip ]] || python3 -m venv "$folder"
  "$folder/bin/pip" install --quiet --disable-pip-version-check "$@"
}

# conda_compiler gccN|clangN: prints the path of that C++ compiler, which it installs from conda-forge.
conda_compiler() {
  local prefix=$PWD/build/matrix/conda/$1 version=${1//[a-z]/}
  local packages=("gxx_linux-64=$version") compiler=$prefix/bin/x86_64-conda-linux-gnu-g++
  if [[ $1 == clang* ]]; then # whose libc++ may be a version behind
    packages=("clangxx=$version" "compiler-rt=$version" libcxx-devel)
    compiler=$prefix/bin/clang++
  fi
  if [[ ! -x $compiler ]]; then
    if ! command -v micromamba >/dev/null; then
      echo "$1 comes from conda-forge. Install micromamba, or create the environment $prefix with: ${packages[*]}" >&2
      return 1
    fi
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "${packages[@]}" >&2 || return
  fi
  echo "$compiler"
}
