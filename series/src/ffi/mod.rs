//! Dasenbrock's routines for Fortran, and the same for C. `include/ibeta_series.h` declares them.

mod arguments;
mod output;
mod routines;
mod status;
mod store;
mod terms;
