//! The arguments of one tail, exactly and as balls.

use dashu_int::ops::Gcd;
use dashu_int::{IBig, Sign};

use crate::arith::{Ball, Exact, Mag};

/// A point of (0, 1), held by its distance from the nearer end: the other may be too long to form.
#[derive(Clone, Debug)]
pub(crate) struct Point {
    /// The lesser of `x` and `y`.
    pub(super) lesser: Exact,
    /// Whether that is `y`.
    pub(super) high: bool,
}

impl Point {
    pub(crate) fn new(x: Exact) -> Self {
        let high = x > Exact::HALF;
        let lesser = if high { Exact::ONE.sub(&x) } else { x };
        Self { lesser, high }
    }

    /// The point with `x / y = odds`.
    pub(crate) fn from_odds(odds: &Exact) -> Self {
        let high = *odds > Exact::ONE;
        let odds = if high { odds.recip() } else { odds.clone() };
        let lesser = odds.div(&odds.add(&Exact::ONE));
        Self { lesser, high }
    }

    /// The arguments of the lower tail at this point.
    pub(super) fn args<'a>(&'a self, p: &'a Exact, q: &'a Exact) -> Arguments<'a> {
        let (lesser, high) = (&self.lesser, self.high);
        Arguments { p, q, lesser, high }
    }
}

/// The arguments of the tail `I_x(p,q)`, with `x` held as in [`Point`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Arguments<'a> {
    pub(super) p: &'a Exact,
    pub(super) q: &'a Exact,
    pub(super) lesser: &'a Exact,
    pub(super) high: bool,
}

/// The arguments as the quotients `p / unit`, `q / unit` and `x / whole`.
pub(super) struct Integers {
    pub(super) p: IBig,
    pub(super) q: IBig,
    pub(super) unit: IBig,
    pub(super) x: IBig,
    pub(super) whole: IBig,
}

impl Integers {
    /// Whether `lambda + 1 + y > 0`, on which every bound of the fraction rests.
    pub(super) fn steps_are_positive(&self) -> bool {
        let y = &self.whole - &self.x;
        &self.p * &y + (y + &self.whole) * &self.unit > &self.q * &self.x
    }
}

/// The arguments as balls.
#[derive(Clone, Debug)]
pub(super) struct Balls {
    pub(super) p: Ball,
    pub(super) q: Ball,
    pub(super) x: Ball,
    pub(super) y: Ball,
    pub(super) s: Ball,
    pub(super) py: Ball,
    pub(super) qx: Ball,
    pub(super) sx: Ball,
    pub(super) lambda: Ball,
    /// The precision of all of them.
    pub(super) prec: u32,
}

/// The same, borrowed, so that a transfer replaces some and copies none.
#[derive(Clone, Copy)]
pub(super) struct Terms<'a> {
    pub(super) p: &'a Ball,
    pub(super) q: &'a Ball,
    pub(super) x: &'a Ball,
    pub(super) y: &'a Ball,
    pub(super) py: &'a Ball,
    pub(super) sx: &'a Ball,
    pub(super) lambda: &'a Ball,
}

impl Arguments<'_> {
    /// The arguments of the other tail, `I_y(q,p)`, if `mirror` is set.
    pub(super) fn mirrored_if(self, mirror: bool) -> Self {
        if !mirror {
            return self;
        }
        let (p, q, high) = (self.q, self.p, !self.high);
        Self { p, q, high, ..self }
    }

    /// `x` itself. If it is the greater, it takes as many bits as `y` does when multiplied out.
    pub(super) fn x(self) -> Exact {
        if self.high {
            Exact::ONE.sub(self.lesser)
        } else {
            self.lesser.clone()
        }
    }

    /// The bits that the arguments take when multiplied out.
    pub(super) fn bit_size(self) -> u64 {
        (self.p.bit_size() + self.q.bit_size()).saturating_add(self.lesser.bit_size())
    }

    pub(super) fn integers(self) -> Integers {
        let ((p, p_unit), (q, q_unit)) = (self.p.to_ratio(), self.q.to_ratio());
        let common = (&p_unit).gcd(&q_unit);
        let (p_scale, q_scale) = (q_unit / &common, &p_unit / common);
        let (lesser, whole) = self.lesser.to_ratio();
        Integers {
            unit: (p_unit * &p_scale).into(),
            p: p * p_scale,
            q: q * q_scale,
            x: if self.high { &whole - lesser } else { lesser },
            whole: whole.into(),
        }
    }

    /// `[x, y]` as balls.
    pub(super) fn coordinates(self, prec: u32) -> [Ball; 2] {
        let lesser = self.lesser.to_ball(prec);
        let greater = Ball::one().sub(&lesser, prec);
        if self.high {
            [greater, lesser]
        } else {
            [lesser, greater]
        }
    }

    /// Balls from which a ratio can be had to `bits` bits. Even `lambda`, which cancels, is known
    /// to that many bits after the point.
    pub(super) fn balls(self, bits: u32) -> Balls {
        let size = self.p.log2_bounds().1.min(self.q.log2_bounds().1);
        let prec = bits + 40 + crate::arith::extra_bits(size);
        let (p, q) = (self.p.to_ball(prec), self.q.to_ball(prec));
        let [x, y] = self.coordinates(prec);
        let (s, py, qx) = (p.add(&q, prec), p.mul(&y, prec), q.mul(&x, prec));
        Balls {
            sx: s.mul(&x, prec),
            lambda: py.sub(&qx, prec),
            p,
            q,
            x,
            y,
            s,
            py,
            qx,
            prec,
        }
    }
}

impl Balls {
    /// Those of the other tail.
    pub(super) fn mirrored(&self) -> Self {
        let prec = self.prec;
        Self {
            p: self.q.clone(),
            q: self.p.clone(),
            x: self.y.clone(),
            y: self.x.clone(),
            s: self.s.clone(),
            py: self.qx.clone(),
            qx: self.py.clone(),
            sx: self.s.mul(&self.y, prec),
            lambda: self.lambda.neg(),
            prec,
        }
    }

    /// What the fraction needs of them.
    pub(super) fn terms(&self) -> Terms<'_> {
        let Self {
            p,
            q,
            x,
            y,
            py,
            sx,
            lambda,
            ..
        } = self;
        Terms {
            p,
            q,
            x,
            y,
            py,
            sx,
            lambda,
        }
    }

    /// `s x y`, the rate at which `lambda` falls with `ln(x/y)`. At the mean, `lambda` over its
    /// square root counts standard deviations.
    pub(super) fn spread(&self) -> Ball {
        self.sx.mul(&self.y, 64)
    }
}

/// An integer as a ball of `prec` bits.
pub(super) fn ball_of(n: &IBig, prec: u32) -> Ball {
    let (sign, words) = n.as_sign_words();
    Ball::from_limbs(words, 0, sign == Sign::Negative, Mag::ZERO, prec)
}
