//! Fortran and C programs, linked with the shared library that cargo has just built.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

const STRICT: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

pub fn source(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn scratch() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("series");
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// Cargo leaves the libraries beside the test's executable.
fn library_folder() -> PathBuf {
    std::env::current_exe()
        .unwrap()
        .parent()
        .unwrap()
        .to_owned()
}

fn succeed(command: &mut Command) -> String {
    let output = command
        .output()
        .unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [printed, complaints] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert!(
        output.status.success() && complaints.is_empty(),
        "{command:?}: {}\n{printed}{complaints}",
        output.status
    );
    printed
}

pub struct Program(PathBuf);

impl Program {
    fn build(compiler: &str, source: &Path, options: &[&str]) -> Self {
        let name = source.file_name().unwrap().display();
        let program = scratch().join(format!("{name}{}.exe", options.concat()));
        let mut command = Command::new(compiler);
        command
            .current_dir(scratch())
            .args(STRICT)
            .args(options)
            .arg(source);
        command
            .arg("-I")
            .arg(self::source("include"))
            .arg("-I.")
            .arg("-o")
            .arg(&program);
        succeed(
            command
                .arg("-L")
                .arg(library_folder())
                .arg("-libeta_series"),
        );
        Self(program)
    }

    pub fn fortran(source: &Path, options: &[&str]) -> Self {
        Self::build("gfortran", source, options)
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.0);
        for variable in ["LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"] {
            command.env(variable, library_folder());
        }
        command
    }

    /// What it prints, which must be the same in a pipe and in a file: run-time libraries buffer them differently.
    pub fn run(&self) -> String {
        let (piped, path) = (succeed(&mut self.command()), self.0.with_extension("out"));
        succeed(self.command().stdout(File::create(&path).unwrap()));
        assert!(
            fs::read_to_string(path).unwrap() == piped,
            "a file gets other text than a pipe"
        );
        piped
    }
}

#[test]
fn every_routine_works_from_fortran() {
    let traps = "-ffpe-trap=invalid,zero,overflow,underflow";
    let program = Program::fortran(&source("tests/programs/routines.f90"), &[traps]);
    assert_eq!(program.run(), "done\n");
}

#[test]
fn the_header_serves_c_and_cpp() {
    for (compiler, language) in [("cc", "-xc"), ("c++", "-xc++")] {
        let program = Program::build(
            compiler,
            &source("tests/programs/caller.c"),
            &[language, "-pthread"],
        );
        assert_eq!(program.run(), "before\n     &+4000.D0*X1\nafter\n");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_library_exports_what_the_header_declares() {
    use std::collections::BTreeSet;

    let header = fs::read_to_string(source("include/ibeta_series.h")).unwrap();
    let declarations = header.lines().filter(|line| line.ends_with(");"));
    let declared: BTreeSet<_> = declarations
        .map(|line| {
            line.split('(')
                .next()
                .unwrap()
                .rsplit([' ', '*'])
                .next()
                .unwrap()
        })
        .collect();
    let library = library_folder().join("libibeta_series.so");
    let listing = succeed(
        Command::new("nm")
            .args(["-D", "--defined-only"])
            .arg(library),
    );
    let exported: BTreeSet<_> = listing
        .lines()
        .filter_map(|line| line.rsplit(' ').next())
        .collect();
    assert_eq!(declared, exported);
}

#[test]
fn what_out_prints_compiles_in_both_source_forms() {
    let text = Program::fortran(&source("tests/programs/printer.f90"), &[]).run();
    for name in ["printed.f", "printed.f90"] {
        let path = scratch().join(name);
        fs::write(&path, &text).unwrap();
        // Without optimization GCC is slow to find registers for a long expression.
        assert_eq!(Program::fortran(&path, &["-O1"]).run(), "T\n".repeat(7));
    }
}
