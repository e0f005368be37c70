//! What a series's exponents alone tell of the size of its powers.

use crate::error::{Error, Result, ensure};
use crate::limits::MAX_TERMS;
use crate::monomial::in_range;
use crate::series::Series;

/// The terms' exponents as points, when sines and cosines are written as exponentials.
pub(crate) fn support(series: &Series) -> impl Iterator<Item = [i64; 16]> + Clone {
    series.terms().flat_map(|(monomial, _)| {
        let (powers, multiples) = (monomial.powers(), monomial.multiples());
        let exponent = |sign: i32, i: usize| {
            if i < 8 {
                powers[i]
            } else {
                sign * multiples[i - 8]
            }
        };
        [1, -1].map(|sign| std::array::from_fn(|i| exponent(sign, i).into()))
    })
}

/// At most the dimension of the space that the points span: their differences' rank modulo a prime.
fn dimension(mut points: impl Iterator<Item = [i64; 16]>) -> usize {
    const PRIME: i64 = (1 << 31) - 1;
    let Some(origin) = points.next() else {
        return 0;
    };
    let mut basis: Vec<(usize, [i64; 16])> = Vec::new();
    for point in points {
        let mut rest: [i64; 16] = std::array::from_fn(|i| point[i] - origin[i]);
        for (pivot, row) in &basis {
            rest = std::array::from_fn(|i| (rest[i] * row[*pivot] - row[i] * rest[*pivot]) % PRIME);
        }
        basis.extend(rest.iter().position(|&x| x != 0).map(|pivot| (pivot, rest)));
    }
    basis.len()
}

/// The fewest different sums of n points from a set of this dimension d: the C(n + d, d) of a simplex.
pub(crate) fn fewest_sums(n: u32, dimension: usize) -> u128 {
    (1..=dimension as u128).fold(1, |count, k| count.saturating_mul(u128::from(n) + k) / k)
}

/// Refuses a whole power that is sure to pass a limit. Otherwise gives the dimension of the base's points.
pub(crate) fn check_power(
    points: impl Iterator<Item = [i64; 16]> + Clone,
    n: u32,
) -> Result<usize> {
    // The terms with an extreme exponent have a power that is not 0, and no other term cancels it.
    for exponent in points.clone().flatten() {
        in_range(exponent * i64::from(n))?;
    }
    let periodic = points.clone().any(|point| point[8..] != [0; 8]);
    let dimension = dimension(points);
    // A periodic term stands for two points.
    let terms = fewest_sums(n, dimension) >> u8::from(periodic);
    ensure(terms <= MAX_TERMS as u128, Error::TooManyTerms)?;
    Ok(dimension)
}
