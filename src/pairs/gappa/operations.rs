//! The operations on pairs (`docs/proofs/first-rung.md`, section 1).

use super::{Claim, Pair, Real, Recorded, prove};
use crate::pairs::{Dd, ROUNDOFF, UNIT};

/// The spills of two operands, in units of u, at which the table of section 1 is proven.
const SPILLS: [[f64; 2]; 4] = [[1.0, 1.0], [16.0, 16.0], [300.0, 100.0], [65536.0, 280.0]];

/// The table is to first order.
const HIGHER_ORDERS: f64 = 1.0 + 1e-9;

fn of_product([first, second]: [f64; 2]) -> f64 {
    first * second + of_sum([first, second])
}

fn of_sum([first, second]: [f64; 2]) -> f64 {
    2.0 * (first + second + 1.0)
}

fn of_fused([first, second]: [f64; 2], addend: f64) -> f64 {
    of_product([first, second]) + of_sum([first + second + 1.0, addend]) + 32.0
}

fn of_inverse(spill: f64) -> f64 {
    (spill + 3.0) * (spill + 3.0)
}

/// That an error is at most so many u², and a low part at most so many u, of a size.
fn claims(error: Real, lo: Recorded, size: Real, [of_error, of_lo]: [f64; 2]) -> Vec<Claim> {
    vec![
        (error, size * (of_error * UNIT * UNIT * HIGHER_ORDERS)),
        (lo.0, size * (of_lo * UNIT * HIGHER_ORDERS)),
    ]
}

#[test]
fn roundoff_covers_the_table() {
    let operation = of_fused([16.0; 2], 16.0).max(of_inverse(16.0));
    assert!(128.0 * operation * HIGHER_ORDERS * UNIT * UNIT < ROUNDOFF);
    // `Enclosure::times`.
    assert!(of_product([300.0, 100.0]) * HIGHER_ORDERS * UNIT * UNIT < ROUNDOFF / 2.0);
}

/// Signs change no product's error, so the operands are positive.
#[test]
#[ignore = "needs Gappa"]
fn products() {
    prove("product", 2.0, SPILLS, |spills @ [first, _]| {
        let [x, y] = spills.map(|spill| Pair::led_by(Real::any_scale(), spill));
        let claims_of = |result: Pair, [x, y]: [Pair; 2], spills: [f64; 2]| {
            let bounds = [of_product(spills), spills[0] + spills[1] + 1.0];
            let error = result.exact() - x.exact() * y.exact();
            claims(error, result.lo, x.hi.0 * y.hi.0, bounds)
        };
        [
            claims_of(x * y, [x, y], spills),
            claims_of(x * y.hi, [x, Dd::of(y.hi)], [first, 0.0]),
            claims_of(x.square(), [x, x], [first; 2]),
        ]
        .concat()
    });
}

/// Errors are measured against the larger term.
#[test]
#[ignore = "needs Gappa"]
fn sums() {
    prove("sum", 2.0, SPILLS, |spills @ [first, second]| {
        let size = Real::any_scale();
        let [x, y] = spills.map(|spill| Pair::led_by(size * Real::between(-1.0, 1.0), spill));
        let (larger, double) = (Pair::led_by(size, first), Dd::of(y.hi));
        let claims_of = |result: Pair, [x, y]: [Pair; 2], second| {
            let bounds = [of_sum([first, second]), first + second + 2.0];
            let error = result.exact() - (x.exact() + y.exact());
            claims(error, result.lo, size, bounds)
        };
        [
            claims_of(x + y, [x, y], second),
            claims_of(x - y, [x, -y], second),
            claims_of(x + y.hi, [x, double], 0.0),
            claims_of(larger.plus_smaller(y), [larger, y], second),
            claims_of(larger.plus_smaller_double(y.hi), [larger, double], 0.0),
        ]
        .concat()
    });
}

#[test]
#[ignore = "needs Gappa"]
fn fused_products() {
    prove("fused", 4.0, SPILLS, |spills @ [first, second]| {
        let (left, right) = (Real::any_scale(), Real::any_scale());
        let up_to = |size, spill| Pair::led_by(size * Real::between(-1.0, 1.0), spill);
        let (x, y, z) = (
            up_to(left, first),
            up_to(right, second),
            up_to(left * right, second),
        );
        let claim = |result: Pair, y: Pair, spills: [f64; 2]| {
            let bound = of_fused(spills, second);
            let error = result.exact() - (x.exact() * y.exact() + z.exact());
            (error, left * right * (bound * UNIT * UNIT * HIGHER_ORDERS))
        };
        vec![
            claim(x.mul_add_long(y, z), y, spills),
            claim(x.mul_add(y.hi, z), Dd::of(y.hi), [first, 0.0]),
        ]
    });
}

/// A reciprocal's error is that of its product with the number, and a root's half that of its square.
#[test]
#[ignore = "needs Gappa"]
fn reciprocals_and_roots() {
    prove("reciprocal-and-root", 4.0, SPILLS, |[spill, _]| {
        let size = Real::any_scale();
        let x = Pair::led_by(size * size, spill);
        let (inverse, root) = (x.reciprocal(), x.sqrt());
        let of_inverse_times_x = inverse.exact() * x.exact() + -1.0;
        let of_square = root.exact_square() - x.exact();
        let (size_of_inverse, bounds) = (x.hi.0.inverse(), [of_inverse(spill), spill + 1.0]);
        [
            claims(
                of_inverse_times_x * size_of_inverse,
                inverse.lo,
                size_of_inverse,
                bounds,
            ),
            claims(of_square * size.inverse() * 0.5, root.lo, size, bounds),
        ]
        .concat()
    });
}
