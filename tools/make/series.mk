# The library for Poisson series, which stands apart from libibeta. docs/series.md describes it.

SERIES_RAW_LIB := $(RELEASE)/libibeta_series.a
SERIES_STATIC_LIB := $(LIB)/libibeta_series.a
SERIES_SHARED_LIB := $(LIB)/$(call shared_file,ibeta_series)
SERIES_HEADER := series/include/ibeta_series.h

.PHONY: series test-series

all: series
series: $(SERIES_STATIC_LIB) $(SERIES_SHARED_LIB) ## build only the library for Poisson series

test: test-series
test-series: test-tools
	$(CARGO) test --locked --package ibeta-series

$(SERIES_RAW_LIB): Cargo.lock series/Cargo.toml $(shell find series/src -type f)
	@$(REQUIRE) $(firstword $(CARGO)) $(firstword $(CC))
	MAKEFLAGS= $(CARGO) build --release --locked --package ibeta-series --target-dir $(CARGO_TARGET_DIR) \
	    $(CARGO_BUILD_TARGET:%=--target %)
	@touch -c $@

# Old programs have an ORDER or a ZERO of their own, which must win over ours in a static link too.
$(OBJECTS)/series/whole.o: $(SERIES_RAW_LIB) $(SERIES_HEADER) tools/packaging/seal
	@mkdir -p $(@D)
	@sed -n 's/^[a-z ]*[ *]\([a-z_]*\)(.*);$$/\1/p' $(SERIES_HEADER) >$(@D)/exports
	@grep -v '^ibeta_' $(@D)/exports >$(@D)/replaceable
	$(SEAL) $< $(@D)/exports $@ $(@D)/replaceable

$(SERIES_STATIC_LIB): $(OBJECTS)/series/whole.o | $(SERIES_SHARED_LIB)
	@rm -f $@
	$(AR) rcs $@ $<

$(SERIES_SHARED_LIB): $(OBJECTS)/series/whole.o
	$(call link_shared,ibeta_series,$< $(SYSTEM_LIBS))
