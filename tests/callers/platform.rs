//! The libraries under test, and the tools that build programs for them and run those.
//!
//! `make check` names them in the environment, for any platform. Under `cargo test`, make is asked
//! for the libraries, from the archive that cargo has just built.

use std::env;
use std::ffi::OsStr;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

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
        [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).replace("\r\n", "\n"));
    assert!(status.success(), "{command:?}: {status}\n{stdout}{stderr}");
    Printed { stdout, stderr }
}

/// The words of an environment variable, or else of its default.
pub fn words(variable: &str, default: &str) -> Vec<String> {
    let text = env::var(variable).unwrap_or_else(|_| default.into());
    text.split_whitespace().map(String::from).collect()
}

pub fn tool(variable: &str, default: &str) -> Command {
    let words = words(variable, default);
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    command
}

fn ask_compiler(option: &str) -> String {
    let answer = succeed(tool("CC", "cc").arg(option)).stdout;
    answer.trim().into()
}

/// The C compiler's own `nm`, `ar` or `objcopy`.
pub fn binary_tool(name: &str) -> Command {
    Command::new(ask_compiler(&format!("-print-prog-name={name}")))
}

static MACHINE: LazyLock<String> = LazyLock::new(|| ask_compiler("-dumpmachine"));

pub fn is_windows() -> bool {
    MACHINE.contains("-mingw")
}

pub fn is_x86() -> bool {
    MACHINE.starts_with("x86_64")
}

pub fn is_macos() -> bool {
    MACHINE.contains("-apple-")
}

/// A file that cargo made. It leaves them beside the test's executable.
pub fn from_cargo(name: &str) -> PathBuf {
    match env::var_os("IBETA_CARGO_OUTPUT") {
        Some(folder) => Path::new(&folder).join(name),
        None => env::current_exe().unwrap().with_file_name(name),
    }
}

fn make_libraries() -> PathBuf {
    let build = from_cargo("made");
    // Some test runners give each test a process.
    let turn = File::create(from_cargo("made.lock")).unwrap();
    turn.lock().unwrap();
    let mut make = Command::new("make");
    make.env_remove("MAKEFLAGS")
        .args(["--jobs=2", "libraries", "CRATE_SOURCES="])
        .arg(format!("RAW_LIB={}", from_cargo("libibeta.a").display()))
        .arg(format!(
            "BUILD={}",
            build.strip_prefix(ROOT).unwrap_or(&build).display()
        ));
    succeed(&mut make);
    build
}

/// Make's folder, with the libraries in `lib`.
pub static BUILD: LazyLock<PathBuf> =
    LazyLock::new(|| env::var_os("IBETA_BUILD").map_or_else(make_libraries, PathBuf::from));

pub fn archive(name: &str) -> PathBuf {
    BUILD.join(format!("lib/lib{name}.a"))
}

/// The link's options for shared libraries, or for archives where there is no other kind.
pub fn link_shared(names: &[&str]) -> Vec<String> {
    let folder = BUILD.join("lib");
    let search = ["-L", "-Wl,-rpath,"].map(|option| format!("{option}{}", folder.display()));
    let libraries = names.iter().map(|name| format!("-l{name}"));
    search.into_iter().chain(libraries).collect()
}

pub fn link_static(archives: impl IntoIterator<Item = PathBuf>) -> Vec<String> {
    let paths = archives.into_iter().map(|path| path.display().to_string());
    let system = words("IBETA_SYSTEM_LIBS", "-lpthread -ldl -lrt -lutil -lm");
    paths.chain(system).collect()
}

/// The command that runs a program of the platform.
pub fn launch(program: impl AsRef<OsStr>) -> Command {
    let mut command = tool("EMULATOR", "env");
    // Windows has no run paths.
    for (variable, separator) in [
        ("WINEPATH", ';'),
        ("PATH", if cfg!(windows) { ';' } else { ':' }),
    ] {
        let rest = env::var(variable).unwrap_or_default();
        command.env(
            variable,
            format!("{}{separator}{rest}", BUILD.join("lib").display()),
        );
    }
    command.arg(program);
    command
}
