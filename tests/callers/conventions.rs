//! Old programs as other compilers and options build them.

use std::path::Path;

use crate::caller::{Caller, compiler, source};
use crate::platform::*;

const INTEGER_8: &str = "-fdefault-integer-8";
const NO_UNDERSCORE: &str = "-fno-underscoring";
const F2C: &str = "-ff2c";

/// Every routine of the library and the companion, and the status routines.
fn old_programs_run(
    name: &str,
    flags: &[&str],
    library: &'static str,
    adapt: fn(Caller) -> Caller,
) {
    let build = |main| adapt(Caller::variant(main, name, flags)).linking(library);
    assert_eq!(build("legacy.f90").run().stderr.lines().count(), 2);
    build("companion.f90").run_silently();
}

#[test]
fn upper_case_names_are_served() {
    if !is_macos() {
        old_programs_run("upper", &[], "ibeta_mp", Caller::in_upper_case);
        old_programs_run("upper-64", &[INTEGER_8], "ibeta64", Caller::in_upper_case);
    }
}

#[test]
fn a_second_underscore_is_served() {
    old_programs_run("f2c", &[F2C], "ibeta_mp", |caller| caller);
    old_programs_run("f2c-64", &[F2C, INTEGER_8], "ibeta64", |caller| caller);
}

#[test]
fn no_underscore_is_served() {
    old_programs_run("bare", &[NO_UNDERSCORE], "ibeta_nounderscore", |caller| {
        caller
    });
    let both = [NO_UNDERSCORE, INTEGER_8];
    old_programs_run("bare-64", &both, "ibeta64_nounderscore", |caller| caller);
}

#[test]
fn wide_integers_are_served_under_the_plain_names() {
    old_programs_run("64", &[INTEGER_8], "ibeta64", |caller| caller);
    for main in ["wide_words.f90", "recurrences.f"] {
        let caller = Caller::variant(main, "64", &[INTEGER_8]);
        caller.linking("ibeta64").run_silently();
    }
}

#[test]
fn the_names_that_end_in_64_have_every_spelling() {
    let renamed = ["ibeta1", "ibeta2", "ibeta3", "pbeta"].map(|name| format!("-D{name}={name}_64"));
    let build = |variant, convention| {
        let mut flags = vec![INTEGER_8, "-cpp", convention];
        flags.extend(renamed.iter().map(String::as_str));
        Caller::variant("legacy.f90", variant, &flags)
    };
    let mut callers = vec![
        build("renamed-f2c", F2C),
        build("renamed-bare", NO_UNDERSCORE).linking("ibeta64_nounderscore"),
    ];
    if !is_macos() {
        callers.push(build("renamed-upper", "-funderscoring").in_upper_case());
    }
    for caller in callers {
        assert_eq!(caller.run().stderr.lines().count(), 2);
    }
}

#[test]
fn wide_arrays_are_refused_by_the_default_library() {
    let stderr = Caller::new("wrong_width.c").run().stderr;
    let advice = "IBETA3: p, q and x hold 64-bit INTEGERs: link with `pkg-config --libs ibeta64`\n";
    assert_eq!(stderr, advice.repeat(2));
}

#[test]
fn a_program_may_have_routines_of_the_same_names() {
    for (variant, flags, library) in [
        ("plain", &[][..], "ibeta_mp"),
        ("64", &[INTEGER_8], "ibeta64"),
        ("bare", &[NO_UNDERSCORE], "ibeta_nounderscore"),
    ] {
        let caller = Caller::variant("own_routines.f", variant, flags);
        caller.linking(library).run_silently();
    }
}

/// C and Fortran mean two things by `ibeta_message` there.
#[test]
fn c_keeps_its_message_beside_fortran_without_underscores() {
    let caller = Caller::variant("mixed.f90", "bare", &[NO_UNDERSCORE]);
    let caller = caller.with("tests/callers/mixed_part.c");
    caller.linking("ibeta_nounderscore").run_silently();
}

#[test]
fn a_shared_library_keeps_its_32_bit_routines_in_a_64_bit_program() {
    let caller = Caller::variant("mixed.f90", "64", &[INTEGER_8]);
    let part = caller.folder.join(if is_windows() {
        "part.dll"
    } else {
        "libpart.so"
    });
    let mut command = compiler(Path::new("mixed_part.c"));
    command
        .args(["-shared", "-fPIC"])
        .arg(source("mixed_part.c"));
    succeed(command.args(link_shared(&["ibeta"])).arg("-o").arg(&part));
    let program = caller
        .with_built(part)
        .link("shared", &link_shared(&["ibeta64", "ibeta"]));
    succeed(&mut launch(program));
}
