# Cargo builds the library; this file does what cargo cannot. `make help` lists the targets.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:

CARGO ?= cargo
RUSTC ?= rustc
CARGO_TARGET_DIR ?= target
BUILD ?= build
CFLAGS ?= -O2
CXXFLAGS ?= -O2
FFLAGS ?= -O2
ifeq ($(origin FC),default)
FC := gfortran
endif

VERSION := $(shell sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q;}' Cargo.toml)
REQUIRE := tools/require
PYTHON_ENV := tools/python-env $(BUILD)/venv
PYTHON := $(BUILD)/venv/bin/python
KERNEL_TESTS := $(CARGO) test --locked --test api --test callers
# Empty where Linux does not tell, or the processor is no x86 with AVX2.
WIDEST_KERNEL := $(if $(shell grep -sm1 -o avx512vl /proc/cpuinfo),avx512,$(shell grep -sm1 -ow avx2 /proc/cpuinfo))

include tools/make/platform.mk
include tools/make/library.mk
include tools/make/series.mk
-include fortran/fortran.mk
-include bench/bench.mk
-include bindings/python/python.mk
include tools/make/check.mk
include tools/make/install.mk
include tools/make/generate.mk

.PHONY: all demo test test-rust test-kernels test-tools gappa fortran-compiler clean help

all: libraries ## build the optimized libraries (the default)

demo: ## link the Fortran 77 driver against the optimized library and run it

test: test-rust test-kernels ## run every test that needs neither R nor Julia

test-rust: test-tools
	$(CARGO) test --locked

# test-rust ran on this processor's widest kernel, and its bound audit on every kernel.
test-kernels: test-rust
	$(if $(filter avx2,$(WIDEST_KERNEL)),,IBETA_KERNEL=avx2 $(KERNEL_TESTS))
	IBETA_KERNEL=portable $(KERNEL_TESTS)

gappa: ## have Gappa prove the first rung's straight-line bounds; leaves its scripts in build/gappa
	@$(REQUIRE) $(CARGO) cc gappa
	@rm -rf $(BUILD)/gappa && mkdir -p $(BUILD)/gappa
	IBETA_GAPPA_SCRIPTS='$(abspath $(BUILD))/gappa' $(CARGO) test --locked --lib ::gappa:: -- --include-ignored

test-tools: fortran-compiler
	@$(REQUIRE) $(CARGO) cc c++ gfortran

fortran-compiler:
	@$(REQUIRE) $(firstword $(FC))

clean: ## remove all that was built
	rm -rf $(BUILD) ibeta-$(VERSION).tar.gz ibeta_$(VERSION).tar.gz
	$(CARGO) clean

help: ## print this list
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | sort | awk -F'|' '{ printf "  make %-12s %s\n", $$1, $$2 }'
