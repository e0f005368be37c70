//! The building blocks against balls, where no larger error can hide theirs.

use crate::arith::Exact;
use crate::arith::{Ball, constants};
use crate::gamma::{family, ln_gamma};
use crate::ladder::absolute::within;
use crate::pairs::digamma::digamma;
use crate::pairs::exp::{EXP_ERROR, Exp};
use crate::pairs::lanes::{Job, Machine, Path};
use crate::pairs::log::Log;
use crate::pairs::mills::{self, MILLS_ERROR, MILLS_LIMIT};
use crate::pairs::stirling::{self, TERMS_FROM_8, TERMS_FROM_100};
use crate::pairs::{Dd, ROUNDOFF, UNIT};
use crate::testing::{Rng, audit_count};

const PREC: u32 = 256;

#[derive(Clone, Copy, Debug)]
enum Block {
    Log,
    LogOfOnePlus,
    Exp,
    ExpMinusOne,
    StirlingFrom8,
    StirlingFrom100,
    Mills,
    Digamma,
}

/// A block at a double-double argument. Its output is the two parts of the value, and the error.
struct Evaluation(Block, [f64; 2]);

impl Job for Evaluation {
    type Output = [f64; 3];

    #[inline(always)]
    fn on<V: Machine>(self) -> [f64; 3] {
        let z = Dd::<V>::constant(self.1);
        let (value, error) = match self.0 {
            Block::Log => (Log::of(z).value(), Log::of(z).error),
            Block::LogOfOnePlus => (Log::of_one_plus(z).value(), Log::of_one_plus(z).error),
            Block::Exp => {
                let exp = Exp::new(z);
                let value = exp.mantissa().scaled(exp.exponent.exp2_integer());
                (value, value.hi * EXP_ERROR)
            }
            Block::ExpMinusOne => Exp::new(z).minus_one(),
            Block::StirlingFrom8 => stirling::remainder::<V, TERMS_FROM_8>(z.reciprocal()),
            Block::StirlingFrom100 => stirling::remainder::<V, TERMS_FROM_100>(z.reciprocal()),
            Block::Mills => (mills::ratio(z), mills::ratio(z).hi * MILLS_ERROR),
            Block::Digamma => digamma(z),
        };
        let error = error + value.hi.abs() * (ROUNDOFF / 8.0);
        [value.hi.first(), value.lo.first(), error.first()]
    }
}

fn argument(block: Block, rng: &mut Rng) -> f64 {
    let signed = rng.decades(-12.0, -0.01) * rng.choose(&[-1.0, 1.0]);
    match block {
        Block::Log if rng.coin() => rng.decades(-280.0, 300.0),
        Block::Log => 1.0 + signed,
        Block::LogOfOnePlus => signed,
        Block::Exp | Block::ExpMinusOne => signed * 500.0,
        Block::StirlingFrom8 => 8.0 + rng.decades(-3.0, 3.0),
        Block::StirlingFrom100 => 100.0 + rng.decades(-3.0, 5.0),
        Block::Digamma => rng.decades(-3.0, 3.0),
        Block::Mills => rng.uniform(0.0, MILLS_LIMIT),
    }
}

fn truth(block: Block, z: &Ball) -> Ball {
    let two_pi = constants::pi(PREC).mul_2exp(1);
    match block {
        Block::Log => z.ln(PREC),
        Block::LogOfOnePlus => z.ln_1p(PREC),
        Block::Exp => z.exp(PREC),
        Block::ExpMinusOne => z.exp_m1(PREC),
        Block::StirlingFrom8 | Block::StirlingFrom100 => {
            let power = z.sub(&Ball::from_f64(0.5), PREC).mul(&z.ln(PREC), PREC);
            let formula = power.sub(z, PREC).add(&two_pi.ln(PREC).mul_2exp(-1), PREC);
            ln_gamma(z, PREC).sub(&formula, PREC)
        }
        Block::Digamma => within(
            &mut *family::psi(&Exact::from_midpoint(z)).expect("no pole"),
            160,
        ),
        Block::Mills => {
            // sqrt(π/2) exp(z^2/2) less the sum of z^n/n!! over odd n, whose terms past 400 are below 2^-200.
            let square = z.square(PREC);
            let mut value = two_pi
                .sqrt(PREC)
                .mul(&square.mul_2exp(-1).exp(PREC), PREC)
                .mul_2exp(-1);
            let mut term = z.clone();
            for n in (3..400).step_by(2) {
                value = value.sub(&term, PREC);
                term = term.mul(&square, PREC).div_i64(n, PREC);
            }
            value
        }
    }
}

#[test]
fn audit_of_the_building_blocks() {
    use Block::*;
    let sum = |hi, lo| Ball::from_f64(hi).add(&Ball::from_f64(lo), PREC);
    let mut rng = Rng::new(3);
    for block in [
        Log,
        LogOfOnePlus,
        Exp,
        ExpMinusOne,
        StirlingFrom8,
        StirlingFrom100,
        Mills,
        Digamma,
    ] {
        let mut worst = 0.0_f64;
        for _ in 0..audit_count(200_000) / 100 {
            let hi = argument(block, &mut rng);
            let lo = hi * rng.uniform(-0.5, 0.5) * UNIT;
            let results =
                Path::available().map(|path| path.run_scalar(Evaluation(block, [hi, lo])));
            let [first, second, error] = results
                .reduce(|one, other| {
                    assert_eq!(one, other, "{block:?} at {hi:e} + {lo:e}");
                    one
                })
                .unwrap();
            let ratio = truth(block, &sum(hi, lo))
                .sub(&sum(first, second), PREC)
                .to_f64()
                .abs()
                / error;
            assert!(ratio <= 1.0, "{block:?} at {hi:e} + {lo:e}: {ratio}");
            worst = worst.max(ratio);
        }
        println!("{block:?}: {worst}");
        assert!(
            worst > 1.0 / 64.0,
            "a bound 64 times smaller would pass for {block:?}: {worst}"
        );
    }
}
