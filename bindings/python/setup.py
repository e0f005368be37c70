"""Builds the Rust crate, and links it into the extension. An sdist carries the crate in its folder `crate`."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
from pathlib import Path

import numpy as np
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CRATE = HERE / "crate" if (HERE / "crate").is_dir() else HERE.parents[1]
# One wheel serves every later Python, but a free-threaded one has no stable ABI.
STABLE_ABI = not sysconfig.get_config_var("Py_GIL_DISABLED")

# Cargo's archive defines thousands of names, of which the extension must export none.
if sys.platform == "win32":
    ARCHIVE, COMPILE, LINK = "ibeta.lib", ["/std:c11"], []
    SYSTEM_LIBRARIES = ["synchronization", "ntdll", "userenv", "ws2_32", "dbghelp", "advapi32"]
else:
    ARCHIVE, COMPILE = "libibeta.a", ["-std=c11", "-O2", "-fvisibility=hidden", "-fno-fast-math", "-ffp-contract=off"]
    if sys.platform == "darwin":
        LINK, SYSTEM_LIBRARIES = ["-Wl,-exported_symbol,_PyInit__core,-dead_strip,-S"], []
    else:
        LINK, SYSTEM_LIBRARIES = ["-Wl,--exclude-libs,ALL,--gc-sections,-S"], ["m", "pthread", "dl", "rt"]


def cargo(*arguments: str | Path) -> None:
    # An environment that a desktop started often lacks rustup's folder in its PATH.
    program = os.environ.get("CARGO") or shutil.which("cargo") or shutil.which("cargo", path=Path.home() / ".cargo/bin")
    if not program:
        sys.exit("error: building ibeta needs cargo. Install Rust from https://rustup.rs and try again.")
    if subprocess.run([program, *arguments], cwd=CRATE, check=False).returncode != 0:
        sys.exit(f"error: `cargo {arguments[0]}` failed, for the reason above.")


def static_library() -> Path:
    if named := os.environ.get("IBETA_STATIC_LIBRARY"):
        if not Path(named).is_absolute() or not Path(named).is_file():
            sys.exit(f"error: IBETA_STATIC_LIBRARY is {named!r}, which is not the absolute path of a file.")
        return Path(named)
    # This is the Makefile's command, so either finds the other's work done.
    target = CRATE / os.environ.get("CARGO_TARGET_DIR", "target")
    cargo("build", "--release", "--locked", "--lib", "--target-dir", target)
    return target / os.environ.get("CARGO_BUILD_TARGET", "") / "release" / ARCHIVE


class BuildWithCrate(build_ext):
    def build_extension(self, ext: Extension) -> None:
        ext.extra_objects = [str(static_library())]
        self.force = True
        super().build_extension(ext)


class SdistWithCrate(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        with tempfile.TemporaryDirectory() as folder:
            cargo("package", "--package", "ibeta", "--no-verify", "--allow-dirty", "--quiet", "--target-dir", folder)
            (packed,) = Path(folder, "package").glob("*.crate")
            with tarfile.open(packed) as archive:
                archive.extractall(folder, filter="data")
            shutil.move(Path(folder, packed.stem), Path(base_dir, "crate"))


core = Extension(
    "ibeta._core",
    sources=sorted(f"native/{source.name}" for source in HERE.glob("native/*.c")),
    include_dirs=[str(CRATE / "include"), np.get_include()],
    define_macros=[("Py_LIMITED_API", "0x030a0000")] if STABLE_ABI else [],
    py_limited_api=STABLE_ABI,
    libraries=SYSTEM_LIBRARIES,
    extra_compile_args=COMPILE,
    extra_link_args=LINK,
)
setup(
    ext_modules=[core],
    cmdclass={"build_ext": BuildWithCrate, "sdist": SdistWithCrate},
    options={"bdist_wheel": {"py_limited_api": "cp310"}} if STABLE_ABI else {},
)
