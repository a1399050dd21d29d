# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Stands for Conan Center's xsimd, with the headers in the folder `user.xsimd:include`."""

from conan import ConanFile


class SystemXsimd(ConanFile):
    name = "xsimd"
    version = "8.1.0"
    package_type = "header-library"

    def package_info(self) -> None:
        self.cpp_info.includedirs = [self.conf.get("user.xsimd:include")]
