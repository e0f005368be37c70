//! The text of a complex number, cut into those of its parts.

use super::parse::is_blank;

const SIGNS: [char; 3] = ['+', '-', '\u{2212}'];

fn trimmed(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// The real and the imaginary part of `(1, 2)`, `1 + 2i`, `2i` or `1`. What fits none of these is
/// passed on as a real part, whose reader names the fault.
pub(crate) fn split_complex(text: &str) -> [String; 2] {
    let text = trimmed(text);
    let inside = text.strip_prefix('(').and_then(|t| t.strip_suffix(')'));
    // Without parentheses a comma is more likely a decimal point.
    if let Some((re, im)) = inside.and_then(|pair| pair.split_once(',')) {
        return [re.into(), im.into()];
    }
    let text = trimmed(inside.unwrap_or(text));
    let units = ["i", "I", "j", "J", "im"];
    let Some(sum) = units.iter().find_map(|unit| text.strip_suffix(unit)) else {
        return [text.into(), "0".into()];
    };
    let joins = |&(at, _): &(usize, &str)| {
        let before = sum[..at].to_ascii_lowercase();
        !before.ends_with(['e', 'd', 'q', 'm', 'p']) && !trimmed(&before).ends_with('/')
    };
    let (at, sign) = sum.rmatch_indices(SIGNS).find(joins).unwrap_or((0, ""));
    let size = match trimmed(&sum[at + sign.len()..]) {
        "" => "1",
        size => size.strip_suffix('*').unwrap_or(size),
    };
    let re = match trimmed(&sum[..at]) {
        "" => "0",
        re if sign == "+" => re,
        re => re.strip_suffix('+').unwrap_or(re),
    };
    [re.into(), format!("{sign}{size}")]
}
