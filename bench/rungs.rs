//! Prints the share of calls that each rung decides, for the benchmark.
//!
//! Each line of standard input is `cdf FAMILY P Q X` or `quantile FAMILY P Q PROB`.

use std::error::Error;

use ibeta::internals::{kernel, rung_of_cdf, rung_of_quantile};

fn main() -> Result<(), Box<dyn Error>> {
    let mut rows: Vec<(String, [u32; 3])> = Vec::new();
    for line in std::io::stdin().lines() {
        let line = line?;
        let (name, rung) = match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["cdf", family, p, q, x] => (
                format!("IBETA1 | {family}"),
                rung_of_cdf(p.parse()?, q.parse()?, x.parse()?),
            ),
            ["quantile", family, p, q, prob] => (
                format!("PBETA | {family}"),
                rung_of_quantile(p.parse()?, q.parse()?, prob.parse()?),
            ),
            _ => return Err(format!("not a function, a family and three numbers: {line}").into()),
        };
        let index = rows
            .iter()
            .position(|row| row.0 == name)
            .unwrap_or_else(|| {
                rows.push((name, [0; 3]));
                rows.len() - 1
            });
        rows[index].1[rung] += 1;
    }
    println!(
        "| Routine | Family | Calls | Double-double ({}) | First ball | Higher |",
        kernel()
    );
    println!("|---|---|--:|--:|--:|--:|");
    for (name, counts) in rows {
        let total: u32 = counts.iter().sum();
        let shares =
            counts.map(|count| format!("{:.3}%", 100.0 * f64::from(count) / f64::from(total)));
        println!("| {name} | {total} | {} |", shares.join(" | "));
    }
    Ok(())
}
