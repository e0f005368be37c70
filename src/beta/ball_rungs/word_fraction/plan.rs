//! How deep the word fraction starts, how many limbs each step takes, and the error that results.
//!
//! The steps from level `k` down map every positive `W / U` into one interval at level 0. Going
//! down in doubles, this follows its *width* (docs/proofs/beta.md, "The word fraction"). The
//! deepest steps matter so little that they run in doubles too.

use smallvec::SmallVec;

use super::words::Words;
use crate::arith::limb_count;

/// Over 2^24 steps the doubles stay within 2^-21 of their values, which this covers.
const SAFETY: f64 = 1.001;
const MOST_STEPS: u32 = 1 << 24;
/// What grows from step to step is scaled back once it passes this.
const LARGE: f64 = pow2(700);
/// A step in doubles moves `W / U` by less than this much of itself.
const STEP_ERROR: f64 = pow2(-46);

const fn pow2(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The steps in doubles.
struct Steps {
    /// `lambda + 1 + y`.
    first: f64,
    p: f64,
    x: f64,
    y: f64,
    sx: f64,
    /// `|q - k|` is at most its double plus `q_error`.
    q: f64,
    q_error: f64,
}

impl Steps {
    /// The coefficients of `U` and `W` in `U'`, those in `W'`, and at least their determinant's size.
    #[inline(always)]
    fn matrix(&self, k: f64) -> ([[f64; 2]; 2], f64) {
        let Self { p, x, y, .. } = *self;
        let (f, g) = (self.first + (k - 1.0) * (1.0 + y), p * y + k * (2.0 * y));
        let (a, l) = (p + (k - 1.0), k * (self.sx + (k - 1.0) * x));
        let gap = ((self.q - k).abs() + self.q_error) * x;
        ([[a * f + k * g, a + k], [l * g, l]], l * a * gap)
    }

    /// `W / U` at level `to >= 1`, from `W = 0` at level `from`.
    fn descend(&self, mut from: f64, to: f64) -> f64 {
        let mut quotient = 0.0;
        while from > to {
            let (mut u, mut w) = (1.0, quotient);
            while from > to && u < LARGE {
                let ([of_u, of_w], _) = self.matrix(from);
                (u, w) = (of_u[0] * u + of_u[1] * w, of_w[0] * u + of_w[1] * w);
                from -= 1.0;
            }
            quotient = w / u;
        }
        quotient
    }
}

/// The steps from level `k` down, which make `U` at level 0 a multiple of `c U + d W`.
struct Composite {
    k: f64,
    form: [f64; 2],
    width: f64,
    /// The sum of the widths that it has left behind.
    passed: f64,
}

impl Composite {
    /// Takes in more steps, from a level above 0, until the width is at most `floor`. `None` if that
    /// is past level `most`, or if a double leaves its range.
    #[inline(never)]
    fn deepen(&mut self, steps: &Steps, floor: f64, most: f64) -> Option<()> {
        while self.width > floor {
            let (mut k, mut passed, mut width) = (self.k, self.passed, self.width);
            let [mut c, mut d] = self.form;
            let mut determinant = width * (c * d);
            let factor = loop {
                (k, passed) = (k + 1.0, passed + width);
                let ([of_u, of_w], factor) = steps.matrix(k);
                (c, d) = (c * of_u[0] + d * of_w[0], c * of_u[1] + d * of_w[1]);
                determinant *= factor;
                width = determinant / (c * d);
                if !(determinant > floor * (c * d) && c * d < LARGE) {
                    break factor;
                }
            };
            let sound = width.is_normal() && determinant.is_normal();
            if k > most || !(sound || (factor == 0.0 && width == 0.0)) {
                return None;
            }
            let scale = if c * d < LARGE { 1.0 } else { 1.0 / c };
            let form = [c * scale, d * scale];
            *self = Self {
                k,
                form,
                width,
                passed,
            };
        }
        Some(())
    }
}

pub(super) struct Plan {
    /// The highest level of each run of steps on limbs, in rising order. The deepest run takes two
    /// limbs, and each run before it in this list one more.
    pub(super) runs: SmallVec<[u32; 24]>,
    /// `W / U` at the highest level of the deepest run.
    pub(super) start: f64,
    /// What these add to `W / U` at level 0, in units of `2^-bits`: the cuts, the steps in doubles,
    /// and the start from `W = 0`.
    pub(super) cuts: f64,
    pub(super) doubles: f64,
    pub(super) truncation: f64,
}

impl Plan {
    /// A plan for about `bits` bits of the ratio, unless the fraction is too long. `count` units
    /// have passed from `q` to `p`, and `first` is then `lambda + 1 + y`.
    pub(super) fn new(words: &Words, count: u32, first: f64, bits: u32) -> Option<Self> {
        let [p, q, x, y] = words.doubles;
        let (sx, p) = ((p + q) * x, p + f64::from(count));
        // At a whole q the width is zero, and the fraction ends.
        let (q, q_error) = match (q + 0.5) as u32 {
            whole if words.q_is(whole) => (f64::from(whole - count), 0.0),
            _ => (q - f64::from(count), q * pow2(-48)),
        };
        let steps = Steps {
            first,
            p,
            x,
            y,
            sx,
            q,
            q_error,
        };
        let most = f64::from(MOST_STEPS.min(8 * (bits + 64)));

        // Widths count in units of `tolerance 2^(64 (limbs - 2) - bits)`.
        let mut limbs = limb_count(bits) + 2;
        let ([form, other], determinant) = steps.matrix(1.0);
        let least = (other[0] / form[0]).min(other[1] / form[1]);
        let tolerance = (first - 1.0 - y + least).max(0.25 * (p * y).min(1.0)) / limbs as f64;
        let unit = tolerance * pow2(64 * (limbs as i32 - 2) - bits as i32);
        let mut composite = Composite {
            k: 1.0,
            form,
            width: determinant / (form[0] * form[1]) / unit,
            passed: 0.0,
        };
        let mut runs = SmallVec::new();
        while limbs > 2 {
            composite.deepen(&steps, 0.5, most)?;
            if composite.k > 1.0 {
                runs.push(composite.k as u32 - 1);
            }
            (limbs, composite.width) = (limbs - 1, composite.width * pow2(64));
        }
        composite.deepen(&steps, 1.0 / STEP_ERROR, most)?;
        let (highest, cuts) = (composite.k, std::mem::take(&mut composite.passed));
        runs.push(highest as u32);
        composite.deepen(&steps, 0.5, most)?;
        let bound = |widths: f64| SAFETY * tolerance * widths;
        Some(Self {
            runs,
            start: steps.descend(composite.k, highest),
            cuts: bound(1.25 * pow2(-64) * cuts),
            doubles: bound(0.25 * STEP_ERROR * composite.passed),
            truncation: bound(composite.width),
        })
    }
}
