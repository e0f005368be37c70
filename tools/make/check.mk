# Tests of the very libraries that `make` built, for this platform or another. Their harnesses are compiled
# without cargo, so they need neither the network nor a second build of the library.
# EMULATOR runs a program of the platform. TEST_FLAGS goes to each harness, as in TEST_FLAGS="--skip limits".

CHECK := $(BUILD)/check
FOR_TARGET := $(CARGO_BUILD_TARGET:%=--target %) $(RUSTFLAGS)
BUILD_HARNESS := MAKEFLAGS= CARGO_MANIFEST_DIR='$(CURDIR)' $(RUSTC) --edition 2024 --test
newest_build = --extern $(1)="$$(ls -t $(RELEASE)/deps/lib$(1)-*.rlib | head -n 1)"
BUILD_FOR_TARGET := $(BUILD_HARNESS) $(FOR_TARGET) -C linker=$(lastword $(filter-out -%,$(CC))) \
    -L $(RELEASE)/deps -L $(CARGO_TARGET_DIR)/release/deps $(foreach crate,dashu_int libc libm,$(call newest_build,$(crate)))

.PHONY: check check-api check-callers

check: check-api check-callers ## test the libraries that `make` built, from Rust, C, C++ and Fortran

check-api: $(CHECK)/api$(EXE) $(CHECK)/lanes$(EXE)
	$(EMULATOR) $(CHECK)/lanes$(EXE) $(TEST_FLAGS)
	$(EMULATOR) $< $(TEST_FLAGS)

check-callers: $(CHECK)/callers libraries
	@$(REQUIRE) $(firstword $(CC)) $(firstword $(CXX)) $(firstword $(FC))
	CC='$(CC)' CXX='$(CXX)' FC='$(FC)' RUSTC='$(RUSTC)' IBETA_BUILD='$(abspath $(BUILD))' \
	    IBETA_CARGO_OUTPUT='$(abspath $(RELEASE))' IBETA_SYSTEM_LIBS='$(SYSTEM_LIBS)' \
	    IBETA_RUST_FLAGS='$(FOR_TARGET)' $< $(TEST_FLAGS)

$(CHECK)/api$(EXE): $(RAW_LIB) $(shell find tests/api -name '*.rs')
	@mkdir -p $(@D)
	$(BUILD_FOR_TARGET) --extern ibeta=$(RELEASE)/libibeta.rlib tests/api/main.rs -o $@

$(CHECK)/lanes$(EXE): tests/lanes.rs $(RAW_LIB)
	@mkdir -p $(@D)
	$(BUILD_FOR_TARGET) $< -o $@

# This one runs here, and starts the platform's compilers and programs.
$(CHECK)/callers: $(wildcard tests/callers/*.rs)
	@mkdir -p $(@D)
	$(BUILD_HARNESS) tests/callers/main.rs -o $@
