# The optimized library.

RELEASE := $(CARGO_TARGET_DIR)/release
STATIC_LIB := $(RELEASE)/libibeta.a
# What Rust's standard library needs from the system.
SYSTEM_LIBS := -lpthread -ldl -lm
LINK_STATIC := $(STATIC_LIB) $(SYSTEM_LIBS)

# Make knows the sources, so that `sudo make install` after `make` does not need cargo.
CRATE_SOURCES := Cargo.toml Cargo.lock $(wildcard build.rs) $(shell find $(wildcard src csrc) -type f)

.PHONY: libraries
libraries: $(STATIC_LIB)

$(STATIC_LIB): $(CRATE_SOURCES)
	@$(REQUIRE) $(CARGO) $(firstword $(CC))
	$(CARGO) build --release --locked --lib --target-dir $(CARGO_TARGET_DIR)
	@touch -c $@
