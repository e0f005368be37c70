//! The point and the mean at which a mixture's tails are those of a target
//! (`docs/proofs/noncentral.md`, section 5).

use super::{Central, Mixture};
use crate::Options;
use crate::beta::first_rung::quantile::Target;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::provided;
use crate::pairs::lanes::{Machine, Mask, apart};
use crate::pairs::{Dd, ROUNDOFF, rough};
use crate::solving::first_rung::{Start, root};

/// A bound on the root mean square of j + 1 over the terms of a tail of this rarity.
#[inline(always)]
fn index_bound<V: Machine>(mean: V, rarity: V) -> V {
    mean.mul_add(V::splat(1.72), rarity + 1.0)
}

/// z = b x / y at the quantile.
#[inline(always)]
pub(crate) fn point<V: Machine>(a: V, b: V, mean: V, target: &Target<V>, care: V) -> Enclosure<V> {
    apart!(V, {
        // Cornish and Fisher's expansion of ln z, for the gamma variable with the numerator's two moments.
        let (of_a, of_b) = (
            (a + mean * 2.0) / ((a + mean) * (a + mean)),
            V::splat(1.0) / b,
        );
        let (deviate, width) = (
            target.deviate(),
            ((of_a + of_b) * (of_a.max(of_b) * 0.3 + 1.0)).sqrt(),
        );
        let linear = deviate * width;
        let skew = deviate.mul_add(deviate, V::splat(2.0)) * (of_b - of_a) * (1.0 / 6.0);
        let damped = skew
            / (linear * skew).at_most(0.0).mul_add(
                V::splat(-0.6) / (linear * linear + width * width),
                V::splat(1.0),
            );
        let guess = (a + mean) * rough::exp((linear + damped).at_least(-150.0).at_most(150.0));
        let start = Start {
            guess,
            knee: V::splat(0.0),
            width,
            rising: true,
            signed: false,
        };
        root(
            target,
            &start,
            care,
            #[inline(always)]
            |z, _, care| Mixture::new(Central::at_z(a, b, Dd::of(z)), Dd::of(mean)).tail(care),
            #[inline(always)]
            |z, rarity| {
                let size = a + z.min(b) + index_bound(mean, rarity);
                size * (size + 1.0) * 1.04
            },
        )
        .0
    })
}

/// The rounded ncp, which is twice the mean; 0 where only a negative one would do; or NaN.
#[inline(always)]
pub(crate) fn ncp<V: Machine>(
    central: &Central<V>,
    target: &Target<V>,
    options: Options,
    care: V,
) -> V {
    apart!(V, {
        let (a, b, upper) = (central.point.a, central.point.b, target.lesser_is_upper());
        let at_zero = central.tail_of_shape(a, upper, care * 1e9);
        let (log, error) = at_zero.enclosure.log_of(upper ^ at_zero.upper);
        let (wanted, wanted_error) = target.log_of(upper);
        let excess = (log - wanted).nearest().negated_where(upper);
        let error = (error + wanted_error - wanted.hi * ROUNDOFF) * 2.0;
        let is_zero = target.valid & excess.lt(-error);

        // The mean moves the lower tail's deviate by its own size over the standard deviation.
        let (own, _) = at_zero.enclosure.log();
        let near = (
            own.hi.at_most(-0.7),
            rough::ln((V::splat(1.0) - rough::exp(own.hi)).at_least(1e-15)),
        );
        let other = own.hi.above(-0.7);
        let deviate = rough::normal_deviate(V::select(other, near.1.at_most(-0.7), near.0));
        let fall =
            (deviate.negated_where(!(at_zero.upper ^ other)) - target.deviate()).at_least(1e-4);
        let z = central.z();
        let of_point = z * z / b;
        let near_guess = fall
            * (a.min(z) + of_point)
                .sqrt()
                .max(z.min(a))
                .min((z + of_point).sqrt());
        let far_guess = target
            .deviate()
            .mul_add(-((z * 2.0 - a).max(a) + of_point).sqrt(), z - a);
        let guess = V::select(fall.below(1.0), near_guess, far_guess.max(near_guess * 0.3));
        let knee = (a + of_point.min(guess * guess * 4.0)).sqrt();
        let start = Start {
            guess: provided(error.lt(excess), guess),
            knee,
            width: ((a + guess * 2.0 + of_point) / knee.mul_add(knee, guess * guess)).sqrt(),
            rising: false,
            signed: false,
        };
        let (mean, _) = root(
            target,
            &start,
            care,
            #[inline(always)]
            |mean, _, care| Mixture::new(*central, Dd::of(mean)).tail(care),
            #[inline(always)]
            |mean, rarity| {
                let size = index_bound(mean, rarity);
                size * (size + 1.0) * 1.04
            },
        );
        let ncp = mean
            .times(Dd::of(V::splat(2.0)))
            .round_root(V::Mask::splat(false), options.rounding);
        ncp.only(!is_zero)
    })
}
