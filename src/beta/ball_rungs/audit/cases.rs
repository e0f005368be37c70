//! Arguments for the audits: every family of doubles, and numbers that no double holds.

use crate::arith::Exact;
use crate::beta::ball_rungs::arguments::{Arguments, Point};
use crate::testing::{Rng, families};

#[derive(Clone, Debug)]
pub(in crate::beta::ball_rungs) struct Case {
    pub(in crate::beta::ball_rungs) p: Exact,
    pub(in crate::beta::ball_rungs) q: Exact,
    pub(in crate::beta::ball_rungs) point: Point,
}

/// A little less than `value`, and a long decimal or a fraction.
fn lengthened(rng: &mut Rng, value: &Exact) -> Exact {
    let part = match rng.coin() {
        true => value.scale(-60, -rng.int(0, 200)),
        false => value.div(&Exact::from_i64(3 * rng.int(1 << 40, 1 << 50))),
    };
    value.sub(&part)
}

impl Case {
    pub(in crate::beta::ball_rungs) fn of(rng: &mut Rng, family: families::Family) -> Self {
        let (p, q, x) = family(rng);
        let long = rng.int(0, 3) == 0;
        let [p, q, x] = [p, q, x].map(Exact::from_f64).map(|value| match long {
            true => lengthened(rng, &value),
            false => value,
        });
        let point = Point::new(x);
        Self { p, q, point }
    }

    /// From any family, and now and then with one argument far past the doubles.
    pub(in crate::beta::ball_rungs) fn any(rng: &mut Rng) -> Self {
        let (_, family) = rng.choose(&families::ALL);
        let mut case = Self::of(rng, family);
        let tens = rng.decades(1.0, 3.0) as i64;
        match rng.int(0, 19) {
            0 => case.p = case.p.scale(-tens, -tens),
            1 => case.q = case.q.scale(-tens, -tens),
            2 => case.point.lesser = case.point.lesser.scale(-tens, -tens),
            3 => (case.p, case.q) = (case.p.scale(tens, tens), case.q.scale(tens, tens)),
            4 => {
                // Shapes of very different sizes, with x at the mean.
                (case.p, case.q) = (case.p.scale(tens, tens), case.q.scale(2 * tens, 2 * tens));
                case.point = Point::from_odds(&case.p.div(&case.q));
            }
            _ => {}
        }
        case
    }

    pub(in crate::beta::ball_rungs) fn args(&self) -> Arguments<'_> {
        self.point.args(&self.p, &self.q)
    }

    /// The tail that ends short of the mean.
    pub(in crate::beta::ball_rungs) fn near_args(&self) -> Arguments<'_> {
        let args = self.args();
        args.mirrored_if(args.balls(64).lambda.mid_is_negative())
    }
}
