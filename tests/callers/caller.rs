//! Builds a caller against the libraries that cargo has just made, and runs it.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

const WARNINGS: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

/// Cargo leaves the libraries beside the test's executable.
pub fn library(name: &str) -> PathBuf {
    std::env::current_exe().unwrap().with_file_name(name)
}

pub fn source(name: &str) -> PathBuf {
    Path::new(ROOT).join("tests/callers").join(name)
}

pub struct Printed {
    pub stdout: String,
    pub stderr: String,
}

/// Runs a command that must succeed.
pub fn succeed(command: &mut Command) -> Printed {
    // Cargo's search path may hold an older build of the library.
    let started = command
        .current_dir(ROOT)
        .env_remove("LD_LIBRARY_PATH")
        .output();
    let Output {
        status,
        stdout,
        stderr,
    } = started.unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program()));
    let [stdout, stderr] =
        [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(status.success(), "{command:?}: {status}\n{stdout}{stderr}");
    Printed { stdout, stderr }
}

fn compiler(source: &Path) -> Command {
    let (program, flags): (_, &[&str]) = match source.extension().and_then(|ending| ending.to_str())
    {
        Some("c") => ("cc", &["-std=gnu11", "-pedantic", "-O1"]),
        Some("cpp") => ("c++", &["-std=c++11", "-pedantic"]),
        _ => ("gfortran", &[]),
    };
    let mut command = Command::new(program);
    command.args(flags).args(WARNINGS).args(["-g", "-Iinclude"]);
    command
}

/// A program in this folder, and how to build it.
pub struct Caller {
    main: PathBuf,
    folder: PathBuf,
    flags: Vec<String>,
    objects: Vec<PathBuf>,
    suits_valgrind: bool,
}

impl Caller {
    /// `variant` tells apart the builds of one source.
    pub fn variant(main: &str, variant: &str, flags: &[&str]) -> Self {
        let folder = library("callers").join(format!("{main}-{variant}"));
        std::fs::create_dir_all(&folder).unwrap();
        Self {
            main: source(main),
            folder,
            flags: flags.iter().map(ToString::to_string).collect(),
            objects: Vec::new(),
            suits_valgrind: true,
        }
    }

    pub fn new(main: &str) -> Self {
        Self::variant(main, "plain", &[])
    }

    /// Links in a C file, given by its path from the root.
    pub fn with(mut self, path: &str) -> Self {
        let path = Path::new(path);
        let object = self
            .folder
            .join(path.file_name().unwrap())
            .with_extension("o");
        succeed(compiler(path).arg("-c").arg(path).arg("-o").arg(&object));
        self.objects.push(object);
        self
    }

    /// Valgrind's processor has no traps, flushing or directed rounding.
    pub fn needing_real_hardware(mut self) -> Self {
        self.suits_valgrind = false;
        self
    }

    fn link(&self, library_name: &str) -> PathBuf {
        let program = self.folder.join(library_name.replace('.', "-"));
        let mut command = compiler(&self.main);
        command
            .args(&self.flags)
            .arg(&self.main)
            .args(&self.objects);
        // The shared library has no soname, so the program finds it by this path.
        command
            .arg(library(library_name))
            .args(["-lm", "-lpthread", "-ldl"]);
        succeed(command.arg("-o").arg(&program));
        program
    }

    /// Runs the program against each library, and under valgrind if `IBETA_VALGRIND` is set.
    pub fn run(&self) -> Printed {
        let [shared, fixed] = ["libibeta.so", "libibeta.a"].map(|name| self.link(name));
        let printed = succeed(&mut Command::new(&shared));
        let again = succeed(&mut Command::new(fixed));
        assert_eq!(
            (&printed.stdout, &printed.stderr),
            (&again.stdout, &again.stderr)
        );
        if self.suits_valgrind
            && std::env::var_os("IBETA_VALGRIND").is_some_and(|value| !value.is_empty())
        {
            let suppressions = format!("--suppressions={}", source("valgrind.supp").display());
            let mut valgrind = Command::new("valgrind");
            valgrind.args([
                "--quiet",
                "--error-exitcode=99",
                "--leak-check=full",
                &suppressions,
            ]);
            succeed(valgrind.arg(shared).env("UNDER_VALGRIND", "1"));
        }
        printed
    }

    /// The same, for a program that must print nothing to stderr. Returns its stdout.
    pub fn run_silently(&self) -> String {
        let printed = self.run();
        assert_eq!(printed.stderr, "");
        printed.stdout
    }
}
