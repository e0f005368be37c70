# The optimized library and its companion, static and shared.

RELEASE := $(CARGO_TARGET_DIR)/release
LIB := $(BUILD)/lib
ABI_VERSION := 1

# SYSTEM_LIBS is what Rust's standard library needs. The functions take a library's bare name.
ifeq ($(shell uname -s),Darwin)
SYSTEM_LIBS := -lm
shared_link = lib$(1).dylib
soname = lib$(1).$(ABI_VERSION).dylib
shared_file = lib$(1).$(VERSION).dylib
shared_flags = -dynamiclib -install_name @rpath/$(call soname,$(1)) -Wl,-dead_strip,-rpath,@loader_path
LIST_EXPORTS := nm -gU
export_flags = -Wl,-exported_symbols_list,$(1)
else
SYSTEM_LIBS := -lpthread -ldl -lrt -lutil -lm
shared_link = lib$(1).so
soname = lib$(1).so.$(ABI_VERSION)
shared_file = lib$(1).so.$(VERSION)
shared_flags = -shared -Wl,-soname,$(call soname,$(1)),--gc-sections,--as-needed,-z,relro,-z,now,-z,noexecstack
LIST_EXPORTS := nm -D --defined-only
export_flags = -Wl,--version-script,$(1).map
# A program's own run path does not help the companion to find the library beside it.
FIND_BESIDE := -Wl,-rpath,'$$ORIGIN'
endif

STATIC_LIB := $(RELEASE)/libibeta.a
SHARED_LIB := $(LIB)/$(call shared_file,ibeta)
MP_STATIC_LIB := $(LIB)/libibeta_mp.a
MP_SHARED_LIB := $(LIB)/$(call shared_file,ibeta_mp)
LINK_STATIC := $(STATIC_LIB) $(SYSTEM_LIBS)
LINK_SHARED := -L$(LIB) -Wl,-rpath,"$(abspath $(LIB))" -libeta

# Make knows the sources, so that `sudo make install` after `make` does not need cargo.
CRATE_SOURCES := Cargo.toml Cargo.lock $(wildcard build.rs) $(shell find src -type f)
MP_SOURCE := src/companion/ibeta_mp.c

define link_shared_names
ln -sf $(@F) $(@D)/$(call soname,$(1))
ln -sf $(call soname,$(1)) $(@D)/$(call shared_link,$(1))
endef

.PHONY: libraries
libraries: $(STATIC_LIB) $(SHARED_LIB) $(MP_STATIC_LIB) $(MP_SHARED_LIB)

$(STATIC_LIB): $(CRATE_SOURCES)
	@$(REQUIRE) $(firstword $(CARGO)) $(firstword $(CC))
	$(CARGO) build --release --locked --lib --target-dir $(CARGO_TARGET_DIR)
	@touch -c $@

# Cargo's own shared library has no soname, so that programs linked against the target folder
# run from there. The one to install is linked from the archive, with the same exports.
$(SHARED_LIB): $(STATIC_LIB)
	@mkdir -p $(@D)
	@$(LIST_EXPORTS) $(RELEASE)/$(call shared_link,ibeta) | awk '{ print $$3 }' | grep . >$(@D)/exports
	@{ echo '{ global:'; sed 's/$$/;/' $(@D)/exports; echo 'local: *; };'; } >$(@D)/exports.map
	$(CC) $(call shared_flags,ibeta) $(call export_flags,$(@D)/exports) -Wl,-S $(LDFLAGS) -o $@ \
	    $$(sed 's/^/-Wl,-u,/' $(@D)/exports) $(LINK_STATIC)
	@$(call link_shared_names,ibeta)

$(LIB)/ibeta_mp.o: $(MP_SOURCE) $(wildcard include/*.h) | $(STATIC_LIB)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -fPIC -Iinclude -c -o $@ $<

$(MP_STATIC_LIB): $(LIB)/ibeta_mp.o
	$(AR) rcs $@ $<

$(MP_SHARED_LIB): $(LIB)/ibeta_mp.o $(SHARED_LIB)
	$(CC) $(call shared_flags,ibeta_mp) $(FIND_BESIDE) $(LDFLAGS) -o $@ $< -L$(LIB) -libeta
	@$(call link_shared_names,ibeta_mp)
