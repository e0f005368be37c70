//! Logarithm and exponential to about twelve digits. They steer iterations; no bound rests on them.

use std::f64::consts::{LN_2, LOG2_E, SQRT_2};

use crate::pairs::lanes::{INTEGER_SHIFT, Lanes};

/// ln z, for a positive normal z. Near 1 it is taken from `excess` = z - 1.
#[inline(always)]
pub(crate) fn ln_near_one<V: Lanes>(z: V, excess: V) -> V {
    let centred = z * (2.0 * SQRT_2);
    let exponent = centred.exponent() - 1.0;
    let reduced = z.mul_add(centred.inverse_binade(), V::splat(-1.0));
    let u = V::select(exponent.eq(V::splat(0.0)), excess, reduced);
    let t = u / (u + 2.0);
    let series = (t * t).polynomial(&[
        2.0,
        2.0 / 3.0,
        2.0 / 5.0,
        2.0 / 7.0,
        2.0 / 9.0,
        2.0 / 11.0,
        2.0 / 13.0,
        2.0 / 15.0,
    ]);
    t.mul_add(series, exponent * LN_2)
}

/// exp t, with t held to the range of normal results.
#[inline(always)]
pub(crate) fn exp<V: Lanes>(t: V) -> V {
    const INVERSE_FACTORIALS: [f64; 11] = {
        let mut values = [1.0; 11];
        let mut n = 1;
        while n < values.len() {
            values[n] = values[n - 1] / n as f64;
            n += 1;
        }
        values
    };
    let t = t.at_least(-700.0).at_most(700.0);
    let count = t.mul_add(V::splat(LOG2_E), V::splat(INTEGER_SHIFT)) - INTEGER_SHIFT;
    let rest = count.mul_add(V::splat(-LN_2), t);
    rest.polynomial(&INVERSE_FACTORIALS) * count.exp2_integer()
}

/// The normal deviate beyond which a tail of at most a half has this logarithm, within 5e-4.
/// Abramowitz and Stegun, 26.2.23.
#[inline(always)]
pub(crate) fn normal_deviate<V: Lanes>(log_tail: V) -> V {
    let t = (log_tail * -2.0).sqrt();
    let near = t.at_most(1e50);
    t - near.horner(&[2.515517, 0.802853, 0.010328])
        / near.horner(&[1.0, 1.432788, 0.189269, 0.001308])
}

/// The same within 2e-8, for tails down to 1e-20. Odeh and Evans (1974).
#[inline(always)]
pub(crate) fn close_normal_deviate<V: Lanes>(log_tail: V) -> V {
    const ABOVE: [f64; 5] = [
        0.322232431088,
        1.0,
        0.342242088547,
        0.0204231210245,
        0.453642210148e-4,
    ];
    const BELOW: [f64; 5] = [
        0.099348462606,
        0.588581570495,
        0.531103462366,
        0.10353775285,
        0.0038560700634,
    ];
    let t = (log_tail * -2.0).sqrt();
    let near = t.at_most(1e50);
    t - near.polynomial(&ABOVE) / near.polynomial(&BELOW)
}

/// ln z, for a positive normal z.
#[inline(always)]
pub(crate) fn ln<V: Lanes>(z: V) -> V {
    ln_near_one(z, z - 1.0)
}
