# Finding and loading libibeta.

const SONAME = Sys.isapple() ? "libibeta.1.dylib" : Sys.iswindows() ? "ibeta.dll" : "libibeta.so.1"

routine_name(row, form) = form == :double ? row.name : Symbol(row.name, :_, form)

# Each field holds the address of ibeta_FIELD.
const ROUTINES = [
    :status; :message;
    [routine_name(row, form) for row in CATALOGUE for form in row.forms if form != :mp]
]
const C = NamedTuple{Tuple(ROUTINES)}([Ref(C_NULL) for _ in ROUTINES])

function pkg_config_folders()
    Sys.which("pkg-config") === nothing && return String[]
    printed = readlines(pipeline(ignorestatus(`pkg-config --variable=libdir ibeta`); stderr=devnull))
    return [replace(line, "\\ " => " ") for line in printed if !isempty(line)]
end

function open_named(file)
    try
        return Libdl.dlopen(file)
    catch problem
        error("IBETA_LIBRARY is \"$file\", which cannot be loaded: ", sprint(showerror, problem))
    end
end

function open_installed()
    handle = Libdl.dlopen(SONAME; throw_error=false)
    handle === nothing || return handle
    folders = [pkg_config_folders(); joinpath(homedir(), ".local", "lib"); "/usr/local/lib"]
    for folder in folders
        file = joinpath(folder, SONAME)
        isfile(file) && return Libdl.dlopen(file)
    end
    error(
        "$SONAME is neither on the loader's path nor in $(join(folders, ", ")). ",
        "Install it with `make install`, or set IBETA_LIBRARY to the library's file.",
    )
end

function __init__()
    named = get(ENV, "IBETA_LIBRARY", "")
    handle = isempty(named) ? open_installed() : open_named(named)
    for routine in ROUTINES
        address = Libdl.dlsym(handle, "ibeta_$routine"; throw_error=false)
        address === nothing &&
            error("$(Libdl.dlpath(handle)) is not libibeta, or is older than this package: it lacks ibeta_$routine")
        C[routine][] = address
    end
end
