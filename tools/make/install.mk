# Installation, and the archives that carry the sources.

# Each folder goes by two names: GNU's, and the same in capitals.
prefix = /usr/local
PREFIX ?= $(prefix)
exec_prefix = $(PREFIX)
bindir = $(exec_prefix)/bin
libdir = $(exec_prefix)/lib
includedir = $(PREFIX)/include
BINDIR ?= $(bindir)
LIBDIR ?= $(libdir)
INCLUDEDIR ?= $(includedir)

# A name on the command line wins over its twin in the environment, and either can be used in another's value.
twin = $(if $(filter command,$(origin $(1))),$(eval $(2) = $$($(1))))
$(call twin,prefix,PREFIX)
$(call twin,bindir,BINDIR)
$(call twin,libdir,LIBDIR)
$(call twin,includedir,INCLUDEDIR)
ifneq ($(origin prefix),command line)
prefix := $(PREFIX)
endif

INSTALLER = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' BINDIR='$(BINDIR)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' \
    VERSION=$(VERSION) SYSTEM_LIBS='$(SYSTEM_LIBS)' \
    ARCHIVES='$(STATIC_LIB) $(MP_STATIC_LIB) $(CONVENTION_LIBS) $(SERIES_STATIC_LIB)' CONVENTIONS='$(CONVENTIONS)' \
    HEADERS='include/ibeta.h $(SERIES_HEADER) fortran/ibeta.f90 fortran/fmzm.f90' \
    SHARED='$(SHARED_LIB)' SONAME=$(call soname,ibeta) LINK=$(call shared_link,ibeta) \
    MP_SHARED='$(MP_SHARED_LIB)' MP_SONAME=$(call soname,ibeta_mp) MP_LINK=$(call shared_link,ibeta_mp) \
    SERIES_SHARED='$(SERIES_SHARED_LIB)' SERIES_SONAME=$(call soname,ibeta_series) \
    SERIES_LINK=$(call shared_link,ibeta_series) \
    tools/packaging/installer

.PHONY: install uninstall dist r-package

install: libraries series ## install under PREFIX (default /usr/local), staged in DESTDIR if that is set
	@$(INSTALLER) install

uninstall: ## remove what install put there
	@$(INSTALLER) uninstall

dist: ## make ibeta-VERSION.tar.gz, which installs with no network
	@$(REQUIRE) $(firstword $(CARGO))
	CARGO='$(CARGO)' tools/packaging/source-archive $(BUILD)/dist ibeta-$(VERSION)

r-package: ## make the R package ibeta_VERSION.tar.gz
	@$(REQUIRE) $(firstword $(CARGO)) R xz
	CARGO='$(CARGO)' tools/packaging/r-package $(BUILD)/r-package
