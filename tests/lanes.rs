//! Each operation of each kernel gives the portable kernel's bits, and so does all that is made of them.
//! This needs only the lanes, so it is quick to build for another processor.

#[allow(dead_code, unused_imports, unused_macros)]
#[path = "../src/pairs/lanes/mod.rs"]
mod lanes;

use lanes::{Job, Lanes, MAX_LANES, Machine, Mask, Path};

const SIZES: [f64; 12] = [
    0.0,
    5e-324,
    f64::MIN_POSITIVE,
    1e-160,
    0.1,
    1.0 - f64::EPSILON,
    1.0,
    1.0 + f64::EPSILON,
    3.0,
    6_755_399_441_055_747.0,
    f64::MAX,
    f64::INFINITY,
];
const TABLE: [[f64; 2]; 4] = [[1.0, 2.0], [3.0, 4.0], [5.0, 6.0], [7.0, 8.0]];

/// Every triple of the sizes, with either sign, and NaN; padded to whole vectors.
fn columns() -> [Vec<f64>; 3] {
    let signed = SIZES.iter().flat_map(|&size| [size, -size]);
    let values: Vec<_> = signed.chain([f64::NAN]).collect();
    let count = values.len();
    let rows = 0..count.pow(3).next_multiple_of(MAX_LANES);
    [0, 1, 2].map(|place| {
        rows.clone()
            .map(|row| values[row / count.pow(place) % count])
            .collect()
    })
}

#[inline(always)]
fn operations<V: Lanes>([a, b, c]: [V; 3]) -> [V; 23] {
    let (less, same) = (a.lt(b), b.eq(c));
    let [left, right] = a.look_up(&TABLE);
    [
        a + b,
        a - b,
        a * b,
        a / b,
        -a,
        a.mul_add(b, c),
        a.sqrt(),
        a.abs(),
        a.min(b),
        a.max(b),
        V::select(less, a, c),
        V::select(same, a, c),
        V::select(less & same, a, c),
        V::select(less | same, a, c),
        V::select(less ^ same, a, c),
        V::select(!less, a, c),
        V::select(V::Mask::splat(true), a, c),
        a.and_bits(0x3ff0_0000_ffff_0001),
        a.xor_bits(0x8010_0000_0000_0003),
        a.shift_up(),
        a.shift_down(),
        left,
        right,
    ]
}

/// The bits of every operation on every row, alone and in a group.
struct Results<'a>(&'a [Vec<f64>; 3]);

impl Job for Results<'_> {
    type Output = Vec<Vec<u64>>;

    #[inline(always)]
    fn on<V: Machine>(self) -> Self::Output {
        let [first, second, third] = self.0;
        let mut rows = vec![Vec::new(); first.len()];
        for start in (0..rows.len()).step_by(V::LANES) {
            let (a, b, c) = (
                V::load(&first[start..]),
                V::load(&second[start..]),
                V::load(&third[start..]),
            );
            let any_less = (start..start + V::LANES).any(|row| first[row] < second[row]);
            assert_eq!(a.lt(b).any(), any_less);

            let mut results = operations([a, b, c]).to_vec();
            for group in operations([V::join([a, b, c]), V::join([b, c, a]), V::join([c, a, b])]) {
                results.extend(V::split::<3>(group));
            }
            for result in results {
                let mut values = [0.0; MAX_LANES];
                result.store(&mut values);
                for (row, value) in rows[start..][..V::LANES].iter_mut().zip(values) {
                    // No standard says which NaN comes out.
                    row.push(if value.is_nan() {
                        u64::MAX
                    } else {
                        value.to_bits()
                    });
                }
            }
        }
        rows
    }
}

#[test]
fn every_kernel_has_the_portable_bits() {
    let columns = columns();
    let paths: Vec<_> = Path::available().collect();
    assert_eq!(paths[0].name(), "portable");
    assert!(!cfg!(target_arch = "aarch64") || paths[1].name() == "neon");
    let expected = paths[0].run_scalar(Results(&columns));
    for path in paths {
        for rows in [
            path.run_scalar(Results(&columns)),
            path.run_vector(Results(&columns)),
        ] {
            for (index, row) in rows.iter().enumerate() {
                let arguments = columns.each_ref().map(|column| column[index]);
                assert_eq!(row, &expected[index], "{} at {arguments:?}", path.name());
            }
        }
    }
}
