//! How deep the continued fraction must start. This only steers: the fraction proves its own error.

use crate::beta::ball_rungs::arguments::Terms;

/// The arguments as doubles that cannot overflow in [`Profile::gain`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Profile {
    p: f64,
    x: f64,
    /// `q x`.
    qx: f64,
    /// `s x / (p + 1)`.
    slope: f64,
    lambda: f64,
}

impl Profile {
    pub(super) fn new(at: Terms) -> Self {
        // Once p and q are huge only lambda^2 / (q x) matters, so all three can shrink together.
        let qx = at.q.mul(at.x, 64);
        let shift = (qx.exponent() - 200).max(0) / 2;
        let slope = at.sx.div(&at.p.add_i64(1, 64), 64);
        Self {
            p: at.p.mul_2exp(-2 * shift).to_f64().min(1e100),
            x: at.x.to_f64(),
            qx: qx.mul_2exp(-2 * shift).to_f64(),
            slope: slope.to_f64(),
            lambda: at.lambda.mul_2exp(-shift).to_f64().min(1e100),
        }
    }

    /// The bits that step `n` gains: the logarithm of the ratio of the recurrence's two roots.
    fn gain(&self, n: f64) -> f64 {
        let Self { p, x, qx, .. } = *self;
        let (half, row) = (n + 0.5, p + 2.0 * n);
        let middle = half * (1.0 + (qx - half * x) / row)
            + (p + half) / (row + 2.0) * (self.lambda + 1.0 + half * (2.0 - x));
        let outer = (self.slope * (p + 1.0) + n * x) * (p + n) / ((row + 1.0) * (row + 1.0))
            * ((qx - (n + 1.0) * x) * (n + 1.0));
        let sum = middle.abs() + (middle * middle + 4.0 * outer).max(0.0).sqrt();
        // The sample must not land on the zero at n + 1 = q, which is no guide to its neighbours.
        let least = 0.25 * x * x * (p + n) / (row + 1.0);
        libm::log2(sum * sum / (4.0 * outer.abs().max(least))).clamp(1e-9, 1000.0)
    }

    /// The number of steps that gain `bits`, by the midpoint rule on widening strides.
    pub(super) fn depth(&self, bits: f64) -> f64 {
        let (mut n, mut missing) = (1.0_f64, bits);
        loop {
            let stride = (0.5 * n).ceil();
            let gain = self.gain(n + 0.5 * (stride - 1.0));
            if gain * stride >= missing || gain.is_nan() {
                return (n + (missing / gain).max(0.0) * 1.03).ceil();
            }
            missing -= gain * stride;
            n += stride;
        }
    }
}
