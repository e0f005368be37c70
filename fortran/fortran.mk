# The Fortran driver, the module and their tests.

FORTRAN := $(BUILD)/fortran
FORTRAN_TESTS := $(wildcard tests/fortran/test_*.f90)
FLANG := $(firstword $(foreach name,flang-19 flang-new-19 flang-new flang,$(shell command -v $(name))))
INTEGER_8 := -fdefault-integer-8
FORTRAN_WARNINGS := -O2 -Wall -Wextra -pedantic -Werror
FYPP := $(PYTHON) -m fypp --module re --module pathlib --line-length 120 --folding-mode smart fortran/module/ibeta.fypp

.PHONY: test-fortran test-flang lint-fortran fortran-module

demo: $(FORTRAN)/driver$(EXE)
	@$(EMULATOR) $<

$(FORTRAN)/driver$(EXE): fortran/driver.f $(STATIC_LIB) | fortran-compiler
	@mkdir -p $(@D)
	$(FC) $(FFLAGS) $(LDFLAGS) $< $(LINK_STATIC) -o $@

test: test-fortran $(if $(FLANG),test-flang)

check: test-fortran

test-fortran: $(addprefix $(FORTRAN)/,driver$(EXE) default/tests$(EXE) integer8/tests$(EXE))
	$(EMULATOR) $< >$(FORTRAN)/driver.out || { cat $(FORTRAN)/driver.out; exit 1; }
	$(EMULATOR) $(FORTRAN)/default/tests$(EXE)
	$(EMULATOR) $(FORTRAN)/integer8/tests$(EXE)

test-flang: $(STATIC_LIB)
	$(MAKE) test-fortran FC=$(FLANG) FFLAGS=-O2 FORTRAN=$(BUILD)/flang/fortran

# Compilers leave their .mod files in the current folder, so each configuration is built in its own.
MODULE_AND_TESTS := $(abspath fortran/ibeta.f90 tests/fortran/checks.f90 $(FORTRAN_TESTS) tests/fortran/main.f90)

$(FORTRAN)/integer8/tests$(EXE): KIND_FLAGS := $(INTEGER_8)
$(FORTRAN)/%/tests$(EXE): $(MODULE_AND_TESTS) $(STATIC_LIB) | fortran-compiler
	@mkdir -p $(@D)
	cd $(@D) && $(FC) $(FFLAGS) $(KIND_FLAGS) $(LDFLAGS) $(MODULE_AND_TESTS) $(abspath $(STATIC_LIB)) $(SYSTEM_LIBS) -o $(@F)

$(FORTRAN)/ibeta.f90: $(wildcard fortran/module/*.fypp) include/ibeta.h
	@mkdir -p $(@D)
	@$(PYTHON_ENV) fypp==3.3
	$(FYPP) $@

fortran-module: $(FORTRAN)/ibeta.f90
	cp $< fortran/ibeta.f90

lint-fortran: $(FORTRAN)/ibeta.f90 | fortran-compiler
	@diff fortran/ibeta.f90 $< || { echo 'fortran/ibeta.f90 is stale: run `make fortran-module`' >&2; exit 1; }
	@mkdir -p $(FORTRAN)/lint
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f95 -c $(abspath fortran/driver.f)
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f2018 -c $(MODULE_AND_TESTS)
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f2018 $(INTEGER_8) -c $(MODULE_AND_TESTS)
