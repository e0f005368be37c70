# Stands in for R CMD SHLIB on Windows, in a copy of the package's src. It uses the headers and the names of this system's R.

SHLIB := ibeta.dll
OBJECTS := $(patsubst %.c,%.o,$(wildcard *.c))

include Makevars.win

CFLAGS := -O1 -Wall -Werror $(shell R CMD config --cppflags) $(PKG_CPPFLAGS) $(PKG_CFLAGS)

$(SHLIB): $(OBJECTS) ibeta-win.def libR.a
	$(CC) -shared -static-libgcc -o $@ ibeta-win.def $(OBJECTS) $(PKG_LIBS) libR.a

libR.a:
	{ echo EXPORTS; nm --dynamic --defined-only --just-symbols "$$(R RHOME)/lib/libR.so"; } >R.def
	x86_64-w64-mingw32-dlltool --input-def R.def --dllname R.dll --output-lib $@
