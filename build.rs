//! Compiles the floating-point guard, which must be C: Rust code may not run in any state but the default.

fn main() {
    println!("cargo::rerun-if-changed=src/ffi/guard.c");
    cc::Build::new()
        .file("src/ffi/guard.c")
        // The guard lies on the path of every call, in debug builds too.
        .opt_level(2)
        .compile("ibeta_guard");
}
