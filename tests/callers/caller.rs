//! Builds a program against the libraries, and runs it.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::platform::*;

const WARNINGS: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

pub fn source(name: &str) -> PathBuf {
    Path::new(ROOT).join("tests/callers").join(name)
}

pub fn exports() -> Vec<String> {
    let listed = read_to_string(source("exports.txt")).unwrap();
    listed.lines().map(String::from).collect()
}

pub fn compiler(source: &Path) -> Command {
    let (mut command, flags): (_, &[&str]) = match source.extension().and_then(|end| end.to_str()) {
        Some("c") => (tool("CC", "cc"), &["-std=gnu11", "-pedantic", "-O1"]),
        Some("cpp") => (tool("CXX", "c++"), &["-std=c++11", "-pedantic"]),
        _ => (tool("FC", "gfortran"), &[]),
    };
    command.args(flags).args(WARNINGS).args(["-g", "-Iinclude"]);
    command
}

/// A program in this folder, and how to build it.
pub struct Caller {
    main: PathBuf,
    pub folder: PathBuf,
    flags: Vec<String>,
    objects: Vec<PathBuf>,
    libraries: Vec<&'static str>,
    suits_valgrind: bool,
}

impl Caller {
    /// `variant` tells apart the builds of one source.
    pub fn variant(main: &str, variant: &str, flags: &[&str]) -> Self {
        let folder = BUILD.join(format!("callers/{main}-{variant}"));
        std::fs::create_dir_all(&folder).unwrap();
        let caller = Self {
            main: source(main),
            folder,
            flags: flags.iter().map(ToString::to_string).collect(),
            objects: Vec::new(),
            libraries: vec!["ibeta"],
            suits_valgrind: true,
        };
        caller.compile(&source(main), flags)
    }

    pub fn new(main: &str) -> Self {
        Self::variant(main, "plain", &[])
    }

    /// Links in another file, given by its path from the root.
    pub fn compile(mut self, path: &Path, flags: &[&str]) -> Self {
        let name = path.file_name().unwrap();
        let object = self.folder.join(name).with_extension("o");
        succeed(
            compiler(path)
                .args(flags)
                .arg("-c")
                .arg(path)
                .arg("-o")
                .arg(&object),
        );
        self.objects.push(object);
        self
    }

    pub fn with(self, path: &str) -> Self {
        self.compile(Path::new(path), &[])
    }

    /// Links in an object, or an archive that comes before ours.
    pub fn with_built(mut self, path: PathBuf) -> Self {
        self.objects.push(path);
        self
    }

    /// Puts one of our libraries before libibeta.
    pub fn linking(mut self, library: &'static str) -> Self {
        self.libraries.insert(0, library);
        self
    }

    /// Has the program call our routines by upper-case names, which gfortran has no option for.
    pub fn in_upper_case(self) -> Self {
        let undefined = succeed(binary_tool("nm").arg("-u").arg(&self.objects[0])).stdout;
        let mut objcopy = binary_tool("objcopy");
        for name in undefined
            .split_whitespace()
            .filter_map(|name| name.strip_suffix('_'))
        {
            if !name.starts_with('_') {
                objcopy.arg(format!("--redefine-sym={name}_={}", name.to_uppercase()));
            }
        }
        assert!(objcopy.get_args().len() > 0);
        succeed(objcopy.arg(&self.objects[0]));
        self
    }

    /// Valgrind's processor has no traps, flushing or directed rounding.
    pub fn needing_real_hardware(mut self) -> Self {
        self.suits_valgrind = false;
        self
    }

    pub fn link(&self, name: &str, libraries: &[String]) -> PathBuf {
        let ending = if is_windows() { "exe" } else { "" };
        let program = self.folder.join(name).with_extension(ending);
        let mut command = compiler(&self.main);
        command
            .args(&self.flags)
            .args(&self.objects)
            .args(libraries);
        succeed(command.args(["-lm", "-lpthread", "-o"]).arg(&program));
        program
    }

    /// Runs the program against each kind of library, and under valgrind if `IBETA_VALGRIND` is set.
    pub fn run(&self) -> Printed {
        let shared = self.link("shared", &link_shared(&self.libraries));
        let archives = self.libraries.iter().map(|name| archive(name));
        let fixed = self.link("static", &link_static(archives));
        let printed = succeed(&mut launch(&shared));
        let again = succeed(&mut launch(fixed));
        assert_eq!(
            (&printed.stdout, &printed.stderr),
            (&again.stdout, &again.stderr)
        );
        if self.suits_valgrind && !words("IBETA_VALGRIND", "").is_empty() {
            let suppressions = format!("--suppressions={}", source("valgrind.supp").display());
            let mut valgrind = Command::new("valgrind");
            valgrind.args([
                "--quiet",
                "--error-exitcode=99",
                "--leak-check=full",
                &suppressions,
            ]);
            // Valgrind runs one thread at a time, so one that spins holds up the rest.
            valgrind.env("OMP_WAIT_POLICY", "passive");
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
