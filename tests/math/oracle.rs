//! Plain answers that share no code with the crate.

use josephus::{Rules, UBig};

pub const STANDARD: Rules = Rules { start: None, first_out: None, reverse: false };

/// Plays the game on a list of seats.
pub fn play(n: u64, k: u64, rules: &Rules) -> Vec<u64> {
    let mut seats: Vec<u64> = (1..=n).collect();
    if rules.reverse {
        seats.reverse();
    }
    let chosen = rules.first_out.as_ref().or(rules.start.as_ref()).map_or(1, word);
    let mut at = seats.iter().position(|seat| *seat == chosen).unwrap();
    let mut order = Vec::new();
    while !seats.is_empty() {
        let skipped = if order.is_empty() && rules.first_out.is_some() { 0 } else { k - 1 };
        at = usize::try_from((at as u64 + skipped) % seats.len() as u64).unwrap();
        order.push(seats.remove(at));
    }
    order
}

pub fn last_seat(n: u64, k: u64) -> u64 {
    play(n, k, &STANDARD).pop().unwrap()
}

/// n ↦ J_k(n) up to `most`, from the textbook recurrence on seats counted from 0.
pub fn table(k: u64, most: u64) -> impl Fn(u64) -> u64 {
    let mut values = vec![0];
    for n in 1..=most {
        values.push((values.last().unwrap() + k) % n);
    }
    move |n| values[usize::try_from(n).unwrap()] + 1
}

/// The m-th to leave, by following the m·k-th number spoken back to its speaker's first turn.
pub fn leaver(n: &UBig, k: u64, m: &UBig) -> UBig {
    let mut spoken = m * k;
    while spoken > *n {
        spoken = (&spoken - n - 1u8) / (k - 1) + &spoken - n;
    }
    spoken
}

pub fn word(value: &UBig) -> u64 {
    value.try_into().unwrap()
}

pub fn power(base: u64, exponent: usize) -> UBig {
    UBig::from(base).pow(exponent)
}
