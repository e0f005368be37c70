# What differs between ELF systems, macOS and Windows. The C compiler says which one the build is for.
# SYSTEM_LIBS is what Rust's standard library needs. The functions take a library's bare name.

MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null)
ABI_VERSION := 1

ifneq ($(findstring -apple-,$(MACHINE)),)
SYSTEM_LIBS := -lm
shared_link = lib$(1).dylib
soname = lib$(1).$(ABI_VERSION).dylib
shared_file = lib$(1).$(VERSION).dylib
shared_flags = -dynamiclib -install_name @rpath/$(call soname,$(1)) -Wl,-dead_strip,-rpath,@loader_path \
    -compatibility_version $(ABI_VERSION) -current_version $(VERSION) -Wl,-headerpad_max_install_names \
    '-Wl,-unexported_symbol,_ibeta_eh_*'

else ifneq ($(findstring -mingw,$(MACHINE)),)
# Rust's default on Windows is MSVC, whose objects MinGW cannot link.
CARGO_BUILD_TARGET ?= x86_64-pc-windows-gnu
SYSTEM_LIBS := -lsynchronization -lntdll -luserenv -lws2_32 -ldbghelp -ladvapi32
EXE := .exe
shared_link = lib$(1).dll.a
soname =
shared_file = $(1).dll
shared_flags = -shared -static-libgcc -Wl,--out-implib,$(LIB)/$(call shared_link,$(1)),--exclude-libs,ALL

else
SYSTEM_LIBS := -lpthread -ldl -lrt -lutil -lm
shared_link = lib$(1).so
soname = lib$(1).so.$(ABI_VERSION)
shared_file = lib$(1).so.$(VERSION)
shared_flags = -shared -Wl,-soname,$(call soname,$(1)),--gc-sections,--as-needed,-Bsymbolic-functions \
    -Wl,--no-undefined,-z,relro,-z,now,-z,noexecstack
# A program's own run path does not help the companion to find the library beside it.
FIND_BESIDE := -Wl,-rpath,'$$ORIGIN'
endif
