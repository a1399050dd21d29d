# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The Conan 2 recipe: `conan create . -s compiler.cppstd=20`."""

import re
from pathlib import Path

from conan import ConanFile
from conan.errors import ConanInvalidConfiguration
from conan.tools.build import check_min_cppstd
from conan.tools.cmake import CMake, CMakeToolchain, cmake_layout
from conan.tools.files import copy, rmdir


class P1068(ConanFile):
    name = "p1068"
    description = "Vector API for random number generation (WG21 P1068)"
    license = "Apache-2.0 WITH LLVM-exception"
    package_type = "library"
    settings = "os", "arch", "compiler", "build_type"
    options = {"shared": [True, False]}
    default_options = {"shared": False}
    exports_sources = "CMakeLists.txt", "LICENSE", "NOTICE", "cmake/*", "include/*", "src/*"

    def set_version(self) -> None:
        text = Path(self.recipe_folder, "CMakeLists.txt").read_text()
        self.version = re.findall(r"project\(p1068 VERSION (\S+)", text)[0]

    def requirements(self) -> None:
        self.requires("xsimd/[>=8.1 <15]", visible=False)  # which no public header includes

    def validate(self) -> None:
        check_min_cppstd(self, 20)

    def validate_build(self) -> None:
        if self.settings.compiler == "msvc":
            raise ConanInvalidConfiguration("cl.exe cannot compile the kernels: use clang-cl")

    def layout(self) -> None:
        cmake_layout(self)

    def generate(self) -> None:
        toolchain = CMakeToolchain(self)
        xsimd = Path(self.dependencies["xsimd"].cpp_info.includedir)
        toolchain.cache_variables["P1068_XSIMD_INCLUDE"] = xsimd.as_posix()
        toolchain.generate()

    def build(self) -> None:
        cmake = CMake(self)
        cmake.configure()
        cmake.build()

    def package(self) -> None:
        CMake(self).install()
        for notice in ("LICENSE", "NOTICE"):
            copy(self, notice, self.source_folder, Path(self.package_folder, "licenses"))
        for folder in ("share", "lib/cmake", "lib/pkgconfig"):  # Conan writes its own
            rmdir(self, Path(self.package_folder, folder))

    def package_info(self) -> None:
        self.cpp_info.set_property("cmake_target_name", "p1068::random")
        self.cpp_info.libs = ["p1068"]
        self.cpp_info.includedirs = ["include/p1068"]
        # As in cmake/compiler.cmake, so that a program links only the kernels that it uses.
        if not self.options.shared and self.settings.os in ("Linux", "FreeBSD", "Android"):
            self.cpp_info.exelinkflags = ["-Wl,--gc-sections"]
        elif not self.options.shared and self.settings.os in ("Macos", "iOS"):
            self.cpp_info.exelinkflags = ["-Wl,-dead_strip"]
