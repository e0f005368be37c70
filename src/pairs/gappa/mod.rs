//! Has Gappa prove the bounds of the straight-line code, from a record of that very code
//! (`docs/proofs/machine-checked.md`). `make gappa` runs these tests.

mod coarse_log;
mod exp;
mod expansion;
pub(crate) mod log;
mod notation;
mod operations;
mod real;
mod recorded;
mod script;
pub(crate) mod stirling;

use std::fmt::Debug;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use super::{Dd, UNIT};
pub(crate) use real::Real;
use real::TAPE;
use recorded::RECORDER;
pub(crate) use recorded::{Case, Recorded};
use script::Script;

pub(crate) type Pair = Dd<Recorded>;

/// The relative error of a pair that is nearest to its number, as in the tables.
pub(crate) const TABLE_ERROR: f64 = UNIT * UNIT;

pub(crate) const SIGNS: [f64; 2] = [1.0, -1.0];

/// That the first number's magnitude is at most the second.
pub(crate) type Claim = (Real, Real);

impl Pair {
    /// Any pair with this leading part, and a spill of at most so many u.
    pub fn led_by(hi: Real, spill: f64) -> Self {
        Self::new(Recorded(hi), Recorded(hi * Real::noise(spill * UNIT)))
    }

    pub fn exact(self) -> Real {
        self.hi.0 + self.lo.0
    }

    /// The magnitudes keep the square of the low part from being multiplied out.
    pub fn exact_square(self) -> Real {
        self.hi.0 * (self.exact() + self.lo.0) + self.lo.0.abs().power(2)
    }

    /// Puts another pair in this one's place in all that has been recorded.
    pub fn cut(self, other: Self) {
        self.hi.0.cut(other.hi.0);
        self.lo.0.cut(other.lo.0);
    }
}

/// What one script proves of a pair and the next takes as given. Both are relative to the true value.
#[derive(Clone, Copy)]
pub(crate) struct Accuracy {
    pub error: f64,
    /// The size of the low part, in units of u.
    pub spill: f64,
}

impl Accuracy {
    pub fn claims(self, pair: Pair, truth: Real) -> Vec<Claim> {
        vec![
            (pair.exact() - truth, truth.abs() * self.error),
            (pair.lo.0, truth.abs() * (self.spill * UNIT)),
        ]
    }

    /// Any pair that is so near to this number.
    pub fn pair(self, truth: Real) -> Pair {
        let [error, lo] = [self.error, self.spill * UNIT].map(|size| truth * Real::noise(size));
        Dd::new(Recorded(truth + (error - lo)), Recorded(lo))
    }

    /// Any such pair with this leading part, and its true value.
    pub fn led_by(self, hi: Real) -> (Pair, Real) {
        // Measured against the pair, both are a little larger.
        let pair = Pair::led_by(hi, self.spill * 1.001);
        (pair, pair.exact().roughly(self.error * 1.001))
    }
}

impl Case {
    /// Holds for all that is recorded from here on.
    pub fn assume(self) {
        RECORDER.with_borrow_mut(|recorder| recorder.case = self);
    }
}

/// What the recorded code last rounded to a multiple, by adding a shift and taking it off.
pub(crate) fn nearest_multiple() -> Recorded {
    let multiple = RECORDER.with_borrow(|recorder| recorder.nearest_multiple);
    Recorded(multiple.expect("the code has rounded to a multiple"))
}

/// All that Gappa objects to: nothing if it has proven the script and checked its hints.
fn objections(script: &str) -> String {
    let mut gappa = Command::new("gappa")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("gappa is installed");
    let mut input = gappa.stdin.take().expect("it has a pipe");
    input.write_all(script.as_bytes()).expect("gappa reads");
    drop(input);
    let output = gappa.wait_with_output().expect("gappa ends");
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let is_objection = |line: &&str| !line.starts_with("Warning: renaming identifier");
    let mut text: String = printed.split_inclusive('\n').filter(is_objection).collect();
    if !output.status.success() {
        text += &output.status.to_string();
    }
    text
}

fn script(claims: &[Claim], share: f64) -> String {
    let mut script = Script::default();
    for &(error, bound) in claims {
        script.claim(error, bound, share);
    }
    script.finished()
}

/// Fails unless Gappa proves the claims that the work makes in each case, on a fresh tape.
///
/// It must also refuse the very first claim with its bound divided by `slack`, which shows that the
/// hypotheses do not prove just anything.
pub(crate) fn prove<C: Copy + Debug>(
    subject: &str,
    slack: f64,
    cases: impl IntoIterator<Item = C>,
    work: impl Fn(C) -> Vec<Claim>,
) {
    for (index, case) in cases.into_iter().enumerate() {
        TAPE.take();
        RECORDER.take();
        let (name, claims) = (format!("{subject}-{index}"), work(case));
        let text = script(&claims, 1.0);
        if let Some(folder) = std::env::var_os("IBETA_GAPPA_SCRIPTS") {
            let file = Path::new(&folder).join(format!("{name}.g"));
            std::fs::write(file, &text).expect("IBETA_GAPPA_SCRIPTS names a folder");
        }
        let unproven = objections(&text);
        assert!(unproven.is_empty(), "{name}, for {case:?}: {unproven}");
        if index == 0 {
            let shrunken = objections(&script(&claims[..1], 1.0 / slack));
            let is_refused = shrunken.starts_with("Error: some properties were not satisfied");
            assert!(is_refused, "{name}, {slack} times smaller: {shrunken}");
        }
    }
}
