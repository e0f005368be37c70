# The optimized library and its companion, static and shared.

RELEASE := $(CARGO_TARGET_DIR)$(CARGO_BUILD_TARGET:%=/%)/release
LIB := $(BUILD)/lib
OBJECTS := $(BUILD)/objects
EXPORTS := tests/callers/exports.txt
SEAL := CC='$(CC)' tools/packaging/seal

# Cargo's archive is only an ingredient: see tools/packaging/seal.
RAW_LIB := $(RELEASE)/libibeta.a
STATIC_LIB := $(LIB)/libibeta.a
SHARED_LIB := $(LIB)/$(call shared_file,ibeta)
MP_STATIC_LIB := $(LIB)/libibeta_mp.a
MP_SHARED_LIB := $(LIB)/$(call shared_file,ibeta_mp)
LINK_STATIC := $(STATIC_LIB) $(SYSTEM_LIBS)

include tools/make/names.mk

# Make knows the sources, so that `sudo make install` after `make` does not need cargo.
CRATE_SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -type f ! -path 'src/companion/*')

# With one of these flags, a shared library would flush subnormals in every program that loads it.
SHARED_LDFLAGS = $(filter-out -Ofast -ffast-math -funsafe-math-optimizations,$(LDFLAGS))

# link_shared NAME, INPUTS
define link_shared
@mkdir -p $(@D)
$(CC) $(call shared_flags,$(1)) $(SHARED_LDFLAGS) -o $@ $(2)
$(if $(call soname,$(1)),@ln -sf $(@F) $(@D)/$(call soname,$(1)))
$(if $(call soname,$(1)),@ln -sf $(call soname,$(1)) $(@D)/$(call shared_link,$(1)))
endef

.PHONY: libraries companions
libraries: $(STATIC_LIB) $(SHARED_LIB) $(MP_SHARED_LIB) companions
companions: $(MP_STATIC_LIB) $(CONVENTION_LIBS)

$(RAW_LIB): $(CRATE_SOURCES)
	@$(REQUIRE) $(firstword $(CARGO)) $(firstword $(CC))
	MAKEFLAGS= $(CARGO) build --release --locked --lib --target-dir $(CARGO_TARGET_DIR) $(CARGO_BUILD_TARGET:%=--target %)
	@touch -c $@

$(OBJECTS)/whole.o: $(RAW_LIB) $(EXPORTS) tools/packaging/seal
	$(SEAL) $< $(EXPORTS) $@

# In the archive, the names that a program may need for itself are members of their own.
$(OBJECTS)/core.o: $(RAW_LIB) $(EXPORTS) tools/packaging/seal tools/make/names.mk
	@mkdir -p $(@D)
	@grep -vx $(REPLACEABLE:%=-e %) $(EXPORTS) >$(@D)/core-exports
	$(SEAL) $< $(@D)/core-exports $@

$(STATIC_LIB): $(OBJECTS)/core.o $(REPLACEABLE:%=$(OBJECTS)/ibeta/%.o)
$(MP_STATIC_LIB): $(MP_OBJECTS)

# The shared library's link is the one that finds an undefined symbol, so the archive waits for it.
$(STATIC_LIB): | $(SHARED_LIB)
$(STATIC_LIB) $(MP_STATIC_LIB) $(CONVENTION_LIBS):
	@mkdir -p $(@D) && rm -f $@
	@echo $(AR) rcs $@ ...
	@$(AR) rcs $@ $^

# Cargo's own shared library has no soname, so that programs linked against the target folder run from there.
$(SHARED_LIB): $(OBJECTS)/whole.o
	$(call link_shared,ibeta,$< $(SYSTEM_LIBS))

$(MP_SHARED_LIB): $(MP_OBJECTS) $(SHARED_LIB)
	$(call link_shared,ibeta_mp,$(FIND_BESIDE) $(OBJECTS)/ibeta_mp/*.o -L$(LIB) -libeta)
