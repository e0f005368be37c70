# The committed files that follow from catalogue.toml. Only those who change the catalogue need this.

CATALOGUE := PYTHONPATH=tools python3 -m catalogue

.PHONY: generate lint-generated

generate: ## rewrite the files that follow from catalogue.toml
	@$(REQUIRE) python3 $(firstword $(CARGO))
	$(CATALOGUE)
	IBETA_UPDATE_HEADER=1 $(CARGO) test --locked --test header
	$(MAKE) fortran-module

# The header's test and lint-fortran check the other two.
lint-generated:
	@$(REQUIRE) python3 $(firstword $(CARGO))
	$(CATALOGUE) --check
