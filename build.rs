//! Compiles the floating-point guard, which must be C: Rust code may not run in any state but the default.

use std::env;
use std::path::Path;

const GUARD: &str = "src/ffi/guard.c";

fn main() {
    println!("cargo::rerun-if-changed={GUARD}");
    if env::var("CARGO_CFG_TARGET_POINTER_WIDTH").is_ok_and(|bits| bits != "64") {
        println!("cargo::error=ibeta needs a 64-bit target: its arithmetic is on 64-bit limbs");
        return;
    }

    let mut build = cc::Build::new();
    // The guard lies on the path of every call, in debug builds too.
    let compiler = build.opt_level(2).get_compiler();
    if compiler.is_like_msvc() {
        build.file(GUARD);
    } else {
        // With -flto in CFLAGS the object would hold no code that Rust's linker can read. The
        // remedy must follow CFLAGS, and `cc` would put it before them.
        let object = Path::new(&env::var_os("OUT_DIR").expect("set by cargo")).join("guard.o");
        let mut command = compiler.to_command();
        command.args(["-fno-lto", "-c", GUARD, "-o"]).arg(&object);
        match command.status() {
            Ok(status) if status.success() => build.object(object),
            Ok(status) => return println!("cargo::error={command:?} failed: {status}"),
            Err(error) => {
                return println!("cargo::error=ibeta needs a C compiler: {command:?}: {error}");
            }
        };
    }
    build.compile("ibeta_guard");
}
