//! Powers. With exact terms, z^w is split into a factor that may have a rational part and an
//! exponential that may be a hair from 1 (docs/proofs/complex.md, "Powers").

use super::ball::{ComplexBall, ExactComplex};
use super::elementary::{exp, ln};
use super::sparse::{Precision, Sparse};
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, Mag};

/// A factor outside the exponential lies between two to plus and minus this, which is past every format.
const RANGE: f64 = 4e16;
/// A root of a higher degree comes from the logarithm.
const HIGHEST_DEGREE: i64 = 1024;

/// The principal value of z^w, for a nonzero z.
pub(crate) fn power(z: &ExactComplex, w: &ExactComplex, precision: Precision) -> ComplexBall {
    let size = z.re.log2().max(z.im.log2()).abs() + 1.0;
    let is_diagonal = z.re.abs() == z.im.abs();
    // On a diagonal, long balls would lose the zero parts of the even powers.
    if w.im.is_zero()
        && !(is_diagonal && precision.sparse)
        && let Some(n) = w.re.to_i64().filter(|&n| (n as f64).abs() * size < RANGE)
    {
        return whole_power(|fine| z.at(fine), n, precision);
    }
    if w.im.is_zero()
        && !precision.sparse
        && let Some((n, degree)) = simple_fraction(&w.re)
        && degree <= HIGHEST_DEGREE
        && (n as f64).abs() * size < RANGE
    {
        return whole_power(|fine| root(z, degree, fine.bits), n, precision);
    }
    let precision = precision.plus(w.integer_bits() + (size as u64 + 4).ilog2());
    let split = precision.sparse.then(|| split_power(z, w, precision));
    (split.flatten()).unwrap_or_else(|| exp(&w.at(precision) * &ln(z.at(precision))))
}

fn simple_fraction(x: &Exact) -> Option<(i64, i64)> {
    let (above, below) = (x.bit_size() <= 160).then(|| x.to_ratio())?;
    Some((above.try_into().ok()?, below.try_into().ok()?))
}

/// The principal root, of a degree up to `HIGHEST_DEGREE`.
fn root(z: &ExactComplex, degree: i64, bits: u32) -> ComplexBall {
    let rough = match bits > 104 {
        true => root(z, degree, bits / 3 + 16),
        false => guessed_root(z, degree),
    };
    refined(z, degree, &rough, Precision::plain(bits + 12))
}

/// Not an enclosure: doubles only choose among the roots, which lie far apart.
fn guessed_root(z: &ExactComplex, degree: i64) -> ComplexBall {
    let ComplexBall { re, im } = z.at(Precision::plain(64));
    let twos = re.ball().exponent().max(im.ball().exponent());
    let [x, y] = [&re, &im].map(|part| part.ball().mul_2exp(-twos).to_f64());
    let log2 = twos.rem_euclid(degree) as f64 + libm::log2(libm::hypot(x, y));
    let modulus = libm::exp2(log2 / degree as f64);
    let (sine, cosine) = libm::sincos(libm::atan2(y, x) / degree as f64);
    let part =
        |share: f64| re.like(Ball::from_f64(modulus * share).mul_2exp(twos.div_euclid(degree)));
    ComplexBall::new(part(cosine), part(sine))
}

/// The root nearest to `rough`, with three times its bits, by a binomial series.
pub(super) fn refined(
    z: &ExactComplex,
    degree: i64,
    rough: &ComplexBall,
    precision: Precision,
) -> ComplexBall {
    let guess = rough.map(|part| part.like(part.ball().mid()));
    let power = whole_power(|fine| guess.clone().with_bits(fine.bits), degree, precision);
    let ratio = &z.at(precision) / &power;
    let u = &ratio - &ratio.whole(1);
    let size = u.taxicab();
    if size > Mag::pow2(-32) {
        return u.map(Sparse::indeterminate);
    }
    let second = u.square().map(|part| &(part * (1 - degree)) / (2 * degree));
    let excess = (&u + &second).map(|part| part / degree);
    let error = claim("binomial series of a root", size.pow_u64(2));
    let excess = excess.widened(
        error.mul(size),
        error.mul(u.im.ball().abs_upper()).mul_2exp(1),
    );
    &(&excess * &guess) + &guess
}

fn whole_power(
    base: impl Fn(Precision) -> ComplexBall,
    n: i64,
    precision: Precision,
) -> ComplexBall {
    let count = n.unsigned_abs();
    let Some(top) = count.checked_ilog2() else {
        return Sparse::new(&Exact::ONE, precision).into();
    };
    // Each step doubles the relative error, and may widen the rectangle by as much again.
    let base = base(precision.plus(2 * top));
    let power = (0..top).rev().fold(base.clone(), |power, bit| {
        let square = power.square();
        match count >> bit & 1 {
            1 => &square * &base,
            _ => square,
        }
    });
    if n < 0 { power.recip() } else { power }
}

