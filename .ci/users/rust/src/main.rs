//! A user's program, which has the crate as a git dependency.

use ibeta::{Error, Options};

fn main() -> Result<(), Error> {
    assert_eq!(ibeta::cdf(2.0, 3.0, 0.5, Options::new())?, 0.6875);
    assert_eq!(
        ibeta::quantile(2.0, 3.0, 0.3125, Options::new().upper(true))?,
        0.5
    );
    assert!(ibeta::cdf(-1.0, 3.0, 0.5, Options::new()).is_err());
    Ok(())
}
