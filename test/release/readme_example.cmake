# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
# The README shows examples/quick_start.cpp, from its first #include on.
file(READ ${ROOT}/README.md readme)
file(READ ${ROOT}/examples/quick_start.cpp example)
string(FIND "${example}" "#include" start)
string(SUBSTRING "${example}" ${start} -1 example)
string(FIND "${readme}" "${example}" found)
if(found EQUAL -1)
  message(FATAL_ERROR "README.md does not show examples/quick_start.cpp as it is")
endif()
