//! C, C++ and Fortran programs, each linked against the shared and the static library.
//!
//! `make check` runs these tests too, with no crate at hand: see `platform.rs`.

mod caller;
mod conventions;
mod isolation;
mod platform;

use std::fs::read_to_string;
use std::path::Path;

use caller::{Caller, exports, source};
use platform::{from_cargo, is_windows, is_x86, launch, link_static, succeed};

const EVERY_EXPORT: &str = "tests/callers/every_export.c";

#[test]
fn the_tables_come_out_of_the_legacy_routines() {
    Caller::new("tables.c").run_silently();
}

#[test]
fn edges_and_bad_input_get_their_answers() {
    Caller::new("domain.c").run_silently();
}

#[test]
fn every_export_sets_the_status() {
    Caller::new("statuses.c").with(EVERY_EXPORT).run_silently();
}

#[test]
fn each_export_computes_its_own_function() {
    Caller::new("values.c").run_silently();
}

#[test]
fn only_the_first_legacy_errors_are_printed() {
    let stderr = Caller::new("printing.c").run().stderr;
    let starts: Vec<_> = stderr.lines().map(|line| &line[..11]).collect();
    let expected = [
        "IBETA1: p =",
        "IBETA2: q =",
        "IBETA3: x =",
        "IBETA1: p =",
        "IBETA2: q =",
    ];
    assert_eq!(starts, expected);
    assert!(stderr.ends_with("(further errors are not printed)\n"));
}

#[test]
fn arrays_take_any_step_and_work_in_place() {
    Caller::new("arrays.c").run_silently();
}

#[test]
fn long_integers_keep_to_their_sizes() {
    Caller::new("integers.c").run_silently();
}

#[test]
fn what_is_past_a_limit_is_refused_at_once() {
    Caller::new("limits.c").run_silently();
}

#[test]
fn threads_small_stacks_and_forks_change_nothing() {
    Caller::new("threads.c").with(EVERY_EXPORT).run_silently();
}

#[test]
fn what_is_kept_for_repeated_shapes_survives_threads_and_forks() {
    Caller::new("repeated_shapes.c").run_silently();
}

#[test]
fn the_floating_point_state_changes_nothing_and_is_kept() {
    let caller = Caller::new("float_state.c").with(EVERY_EXPORT);
    caller.needing_real_hardware().run_silently();
}

/// In a link with cargo's own archive, this guard takes the place of the library's.
#[test]
fn the_portable_guard_does_as_well() {
    // Windows runs only on processors that have a guard of their own.
    if !is_windows() {
        let caller = Caller::variant("float_state.c", "portable", &[]).with(EVERY_EXPORT);
        let caller = caller.compile(Path::new("src/ffi/guard.c"), &["-DIBETA_PORTABLE_GUARD"]);
        let program = caller.link("static", &link_static([from_cargo("libibeta.a")]));
        assert_eq!(succeed(&mut launch(program)).stderr, "");
    }
}

#[test]
fn the_header_serves_cpp() {
    Caller::new("header.cpp").run_silently();
}

#[test]
fn fortran_calls_the_legacy_routines_with_either_integer() {
    let wide = [
        "-fdefault-integer-8",
        "-cpp",
        "-Dibeta1=ibeta1_64",
        "-Dibeta2=ibeta2_64",
        "-Dibeta3=ibeta3_64",
        "-Dpbeta=pbeta_64",
    ];
    for caller in [
        Caller::new("legacy.f90"),
        Caller::variant("legacy.f90", "wide", &wide),
    ] {
        assert_eq!(caller.run().stderr.lines().count(), 2);
    }
}

#[test]
fn fortran_traps_and_ofast_change_nothing() {
    let build =
        |variant, flags| Caller::variant("host_flags.f90", variant, flags).with(EVERY_EXPORT);
    let expected = build("plain", &[]).run_silently();
    let traps = [match is_x86() {
        true => "-ffpe-trap=invalid,zero,overflow,underflow,denormal",
        false => "-ffpe-trap=invalid,zero,overflow,underflow",
    }];
    for caller in [build("traps", &traps), build("ofast", &["-Ofast"])] {
        assert_eq!(caller.needing_real_hardware().run_silently(), expected);
    }
}

#[test]
fn openmp_threads_agree_with_one() {
    let caller = Caller::variant("openmp.f90", "plain", &["-fopenmp"]);
    caller.with(EVERY_EXPORT).run_silently();
}

#[test]
fn the_recurrences_hold_to_70_digits_in_fortran_77() {
    Caller::new("recurrences.f")
        .linking("ibeta_mp")
        .run_silently();
}

#[test]
fn the_companion_has_the_routines_of_1983() {
    Caller::new("companion.f90")
        .linking("ibeta_mp")
        .run_silently();
}

#[test]
fn the_host_state_tests_reach_every_export() {
    let calls = ["every_export.c", "catalogue_calls.inc", "statuses.c"]
        .map(|name| read_to_string(source(name)).unwrap());
    // The other spellings only pass their arguments on.
    let is_respelled = |name: &str| name.ends_with("__") || name.starts_with(char::is_uppercase);
    for name in exports().iter().filter(|name| !is_respelled(name)) {
        assert!(
            calls.concat().contains(&format!("{name}(")),
            "{name} is not called"
        );
    }
}
