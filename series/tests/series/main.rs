//! Tests of the Rust type, and of the libraries from Fortran and C.

#[cfg(unix)]
mod callers;
mod forms;
mod laws;
mod limits;
#[cfg(unix)]
mod report;
mod samples;
mod values;
