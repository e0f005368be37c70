//! The audit of the walk. It claims a count, so each is checked against the rounded tails beside it.

use super::{Parameters, at_level, at_point};
use crate::Options;
use crate::function::Function;
use crate::function::audit::{Findings, any_options};
use crate::pairs::lanes::Path;
use crate::testing::Rng;

const BATCH: usize = 16;

/// Half of the levels are a hair from a tail, by anything from a last place to a millionth.
fn draw<C: Function<N>, Q: Function<N>, const N: usize>(
    parameters: Parameters<N>,
    options: Options,
    rng: &mut Rng,
) -> [f64; N] {
    let mut case = at_point::<Q, N>(parameters, rng);
    let hair = rng.decades(-16.5, -6.0) * rng.choose(&[-1.0, 1.0]);
    case[N - 1] = C::double(case, options).expect("a tail") * (1.0 + hair);
    let inside = Q::edge(case.each_ref(), options) == Ok(None);
    if inside && rng.coin() {
        case
    } else {
        at_level(parameters, options, rng)
    }
}

fn is_least<C: Function<N>, const N: usize>(
    mut case: [f64; N],
    options: Options,
    count: f64,
) -> bool {
    let level = case[N - 1];
    let mut has_reached = |k| {
        case[N - 1] = k;
        let tail = C::double(case, options).expect("a tail");
        if options.upper {
            tail <= level
        } else {
            tail >= level
        }
    };
    has_reached(count) && !has_reached(count - 1.0)
}

/// A wrong count is noted as an infinite error.
pub(super) fn of_quantile<C: Function<N>, Q: Function<N>, const N: usize>(
    parameters: Parameters<N>,
    count: usize,
) -> Findings {
    let (mut rng, mut findings) = (Rng::new(5), Findings::default());
    // These need no balls, and so can be many.
    for _ in 0..(10 * count).div_ceil(BATCH) {
        let options = any_options(&mut rng);
        let cases: [_; BATCH] =
            std::array::from_fn(|_| draw::<C, Q, N>(parameters, options, &mut rng));
        let columns: [_; N] = std::array::from_fn(|index| cases.map(|case| case[index]));
        for path in Path::available() {
            let mut in_block = [0.0; BATCH];
            Q::block(
                path,
                columns.each_ref().map(|column| &column[..]),
                options,
                &mut in_block,
            );
            for (case, in_block) in cases.into_iter().zip(in_block) {
                let alone = Q::alone(path, &case, options, 1.0);
                let is_wrong =
                    |count: f64| !count.is_nan() && !is_least::<C, N>(case, options, count);
                if is_wrong(alone) || (in_block != alone && is_wrong(in_block)) {
                    (findings.worst, findings.worst_at) =
                        (f64::INFINITY, Some((case.to_vec(), options)));
                }
                findings.decided += usize::from(!alone.is_nan() && path == Path::chosen());
            }
        }
        findings.arguments += BATCH;
    }
    findings
}
