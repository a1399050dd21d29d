// SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception

// Only for a DLL that Clang builds for MinGW. Zig's linker would export the DLL's own atexit with
// our functions, and no program with a static destructor could then link. Zig refuses the option
// --exclude-symbols, so the directive goes in an object file.
__asm__(".section .drectve\n"
        ".ascii \" -exclude-symbols:atexit\"\n"
        ".text");
