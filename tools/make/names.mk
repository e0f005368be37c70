# The Fortran routines' names under each convention. A name is an object, $(OBJECTS)/LIBRARY/NAME.o.

upper = $(shell echo $(1) | tr a-z A-Z)
# As gfortran and most others spell them, and as the rest do.
spellings = $(1:%=%_) $(call upper,$(1))

LEGACY := ibeta1 ibeta2 ibeta3 pbeta
MP := $(shell sed -n 's/^.ifdef ROUTINE_//p' src/companion/ibeta_mp.c)
LEGACY_NAMES := $(call spellings,$(LEGACY)) ibeta_status_
MP_NAMES := $(call spellings,$(MP))
BARE_NAMES := $(LEGACY) $(LEGACY:%=%_64) ibeta_message $(MP)

REPLACEABLE := $(LEGACY_NAMES) ibeta_message
MP_OBJECTS := $(MP_NAMES:%=$(OBJECTS)/ibeta_mp/%.o)

# These come before libibeta in a link, shared or static. They are archives of hidden symbols, so
# they change nothing for other libraries in the process, which may mean another pbeta or div.
CONVENTIONS := ibeta64 ibeta_nounderscore ibeta64_nounderscore
CONVENTION_LIBS := $(CONVENTIONS:%=$(LIB)/lib%.a)

$(LIB)/libibeta64.a: $(patsubst %,$(OBJECTS)/ibeta64/%.o,$(LEGACY_NAMES) $(MP_NAMES))
$(LIB)/libibeta_nounderscore.a: $(BARE_NAMES:%=$(OBJECTS)/ibeta_nounderscore/%.o)
$(LIB)/libibeta64_nounderscore.a: $(BARE_NAMES:%=$(OBJECTS)/ibeta64_nounderscore/%.o)

ROUTINE = $(shell echo $(*F) | tr A-Z a-z | sed 's/_$$//; s/_64$$//')
$(OBJECTS)/ibeta/ibeta_message.o: ROUTINE = c_message

# An archive must hold machine code, whatever CFLAGS says of link-time optimization.
$(OBJECTS)/%.o: $(wildcard src/companion/*) include/ibeta.h
	@$(REQUIRE) $(firstword $(CC))
	@mkdir -p $(@D)
	@$(CC) -Iinclude $(CPPFLAGS) $(CFLAGS) -fno-lto -fPIC -fvisibility=$(if $(filter $(CONVENTIONS),$(*D)),hidden,default) \
	    -DROUTINE_$(ROUTINE) -DNAME=$(*F) -DINTEGER_BITS=$(if $(findstring 64,$*),64,32) \
	    -c src/companion/$(if $(filter $(MP),$(ROUTINE)),ibeta_mp.c,names.c) -o $@
