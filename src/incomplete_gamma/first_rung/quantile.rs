//! The inverse: the search and the proof of the beta distribution's, in ln z
//! (`docs/proofs/distributions.md`, section 7).

use super::Point;
use super::tail::{self, SLOPE_ERROR};
use crate::beta::first_rung::quantile::narrow::{self, Deviate};
use crate::beta::first_rung::quantile::{MAX_EVALUATIONS, Probe, Site, Target};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::either;
use crate::pairs::lanes::{Machine, Mask, apart, two_to};
use crate::pairs::{Dd, rough};

/// How much looser the continued fraction's tolerances are at the start.
const GLANCE: f64 = two_to(36);

/// Every method reaches down to here, and the power law does the rest.
const LEAST_Z: f64 = two_to(-600);

/// The z at which the tails are those of the target. The error is infinite if none was found.
#[inline(always)]
pub(crate) fn root<V: Machine>(a: V, target: &Target<V>, care: V) -> Enclosure<V> {
    apart!(V, {
        let narrow = a.above(narrow::MIN_SHAPE);
        either!(
            Enclosure<V>,
            narrow,
            Deviate::new(target)
                .root(Dd::of(a), V::splat(1.0) / a.sqrt(), V::splat(1.0))
                .checked(),
            search(a, target, target.valid & !narrow, care)
        )
    })
}

#[inline(always)]
fn search<V: Machine>(a: V, target: &Target<V>, mut pending: V::Mask, care: V) -> Enclosure<V> {
    let upper = target.lesser_is_upper();
    // A flat tail must be known the more closely.
    let care = care * V::select(upper, V::splat(1.0), a.at_most(1.0));
    let mut root = Enclosure::plain(Dd::of(V::splat(1.0)), V::splat(f64::INFINITY));
    let mut z = guess(a, target, upper);
    for evaluation in 0..MAX_EVALUATIONS {
        z = z.at_least(LEAST_Z);
        // Away from 0 the start is seldom near enough to the root to repay a close look.
        let glance = V::Mask::splat(evaluation == 0) & z.above(two_to(-8));
        let point = Point::new(V::select(pending, a, V::splat(f64::NAN)), Dd::of(z));
        let tail = tail::evaluate(
            &point,
            !upper,
            upper,
            V::select(glance, care * GLANCE, care),
        );
        pending = pending & tail.enclosure.error.below(f64::INFINITY);
        let site = Site {
            distance: z,
            share: V::splat(0.0),
            high: V::Mask::splat(false),
            shape: a,
            lambda: point.lambda.hi,
            kappa: z,
            size: z,
        };
        let probe = Probe::new(site, &tail, target);
        if (!glance).any() {
            let (here, found) = probe.root(SLOPE_ERROR);
            let found = found & pending & !glance;
            root = Enclosure::select(found, here, root);
            pending = pending & !found;
        }
        if !pending.any() {
            break;
        }
        let step = probe.step();
        // Near the root of a narrow distribution, the exponential's last places would matter.
        z = V::select(
            step.abs().below(two_to(-14)),
            (z * step).mul_add(step.horner(&[1.0, 0.5, 1.0 / 6.0]), z),
            z * rough::exp(step),
        );
    }
    root
}

/// Where the search starts. Only speed depends on it.
#[inline(always)]
fn guess<V: Machine>(a: V, target: &Target<V>, upper: V::Mask) -> V {
    let (one, rarity) = (V::splat(1.0), -target.lower.hi.min(target.upper.hi));
    // Wilson and Hilferty's cube, held below Chernoff's bound.
    let third = V::splat(1.0 / 3.0) / a.sqrt();
    let shift = (rough::normal_deviate(-rarity).negated_where(!upper) - third) * third;
    let cube = (a * shift).mul_add(shift.horner(&[3.0, 3.0, 1.0]), a);
    let cube = cube.min(a + rarity + (a * rarity * 2.0).sqrt());
    let central = a.above(1.0) & (a * 0.3).lt(cube);
    if !(!central).any() {
        return cube;
    }
    // To first order z^a = P Γ(1 + a), and this is that gamma function's ath root within 2%.
    let root = a.mul_add(
        V::splat(0.0939) / a.mul_add(V::splat(0.33), one) + 0.3679,
        V::splat(0.5615),
    );
    let first = root * rough::exp(target.lower.hi / a);
    let share = first / (a + 1.0);
    // For a small shape, Q is about a e^-z / (1 + z).
    let far = (rarity + rough::ln(a)).at_least(0.0);
    let far = V::select(a.below(0.25), far.mul_add(far, one) / (far + 2.0), cube);
    let second = first / (one - share.at_most(0.5));
    V::select(
        central,
        cube,
        V::select(share.below(0.3), second, far.max(first)),
    )
}
