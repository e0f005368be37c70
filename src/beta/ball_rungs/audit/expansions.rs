//! Audits of the expansions of docs/proofs/near-ties.md against the methods at a high precision.

use crate::arith::audit::{any_form, audit};
use crate::arith::hairs::{beside, expansion_fails, hair, positive, ratio, side_fails};
use crate::arith::{Exact, Quantity};
use crate::beta::ball_rungs::{Cdf, FrontFactor, Incomplete, Point, Quantile, odds_root};
use crate::ladder::{Probability, ScaledRoot};
use crate::testing::Rng;

/// A number between 0 and 1, at or beside a simple fraction or an end.
fn fraction(rng: &mut Rng) -> Exact {
    let (above, below) = rng.choose(&[(0, 1), (0, 1), (1, 2), (1, 4), (1, 10), (1, 3)]);
    let lesser = beside(rng, ratio(above, below));
    if rng.coin() {
        lesser
    } else {
        Exact::ONE.sub(&lesser)
    }
}

fn tail_fails(rng: &mut Rng, p: Exact, q: Exact, x: Exact) -> bool {
    let cdf = Cdf::new(p, q, x, any_form(rng));
    let mut cdf = if rng.int(0, 3) == 0 {
        cdf.halved()
    } else {
        cdf
    };
    expansion_fails(rng, &mut cdf)
}

#[test]
fn audit_of_expanded_tails() {
    audit(400, &["hair of a shape", "expanded integral"], |rng| {
        let (p, q, x) = (positive(rng), positive(rng), fraction(rng));
        match rng.int(0, 2) {
            0 => expansion_fails(rng, &mut Incomplete::new(p, q, x)),
            _ => tail_fails(rng, p, q, x),
        }
    });
}

#[test]
fn audit_of_tiny_shapes_at_a_half() {
    audit(60, &["tiny shapes"], |rng| {
        let (p, q, x) = (hair(rng), hair(rng), beside(rng, Exact::HALF));
        tail_fails(rng, p, q, x)
    });
}

#[test]
fn audit_beside_special_values() {
    audit(150, &["magnified hair", "hair of the point"], |rng| {
        let p = positive(rng);
        let (p, q, x) = match rng.int(0, 4) {
            2 => (
                beside(rng, ratio(1, 6)),
                beside(rng, Exact::HALF),
                ratio(1, 4),
            ),
            0 => (
                beside(rng, ratio(3, 2)),
                beside(rng, ratio(5, 2)),
                ratio(1, 4),
            ),
            1 => (
                beside(rng, Exact::HALF),
                beside(rng, Exact::HALF),
                ratio(3, 4),
            ),
            _ => (p.mul(&beside(rng, Exact::ONE)), p, Exact::HALF),
        };
        let x = beside(rng, x);
        tail_fails(rng, p, q, x)
    });
}

#[test]
fn audit_near_the_mean_of_large_shapes() {
    audit(40, &["near the mean", "skew"], |rng| {
        let tens = rng.int(21, 40);
        let [p, q] = [(); 2].map(|()| ratio(rng.int(1, 9), 1).scale(tens, tens));
        let offset = ratio(rng.int(-1, 1), 1).mul_2exp(-rng.int(5 * tens / 3 + 20, 8 * tens));
        // The mean, or nearly the median.
        let shift = ratio(rng.int(0, 1), 3);
        let x = Exact::ONE
            .add(&q.sub(&shift).div(&p.sub(&shift)))
            .recip()
            .add(&offset);
        tail_fails(rng, p, q, x)
    });
}

#[test]
fn audit_of_expanded_front_factors() {
    audit(300, &[], |rng| {
        let (p, q, multiplier) = (positive(rng), positive(rng), positive(rng));
        let mut front = match rng.int(0, 3) {
            0 => FrontFactor::ln_over_beta(p, q, Exact::ONE).negated(),
            1 => FrontFactor::ln_over_beta(p, q, multiplier).times_root_of(positive(rng)),
            _ => FrontFactor::new(p, q, Point::new(fraction(rng)), multiplier, rng.coin()),
        };
        expansion_fails(rng, &mut front)
    });
}

#[test]
fn audit_of_the_sides_of_roots() {
    audit(200, &[], |rng| {
        let (p, q, options) = (positive(rng), positive(rng), any_form(rng));
        let prob = if options.log {
            positive(rng).neg()
        } else {
            fraction(rng)
        };
        let mut root: Box<dyn Quantity> = if rng.coin() {
            Box::new(Quantile::new(p, q, prob, options))
        } else {
            let root = odds_root(p, q, Probability::new(prob, options.log), options.upper);
            Box::new(ScaledRoot::new(root, positive(rng)).square_root(rng.coin()))
        };
        side_fails(&mut *root)
    });
}
