//! The oracle's tables of the distributions, bit for bit, in all three forms.

use std::collections::BTreeMap;
use std::path::Path;

use crate::catalogue::{named, options_of};
use crate::tables::{check_file, folder, own_folder};

type Row = (Vec<f64>, f64);

fn check_laws(path: &Path) {
    let mut groups: BTreeMap<(&str, usize), Vec<Row>> = BTreeMap::new();
    check_file(path, |row| {
        let (function, flags, expected) = (
            named(row[0]),
            row[2].parse().unwrap(),
            row[3].parse().unwrap(),
        );
        let arguments: Vec<f64> = row[1]
            .split(' ')
            .map(|text| text.parse().unwrap())
            .collect();
        groups
            .entry((function.name, flags))
            .or_default()
            .push((arguments.clone(), expected));
        function.check(&arguments, options_of(flags), expected)
    });
    for ((name, flags), rows) in groups {
        // Repeated, so that even a few rows fill vectors.
        let rows: Vec<_> = rows.iter().cycle().take(rows.len() + 8).collect();
        let cases: Vec<_> = rows.iter().map(|row| &row.0[..]).collect();
        for (row, found) in rows
            .iter()
            .zip(named(name).together(&cases, options_of(flags)))
        {
            assert_eq!(
                found.to_bits(),
                row.1.to_bits(),
                "{name}, flags {flags}: {row:?} gave {found:e}"
            );
        }
    }
}

#[test]
fn laws() {
    check_laws(&folder().join("laws.tsv"));
}

#[test]
fn noncentral() {
    check_laws(&folder().join("noncentral.tsv"));
}

#[test]
fn parameters() {
    check_laws(&folder().join("parameters.tsv"));
}

#[test]
fn reported_laws() {
    check_laws(&own_folder().join("reported_laws.tsv"));
}

#[test]
fn near_ties() {
    check_laws(&own_folder().join("law_ties.tsv"));
}
