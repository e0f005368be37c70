//! What a noncentral distribution must say of itself.

use super::ball_rungs::Central;
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::tail::Tail;
use crate::function::Function;
use crate::numbers::domain::{End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::Machine;
use crate::solving::ball_rungs::Range;
use crate::{Error, Options};

/// Where the ball rungs look for a root: see [`Equation`](crate::solving::ball_rungs::Equation).
pub(crate) struct Unknown {
    pub(crate) range: Range,
    pub(crate) guess: Exact,
    pub(crate) variance: Exact,
}

impl Unknown {
    /// The point of one mixture with the shapes a and b, which is z over `unit`.
    pub(crate) fn point(
        range: Range,
        a: &Exact,
        b: Option<&Exact>,
        ncp: &Exact,
        unit: &Exact,
    ) -> Self {
        let z = a.add(&ncp.mul_2exp(-1));
        let variance = z.recip().add(&b.map_or(Exact::ZERO, Exact::recip));
        Self {
            range,
            guess: z.div(unit),
            variance,
        }
    }

    /// The ncp of one mixture.
    pub(crate) fn ncp(Central { a, b, z }: &Central) -> Self {
        let guess = z.sub(a).mul_2exp(1).max(Exact::ONE);
        let of_b = b.as_ref().map_or(Exact::ZERO, Exact::recip);
        let variance = z
            .mul_2exp(3)
            .add(&Exact::ONE)
            .div(&guess.mul(&guess))
            .add(&of_b);
        Self {
            range: Range::NotNegative,
            guess,
            variance,
        }
    }
}

/// The `N` arguments of each method are the parameters of the central distribution, then ncp, then
/// a point. The central functions have the `M` that remain without ncp.
///
/// A method that looks for one argument ignores it. On the first rung the arguments may be any
/// bits. Elsewhere they have been checked, and ncp changes the distribution.
pub(crate) trait Law<const N: usize, const M: usize>: 'static {
    type Pdf: Function<M>;
    type Cdf: Function<M>;
    type Quantile: Function<M>;

    const POINT: &str;

    /// Whether the point and ncp may be negative.
    const IS_SIGNED: bool = false;

    /// The greatest magnitude of ncp, and the sentence that says so.
    const LIMIT: (f64, &str) = (1e12, "must be at most 1e12");

    /// Checks the central parameters, and says if they leave ncp no effect.
    fn ignores_ncp<T: Real>(arguments: [&T; N]) -> Result<bool, Error>;

    /// Checks the point, and says if the lower tail there is 0 or 1.
    fn tail_edge<T: Real>(arguments: [&T; N]) -> Result<Option<End>, Error>;

    /// The point is a number.
    fn density_edge<T: Real>(arguments: [&T; N]) -> Option<Height>;

    /// This end of the support.
    fn end<T: Real>(end: End) -> T;

    fn density<V: Machine>(arguments: [V; N], care: V) -> Enclosure<V>;

    /// A tail from which the other follows closely too.
    fn tail<V: Machine>(arguments: [V; N], care: V) -> Tail<V>;

    /// The rounded point at which the tails are those of the target, or NaN.
    fn quantile<V: Machine>(arguments: [V; N], target: &Target<V>, options: Options, care: V) -> V;

    /// The same for ncp.
    fn solve<V: Machine>(arguments: [V; N], target: &Target<V>, options: Options, care: V) -> V;

    fn ball_density(arguments: [&Number; N], log: bool) -> Value;

    fn ball_tail(arguments: [&Number; N], options: Options) -> Value;

    fn unknown_point(arguments: [&Number; N]) -> Unknown;

    fn unknown_ncp(arguments: [&Number; N]) -> Unknown;
}
