# The benchmark. docs/speed.md explains its sections.

BENCH := $(BUILD)/bench
BENCH_SOURCES := $(wildcard bench/*.cpp)
BENCH_OBJECTS := $(BENCH_SOURCES:bench/%.cpp=$(BENCH)/%.o)
BENCH_FLAGS := -std=c++17 -DNDEBUG -Iinclude -Iseries/include
BENCH_PYTHON := PYTHONPATH=tests/oracle $(PYTHON)
BENCH_LIBRARY = $(abspath $(RELEASE))
# FLINT comes with the MPFR and GMP that it was built for, and they are newer than Debian's.
WHEEL_LIBS = $(shell $(PYTHON) -c 'import flint; print(flint.__path__[0])')/../python_flint.libs

# Most processors have AVX2 and no more, so that is what is measured. One with AVX-512 gets the main tables for that too.
BENCH_KERNEL := $(or $(IBETA_KERNEL),$(WIDEST_KERNEL:avx512=avx2))

.PHONY: bench bench-docs bench-r bench-tools corners extremes lint-bench

# Binding every symbol at the start keeps the dynamic linker out of the first calls.
bench: $(BENCH)/bench $(BENCH)/arguments/rungs $(STATIC_LIB) $(SERIES_RAW_LIB) ## time the library beside its peers (ONLY="cdf digits:70" chooses)
	@rm -rf $(BENCH)/tables && mkdir $(BENCH)/tables
ifneq ($(ONLY),rungs)
	@IBETA_KERNEL=$(BENCH_KERNEL) LD_BIND_NOW=1 $(BENCH)/bench $(BENCH)/arguments $(BENCH)/tables $(filter-out rungs,$(ONLY))
ifeq ($(IBETA_KERNEL):$(WIDEST_KERNEL),:avx512)
	@mkdir $(BENCH)/tables/avx512
	@IBETA_KERNEL=avx512 LD_BIND_NOW=1 $(BENCH)/bench $(BENCH)/arguments $(BENCH)/tables/avx512 \
		$(or $(filter-out rungs,$(ONLY)),first cdf loop quantile array distributions:student digits)
endif
endif
ifneq ($(if $(ONLY),$(filter rungs,$(ONLY)),all),)
	@IBETA_KERNEL=$(BENCH_KERNEL) $(CARGO) run --quiet --release --locked --features internals --example rungs --target-dir $(BENCH)/target \
		<$(BENCH)/arguments/rungs >$(BENCH)/tables/rungs.md
	@printf '\n## The share of calls that each rung decides (rungs)\n\n' && cat $(BENCH)/tables/rungs.md
endif

bench-docs: bench $(BENCH)/evaluate ## run the benchmark, and refresh the tables and plots of the manual
	$(BENCH_PYTHON) bench/report/refresh_page.py $(BENCH)/tables docs/speed.md
	$(BENCH_PYTHON) bench/report/refresh_page.py $(BENCH)/tables docs/accuracy.md
	$(BENCH_PYTHON) bench/report/plot_digits.py $(BENCH)/tables docs/images/digits.png
	$(BENCH_PYTHON) bench/report/plot_accuracy.py $(BENCH)/evaluate docs/images/accuracy.png
	$(BENCH_PYTHON) bench/report/plot_noncentral.py $(BENCH)/evaluate docs/images/noncentral.png

bench-r: r-package ## time the R package beside stats (ONLY="beta pois" chooses)
	@mkdir -p $(BENCH)/r
	R CMD INSTALL --library=$(BENCH)/r ibeta_$(VERSION).tar.gz
	R_LIBS=$(BENCH)/r Rscript bench/stats.R $(ONLY)

corners: $(BENCH)/corners ## time and memory at the ends of the domain (DIGITS="70 1000" chooses)
	@for digits in $(or $(DIGITS),70 1000 10000); do $< $$digits || exit; done

extremes: $(SHARED_LIB) ## look for slow or undecided calls among extreme arguments (ONLY="cdf beta" chooses)
	python3 bench/extremes.py $(abspath $<) $(ONLY)
	$(if $(ONLY),,python3 bench/extremes.py $(abspath $<) --doubles)

$(BENCH)/corners: bench/corners.c $(STATIC_LIB)
	@mkdir -p $(@D)
	$(CC) -Iinclude $(CFLAGS) $(LDFLAGS) $< -o $@ $(LINK_STATIC)

bench-tools:
	@$(REQUIRE) $(firstword $(CXX)) r-mathlib libboost-math-dev libgsl-dev libmpfr-dev
	@$(PYTHON_ENV) 'python-flint>=0.7' numpy scipy matplotlib
	@mkdir -p $(BENCH)/report

$(BENCH)/%.o: bench/%.cpp $(wildcard bench/*.hpp include/*.h) $(SERIES_HEADER) | bench-tools
	$(CXX) $(BENCH_FLAGS) $(CXXFLAGS) -c $< -o $@

$(BENCH)/bench: $(BENCH_OBJECTS)
$(BENCH)/evaluate: $(addprefix $(BENCH)/,report/evaluate.o child.o laws.o libraries.o race.o section.o table.o)
$(BENCH)/bench $(BENCH)/evaluate: | $(STATIC_LIB) $(SERIES_RAW_LIB)
	$(CXX) $(LDFLAGS) $^ -o $@ -L$(BENCH_LIBRARY) -libeta -libeta_series -lRmath -lgsl $(WHEEL_LIBS)/lib*.so* \
		-Wl,-rpath,$(BENCH_LIBRARY):$(WHEEL_LIBS)

$(BENCH)/arguments/rungs: bench/arguments.py bench/law_arguments.py $(wildcard tests/oracle/*.py tests/vectors/*.tsv) | bench-tools
	$(BENCH_PYTHON) $< $(@D)

lint-bench: bench-tools
	$(CXX) $(BENCH_FLAGS) -Wall -Wextra -Wpedantic -Werror -fsyntax-only $(BENCH_SOURCES) bench/report/evaluate.cpp
	$(CC) -Iinclude -Wall -Wextra -Wpedantic -Werror -fsyntax-only bench/corners.c
