# The Python package. docs/python.md describes it.

.PHONY: bench-python

bench-python: $(RAW_LIB) ## time ibeta.special beside SciPy
	@IBETA_STATIC_LIBRARY='$(abspath $<)' $(PYTHON_ENV) scipy ./bindings/python
	@PYTHONPATH=tests/oracle $(PYTHON) bindings/python/benchmark.py
