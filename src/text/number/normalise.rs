//! Brings the many ways to write one symbol down to one.

use crate::math::cast::to_u32;
use crate::text::characters::{SUPERSCRIPTS, ascii_digit, is_invisible};

/// The Arabic decimal separator. Unlike a dot, it never groups digits.
pub(super) const DECIMAL_MARK: char = '٫';

/// ASCII digits and operators, single spaces, and superscripts as `^(…)`.
pub(super) fn normalise(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    let mut raised = false;
    for character in text.chars().filter(|character| !is_invisible(*character)) {
        let lowered = lower_superscript(character);
        if lowered.is_some() != raised {
            raised = !raised;
            plain.push_str(if raised { "^(" } else { ")" });
        }
        let symbol = lowered.unwrap_or_else(|| plain_symbol(character));
        if symbol != ' ' || !plain.ends_with(' ') {
            plain.push(symbol);
        }
    }
    if raised {
        plain.push(')');
    }
    plain
}

fn lower_superscript(character: char) -> Option<char> {
    match character {
        _ if character.is_ascii() => None,
        '⁺' => Some('+'),
        '⁻' => Some('-'),
        _ => char::from_digit(to_u32(SUPERSCRIPTS.iter().position(|c| *c == character)?), 10),
    }
}

fn plain_symbol(character: char) -> char {
    /// Full-width forms repeat ASCII at this distance.
    const FULL_WIDTH_OFFSET: u32 = 0xFEE0;
    match character {
        '−' | '‐' | '‑' | '‒' | '–' | '—' | '﹣' => '-',
        '×' | '✕' | '⋅' | '·' | '∙' | '∗' => '*',
        '’' | '‘' | 'ʼ' | '´' | '`' | '′' | '٬' => '\'',
        '،' => ',',
        'ˆ' => '^',
        '！'..='～' => {
            char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET).unwrap_or(character)
        }
        _ if character.is_whitespace() => ' ',
        _ => ascii_digit(character).unwrap_or(character),
    }
}
