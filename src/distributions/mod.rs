// Generated from catalogue.toml by `make generate`. Do not edit.

//! A file for each distribution: its domain, its edges, and how it reduces to the beta or the
//! gamma function on each rung.

#[cfg(test)]
mod audit;
pub(crate) mod beta;
pub(crate) mod binomial;
pub(crate) mod chisq;
pub(crate) mod f;
pub(crate) mod gamma;
pub(crate) mod negative_binomial;
pub(crate) mod negative_binomial_mean;
pub(crate) mod noncentral_beta;
pub(crate) mod noncentral_chisq;
pub(crate) mod noncentral_f;
pub(crate) mod noncentral_student;
pub(crate) mod poisson;
pub(crate) mod shapes;
pub(crate) mod student;
