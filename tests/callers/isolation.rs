//! The libraries define our names alone, so linking one changes nothing else in a program.

use std::collections::BTreeSet;
use std::fs::write;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::caller::{Caller, compiler, exports, source};
use crate::platform::*;

const MP_ROUTINES: &str =
    "add add1 assign conv convi div divi lgam ln mexp mult multi recipt vnorm";

/// The names that a link can see in an archive or a shared library.
fn defined(library: &Path) -> BTreeSet<String> {
    let mut nm = binary_tool("nm");
    if library.extension().is_some_and(|ending| ending == "so") {
        nm.arg("--dynamic");
    }
    let listing = succeed(nm.args(["--extern-only", "--defined-only"]).arg(library)).stdout;
    let is_import_library = library.to_string_lossy().ends_with(".dll.a");
    let name = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
        [_, kind, _] if is_import_library && kind != "T" => None,
        [_, _, name] if is_macos() && name.starts_with("_ibeta_eh_") => None,
        [_, _, name] => Some(name[usize::from(is_macos())..].to_owned()),
        _ => None,
    };
    listing.lines().filter_map(name).collect()
}

fn shared(name: &str) -> String {
    match (is_windows(), is_macos()) {
        (true, _) => format!("lib{name}.dll.a"),
        (_, true) => format!("lib{name}.dylib"),
        _ => format!("lib{name}.so"),
    }
}

/// A name may be added to the list. None may ever leave it.
#[test]
fn the_exports_are_the_listed_ones_and_prefixed() {
    let file = shared("ibeta");
    for library in [
        from_cargo(&file),
        BUILD.join("lib").join(file),
        archive("ibeta"),
    ] {
        assert_eq!(
            defined(&library),
            exports().into_iter().collect(),
            "{library:?}"
        );
    }
    for name in exports().iter().map(|name| name.to_lowercase() + "_") {
        assert!(
            name.starts_with("ibeta") || name.starts_with("pbeta_"),
            "{name}"
        );
    }
}

#[test]
fn the_other_libraries_define_only_the_routines_of_1983() {
    let spellings = |name: &str| [format!("{name}_"), name.to_uppercase()];
    let companion = MP_ROUTINES.split(' ').flat_map(spellings).collect();
    assert_eq!(defined(&archive("ibeta_mp")), companion);
    assert_eq!(
        defined(&BUILD.join("lib").join(shared("ibeta_mp"))),
        companion
    );

    for library in ["ibeta64", "ibeta_nounderscore", "ibeta64_nounderscore"] {
        for name in defined(&archive(library)) {
            let lower = name.trim_end_matches('_').to_lowercase() + "_";
            assert!(
                companion.contains(&lower) || exports().contains(&lower),
                "{library}: {name}"
            );
        }
    }
}

/// Rust's standard library has code for these, which ibeta never calls.
#[test]
fn the_archive_asks_for_no_network_or_process_function() {
    if !is_windows() && !is_macos() {
        let wanted = succeed(binary_tool("nm").arg("-u").arg(archive("ibeta"))).stdout;
        let is_wanted = |name| wanted.split_whitespace().any(|word| word == name);
        assert!(is_wanted("malloc"));
        assert!(!["getaddrinfo", "socket", "fork"].into_iter().any(is_wanted));
    }
}

#[test]
fn the_host_keeps_its_own_arithmetic() {
    let caller = Caller::variant("host_arithmetic.c", "plain", &["-fno-builtin"]);
    caller.needing_real_hardware().run_silently();
}

#[test]
fn a_program_of_the_first_release_finds_its_message() {
    Caller::new("old_header.c").run_silently();
}

/// With every library an archive, the C library and libgfortran too.
#[test]
fn a_wholly_static_program_runs() {
    if !is_macos() {
        let caller = Caller::variant("legacy.f90", "wholly-static", &["-static"]);
        let program = caller.link("static", &link_static([archive("ibeta")]));
        assert_eq!(succeed(&mut launch(program)).stderr.lines().count(), 2);
    }
}

/// `neighbour/lib.rs` with the guard, as rustc leaves it.
fn neighbour(folder: &Path) -> PathBuf {
    let [library, object, guard] =
        ["libneighbour.a", "guard.o", "libguard.a"].map(|name| folder.join(name));
    let path = Path::new("src/ffi/guard.c");
    let mut cc = compiler(path);
    succeed(cc.args(["-fPIC", "-c"]).arg(path).arg("-o").arg(&object));
    succeed(binary_tool("ar").arg("rcs").args([guard, object]));

    let mut rustc = tool("RUSTC", "rustc");
    rustc.args(words("IBETA_RUST_FLAGS", ""));
    rustc.args(["--edition=2024", "--crate-type=staticlib", "-Copt-level=1"]);
    rustc.args(["-lstatic=guard", "-L"]).arg(folder);
    rustc.arg(source("neighbour/lib.rs"));
    succeed(rustc.arg("-o").arg(&library));
    library
}

#[test]
fn another_rust_library_links_beside_ours() {
    let caller = Caller::new("neighbour/main.c");
    let (theirs, ours) = (neighbour(&caller.folder), archive("ibeta"));
    for archives in [[theirs.clone(), ours.clone()], [ours, theirs]] {
        let program = caller.link("static", &link_static(archives));
        assert_eq!(succeed(&mut launch(program)).stderr, "");
    }
}

/// No call makes the library panic, so its boundary is sealed into one that does.
#[test]
fn a_sealed_library_catches_its_panics() {
    let caller = Caller::variant("neighbour/main.c", "sealed", &[]);
    let [list, object] = ["exports", "sealed.o"].map(|name| caller.folder.join(name));
    write(&list, "neighbour_divide\n").unwrap();
    let mut seal = Command::new("sh");
    succeed(
        seal.arg("tools/packaging/seal")
            .args([&neighbour(&caller.folder), &list, &object]),
    );
    assert_eq!(defined(&object), ["neighbour_divide".into()].into());
    let program = caller.link("static", &link_static([object, archive("ibeta")]));
    assert_eq!(succeed(&mut launch(program)).stderr, "");
}
