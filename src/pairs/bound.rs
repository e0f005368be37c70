//! Lets the audit shrink one method's bound, to show that it would notice.

use super::lanes::Lanes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bound {
    Fraction,
    Uniform,
    SmallShape,
    Root,
    Narrow,
    PiecewiseTaylor,
    TabulatedFront,
    CoarseFront,
    StudentSeries,
    GammaFront,
    GammaSeries,
    GammaSum,
    GammaUniform,
    NormalQuantile,
    Walk,
    Mixture,
    Secant,
    ShapeDerivative,
}

#[cfg(test)]
thread_local! {
    pub(crate) static SHRUNK: std::cell::Cell<Option<Bound>> = const { std::cell::Cell::new(None) };
}

/// `size`, unless a test has shrunk this bound.
#[inline(always)]
pub(crate) fn claimed<V: Lanes>(#[cfg_attr(not(test), expect(unused))] bound: Bound, size: V) -> V {
    #[cfg(test)]
    if SHRUNK.get() == Some(bound) {
        return size * (1.0 / 256.0);
    }
    size
}
