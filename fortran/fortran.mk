# The Fortran driver, the module and their tests.

FORTRAN := $(BUILD)/fortran
FM_TESTS := $(wildcard tests/fortran/test_fm_*.f90)
FORTRAN_TESTS := $(filter-out $(FM_TESTS),$(wildcard tests/fortran/test_*.f90))
FLANG := $(firstword $(foreach name,flang-19 flang-new-19 flang-new flang,$(shell command -v $(name))))
INTEGER_8 := -fdefault-integer-8
FORTRAN_WARNINGS := -O2 -Wall -Wextra -pedantic -Werror
FYPP := $(PYTHON) -m fypp --module re --module pathlib --line-length 120 --folding-mode smart

.PHONY: test-fortran test-fm test-flang lint-fortran fortran-module

demo: $(FORTRAN)/driver$(EXE)
	@$(EMULATOR) $<

$(FORTRAN)/driver$(EXE): fortran/driver.f $(STATIC_LIB) | fortran-compiler
	@mkdir -p $(@D)
	$(FC) $(FFLAGS) $(LDFLAGS) $< $(LINK_STATIC) -o $@

test: test-fortran test-fm $(if $(FLANG),test-flang)

check: test-fortran

test-fortran: $(addprefix $(FORTRAN)/,driver$(EXE) default/tests$(EXE) integer8/tests$(EXE))
	$(EMULATOR) $< >$(FORTRAN)/driver.out || { cat $(FORTRAN)/driver.out; exit 1; }
	$(EMULATOR) $(FORTRAN)/default/tests$(EXE)
	$(EMULATOR) $(FORTRAN)/integer8/tests$(EXE)

test-fm: $(FORTRAN)/default/fm_tests$(EXE)
	$(EMULATOR) $<

test-flang: $(STATIC_LIB)
	$(MAKE) test-fortran test-fm FC=$(FLANG) FFLAGS=-O2 FORTRAN=$(BUILD)/flang/fortran

# Compilers leave their .mod files in the current folder, so each configuration is built in its own.
MODULE_AND_TESTS := $(abspath fortran/ibeta.f90 tests/fortran/checks.f90 $(FORTRAN_TESTS) tests/fortran/main.f90)

$(FORTRAN)/integer8/tests$(EXE): KIND_FLAGS := $(INTEGER_8)
$(FORTRAN)/%/tests$(EXE): $(MODULE_AND_TESTS) $(STATIC_LIB) | fortran-compiler
	@mkdir -p $(@D)
	cd $(@D) && $(FC) $(FFLAGS) $(KIND_FLAGS) -c $(MODULE_AND_TESTS)
	cd $(@D) && $(FC) $(FFLAGS) $(LDFLAGS) $(notdir $(MODULE_AND_TESTS:.f90=.o)) $(abspath $(STATIC_LIB)) $(SYSTEM_LIBS) -o $(@F)

# Without optimization, which is quicker, and which shows gfortran's faults in array expressions.
FM_AND_TESTS := $(abspath fortran/fmzm.f90 $(FM_TESTS) tests/fortran/main_fm.f90)

$(FORTRAN)/default/fm_tests$(EXE): $(FM_AND_TESTS) $(FORTRAN)/default/tests$(EXE)
	cd $(@D) && $(FC) $(FFLAGS) -O0 $(LDFLAGS) $(FM_AND_TESTS) ibeta.o checks.o $(abspath $(STATIC_LIB)) $(SYSTEM_LIBS) -o $(@F)

$(FORTRAN)/ibeta.f90: $(wildcard fortran/module/*.fypp) include/ibeta.h
	@mkdir -p $(@D)
	@$(PYTHON_ENV) fypp==3.3
	$(FYPP) fortran/module/ibeta.fypp $@

$(FORTRAN)/fmzm.f90: $(wildcard fortran/fmzm/*.fypp)
	@mkdir -p $(@D)
	@$(PYTHON_ENV) fypp==3.3
	$(FYPP) fortran/fmzm/fmzm.fypp $@

fortran-module: $(FORTRAN)/ibeta.f90 $(FORTRAN)/fmzm.f90
	cp $^ fortran

lint-fortran: $(FORTRAN)/ibeta.f90 $(FORTRAN)/fmzm.f90 | fortran-compiler
	@for made in $^; do diff fortran/$${made##*/} $$made \
	    || { echo "fortran/$${made##*/} is stale: run make fortran-module" >&2; exit 1; }; done
	@mkdir -p $(FORTRAN)/lint
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f95 -c $(abspath fortran/driver.f)
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f2018 -c $(MODULE_AND_TESTS)
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f2018 -fsyntax-only $(FM_AND_TESTS)
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f2018 $(INTEGER_8) -fsyntax-only $(MODULE_AND_TESTS)
	cd $(FORTRAN)/lint && gfortran $(FORTRAN_WARNINGS) -std=f2018 $(INTEGER_8) -fsyntax-only $(FM_AND_TESTS)
