//! Arguments that are quotients of integers of at most two words, as doubles and short decimals are.

use dashu_int::ops::Gcd;

use crate::beta::ball_rungs::arguments::Arguments;

/// The shapes `p / unit` and `q / unit`, and the point `x / (x + y)`.
#[derive(Clone, Copy, Debug)]
pub(in crate::beta::ball_rungs) struct Words {
    p: u128,
    q: u128,
    unit: u128,
    x: u128,
    y: u128,
    /// `[p, q, x, y]`, each within 2^-50 of itself.
    pub(in crate::beta::ball_rungs) doubles: [f64; 4],
}

/// The integer within about 2^-52 of itself, without the call that a plain conversion makes.
#[inline]
pub(super) fn nearly(n: u128) -> f64 {
    (n >> 64) as u64 as f64 * 18_446_744_073_709_551_616.0 + n as u64 as f64
}

impl Words {
    #[inline]
    pub(in crate::beta::ball_rungs) fn new(args: Arguments) -> Option<Self> {
        let (lesser, whole) = args.lesser.to_short_ratio()?;
        match args.high {
            false => Self::at(args, lesser, whole - lesser),
            true => Self::at(args, whole - lesser, lesser),
        }
    }

    /// The same shapes, with `x = 1/2`.
    pub(in crate::beta::ball_rungs) fn at_half(args: Arguments) -> Option<Self> {
        Self::at(args, 1, 1)
    }

    fn at(args: Arguments, x: u128, y: u128) -> Option<Self> {
        let ((p, p_unit), (q, q_unit)) = (args.p.to_short_ratio()?, args.q.to_short_ratio()?);
        let twos = p_unit.trailing_zeros().min(q_unit.trailing_zeros());
        let (mut p_scale, mut q_scale) = (q_unit >> twos, p_unit >> twos);
        if p_scale.min(q_scale) > 1 {
            let common = p_scale.gcd(q_scale);
            (p_scale, q_scale) = (p_scale / common, q_scale / common);
        }
        let (p, q) = (p.checked_mul(p_scale)?, q.checked_mul(q_scale)?);
        let unit = p_unit.checked_mul(p_scale)?;
        let (shapes, point) = (nearly(unit), nearly(x + y));
        let doubles = [
            nearly(p) / shapes,
            nearly(q) / shapes,
            nearly(x) / point,
            nearly(y) / point,
        ];
        Some(Self {
            p,
            q,
            unit,
            x,
            y,
            doubles,
        })
    }

    /// Those of the other tail, if `mirror` is set.
    #[inline]
    pub(in crate::beta::ball_rungs) fn mirrored_if(&self, mirror: bool) -> Self {
        if !mirror {
            return *self;
        }
        let [p, q, x, y] = self.doubles;
        Self {
            p: self.q,
            q: self.p,
            unit: self.unit,
            x: self.y,
            y: self.x,
            doubles: [q, p, y, x],
        }
    }

    /// Whether `q` is this whole number.
    pub(super) fn q_is(&self, whole: u32) -> bool {
        self.unit.checked_mul(whole.into()) == Some(self.q)
    }

    /// The coefficients once `count` units have passed from `q` to `p`, unless one is too long, or
    /// `q` or `lambda + 1 + y` is then not positive.
    #[inline]
    pub(super) fn coefficients(&self, count: u32) -> Option<Coefficients> {
        let Self { unit, x, y, .. } = *self;
        let moved = unit.checked_mul(count.into())?;
        let p = self.p.checked_add(moved)?;
        let q = self.q.checked_sub(moved).filter(|&q| q > 0)?;
        let one = unit.checked_mul(x + y)?;
        let (py, qx) = (p.checked_mul(y)?, q.checked_mul(x)?);
        let (x_units, y) = (x * unit, y * unit);
        let first = py.checked_add(one)?.checked_add(y)?.checked_sub(qx)?;
        (first > 0).then_some(Coefficients {
            one,
            x: x_units,
            y,
            py,
            qx,
            sx: p.checked_mul(x)?.checked_add(qx)?,
            first,
            unit,
            p,
        })
    }
}

/// What the steps are made of, as integers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Coefficients {
    /// The integer that stands for 1 in the next six.
    pub(super) one: u128,
    pub(super) x: u128,
    pub(super) y: u128,
    pub(super) py: u128,
    pub(super) qx: u128,
    pub(super) sx: u128,
    /// `lambda + 1 + y`.
    pub(super) first: u128,
    /// The integer that stands for 1 in `p`.
    pub(super) unit: u128,
    pub(super) p: u128,
}

/// `start + k step`, unless that overflows.
fn linear(start: u128, step: u128, k: u32) -> Option<u128> {
    step.checked_mul(k.into())?.checked_add(start)
}

impl Coefficients {
    /// `lambda + 1 + y`, within 2^-50 of itself.
    pub(super) fn first_as_double(&self) -> f64 {
        nearly(self.first) / nearly(self.one)
    }

    /// `[f, g, (s + k - 1) x, a, k]` for step `k >= 1`, unless one overflows.
    #[inline(always)]
    pub(super) fn of_step(&self, k: u32) -> Option<[u128; 5]> {
        Some([
            linear(self.first, self.one.checked_add(self.y)?, k - 1)?,
            linear(self.py, self.y, 2 * k)?,
            linear(self.sx, self.x, k - 1)?,
            linear(self.p, self.unit, k - 1)?,
            linear(0, self.unit, k)?,
        ])
    }

    /// Shifted as far left as the steps up to `depth` allow: `f` and `g` stay below an eighth of
    /// 2^128, and `(s + k - 1) x` and `a + k` below all of it. `None` if they do not fit.
    #[inline]
    pub(super) fn aligned(&self, depth: u32) -> Option<Self> {
        let [f, g, last, a, k] = self.of_step(depth.max(2))?;
        let inner = (f | g).leading_zeros().checked_sub(3)?;
        let inner = inner.min(last.leading_zeros());
        let outer = a.checked_add(k)?.leading_zeros();
        Some(Self {
            one: self.one << inner,
            x: self.x << inner,
            y: self.y << inner,
            py: self.py << inner,
            qx: self.qx << inner,
            sx: self.sx << inner,
            first: self.first << inner,
            unit: self.unit << outer,
            p: self.p << outer,
        })
    }

    /// Whether the first seven, and whether the last two, have all their bits in the high word.
    pub(super) fn are_single_words(&self) -> [bool; 2] {
        let inner = self.x | self.y | self.py | self.qx | self.sx;
        [inner as u64 == 0, (self.unit | self.p) as u64 == 0]
    }
}