/// `None` if no part of z^(Re w) is rational or a hair from it.
fn split_power(z: &ExactComplex, w: &ExactComplex, precision: Precision) -> Option<ComplexBall> {
    let real = |value: &Exact| Sparse::new(value, precision);
    let simple = match real(&w.re).is_hair() {
        true => Exact::ZERO,
        false => w.re.clone(),
    };
    let excess = ComplexBall::new(real(&w.re.sub(&simple)), real(&w.im));
    let Some(ray) = Ray::near(z, precision) else {
        let factor = rational_power(z, &simple, precision)?;
        return Some(&factor * &exp(&excess * &ln(z.at(precision))));
    };
    let (slope, angle) = (real(&ray.slope), Exact::from_i64(ray.eighths).mul_2exp(-2));
    let ln_modulus = real(&ray.norm).ln().mul_2exp(-1);
    let ln_ray = ComplexBall::new(ln_modulus, slope.pi() * &real(&angle));
    let ln_hair = ComplexBall::new(slope.square().ln_1p().mul_2exp(-1), slope.atan());
    let log = &(&w.at(precision) * &ln_hair) + &(&excess * &ln_ray);
    let norm = ray.norm.checked_pow(&simple, precision.longest());
    let (norm, log) = match norm.filter(|norm| norm.log2().abs() < 2.0 * RANGE) {
        Some(norm) => (norm, log),
        None => (Exact::ONE, log.plus(&(&ln_ray.re * &real(&simple)))),
    };
    Some(&polar(&norm, &simple.mul(&angle), precision) * &exp(log))
}

/// A number as a point on an axis or a diagonal, times 1 + i slope.
struct Ray {
    /// The point's angle, in eighths of a turn.
    eighths: i64,
    norm: Exact,
    /// Zero or a hair.
    slope: Exact,
}

impl Ray {
    fn near(z: &ExactComplex, precision: Precision) -> Option<Self> {
        let ExactComplex { re: x, im: y } = z;
        let (is_left, steepness) = (x.is_negative(), y.log2() - x.log2());
        let hair = precision.hair_bits() as f64;
        let (eighths, norm, slope) = if steepness < -hair {
            (4 * i64::from(is_left), x.mul(x), y.div(x))
        } else if steepness > hair {
            (2, y.mul(y), x.div(y).neg())
        } else if x.abs() == y.abs() {
            (
                1 + 2 * i64::from(is_left),
                x.mul(x).mul_2exp(1),
                Exact::ZERO,
            )
        } else {
            return None;
        };
        Some(Self {
            eighths: if y.is_negative() { -eighths } else { eighths },
            norm,
            slope,
        })
    }
}

/// The number with this norm and an angle of so many half turns.
fn polar(norm: &Exact, half_turns: &Exact, precision: Precision) -> ComplexBall {
    let real = |value: &Exact| Sparse::new(value, precision);
    let quarters = half_turns.mul_2exp(1).add(&Exact::HALF).floor();
    let rest = half_turns.sub(&quarters.mul_2exp(-1));
    let norm = real(norm);
    let root = |fourths: i64| (&norm * fourths).mul_2exp(-2).sqrt();
    // At 45 and at 30 degrees, the squares of the sine and the cosine are rational.
    let point = match rest.abs().mul(&Exact::from_i64(12)).to_i64() {
        Some(3) => ComplexBall::new(root(2), root(2)).conjugated_if(rest.is_negative()),
        Some(2) => ComplexBall::new(root(3), root(1)).conjugated_if(rest.is_negative()),
        _ => {
            let (sine, cosine) = (real(&rest) * &norm.pi()).sin_cos();
            ComplexBall::new(cosine, sine).times(&norm.sqrt())
        }
    };
    let is_odd = |n: &Exact| n.is_odd_integer();
    let point = point.negated_if(is_odd(&quarters.mul_2exp(-1).floor()));
    if is_odd(&quarters) {
        point.times_i()
    } else {
        point
    }
}

/// z^exponent, if both its parts are rational. z is on no axis or diagonal.
fn rational_power(z: &ExactComplex, exponent: &Exact, precision: Precision) -> Option<ComplexBall> {
    let (n, degree) = simple_fraction(exponent)?;
    let root = match degree {
        1 => z.clone(),
        _ => rational_root(z, degree, precision)?,
    };
    let size = root.re.log2().max(root.im.log2()).abs() + 1.0;
    ((n as f64).abs() * size < RANGE).then(|| whole_power(|fine| root.at(fine), n, precision))
}

/// The principal root, if it is rational. Then a known multiple of it has whole parts, which a ball
/// finds and an exact power confirms.
fn rational_root(z: &ExactComplex, degree: i64, precision: Precision) -> Option<ExactComplex> {
    let ((_, re_den, re_twos, re_fives), (_, im_den, im_twos, im_fives)) =
        (z.re.factors(), z.im.factors());
    let scaled = |z: &ExactComplex, twos: i64, fives: i64| ExactComplex {
        re: z.re.scale(twos, fives),
        im: z.im.scale(twos, fives),
    };
    let (twos, fives) = (re_twos.min(im_twos), re_fives.min(im_fives));
    let bare = scaled(z, -twos, -fives);
    let length = bare.re.bit_size() + bare.im.bit_size();
    if length > precision.longest() || degree as u64 > length {
        return None;
    }
    let (twos, fives) = (twos.div_euclid(degree), fives.div_euclid(degree));
    let fine = Precision::plain(2 * length as u32 + 64);
    let log = ln(scaled(z, -twos * degree, -fives * degree).at(fine));
    let multiplier = Exact::from_parts((re_den * im_den).into(), 0);
    let whole = exp(log.map(|part| part / degree)).times(&Sparse::new(&multiplier, fine));
    let [re, im] = [whole.re, whole.im].map(|part| part.nearest_integer().div(&multiplier));
    let root = scaled(&ExactComplex { re, im }, twos, fives);
    let miss = &whole_power(|fine| root.at(fine), degree, precision) - &z.at(precision);
    miss.is_zero().then_some(root)
}
