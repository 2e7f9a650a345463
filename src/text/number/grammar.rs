//! The grammar of typed numbers.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "x") signed}
//! signed  = ("+" | "-") signed | power
//! power   = atom [("^" | "**") signed]
//! atom    = literal ["e" ["+" | "-"] digits] | "(" sum ")" | "{" sum "}"
//! ```

use super::literal::{self, Context, Literal, is_separator};
use crate::math::error::NumberError;

/// This bounds both the depth of recursion and the work.
const MOST_OPERATIONS: u32 = 32;

pub(super) enum Node {
    /// digits × 10^exponent.
    Number {
        digits: String,
        exponent: i64,
    },
    Negated(Box<Node>),
    Sum(Box<Node>, Box<Node>),
    Product(Box<Node>, Box<Node>),
    Power(Box<Node>, Box<Node>),
}

type Parsed = Result<Node, NumberError>;

/// Reads what `normalise` returns.
pub(super) fn parse(text: &str) -> Parsed {
    // A spreadsheet keeps digits as text with ' before them, or as ="…" or ="…"&"…".
    let text = text.trim().trim_start_matches(['=', '\'']);
    let quoted = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let joined = quoted.map(|parts| parts.replace("\"&\"", ""));
    let text = joined.as_deref().unwrap_or(text);
    if text.trim().is_empty() {
        return Err(NumberError::Empty);
    }
    let mut parser = Parser { rest: text, operations: 0 };
    let node = parser.sum()?;
    if parser.rest.trim_start().is_empty() { Ok(node) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    rest: &'a str,
    operations: u32,
}

impl Parser<'_> {
    fn unexpected(&self) -> NumberError {
        self.rest
            .trim_start()
            .chars()
            .next()
            .map_or(NumberError::Unfinished, NumberError::Unexpected)
    }

    /// Moves past one of the operators, if it comes next.
    fn take(&mut self, operators: &[&str]) -> Result<bool, NumberError> {
        let rest = self.rest.trim_start();
        let Some(after) = operators.iter().find_map(|operator| rest.strip_prefix(operator)) else {
            return Ok(false);
        };
        self.rest = after;
        self.operations += 1;
        if self.operations > MOST_OPERATIONS { Err(NumberError::TooComplex) } else { Ok(true) }
    }

    fn sum(&mut self) -> Parsed {
        let mut node = self.product()?;
        // The sign is left for `signed` to take.
        while self.rest.trim_start().starts_with(['+', '-']) {
            node = Node::Sum(node.into(), self.product()?.into());
        }
        Ok(node)
    }

    fn product(&mut self) -> Parsed {
        let mut node = self.signed()?;
        while self.take(&["*", "x", "X"])? {
            node = Node::Product(node.into(), self.signed()?.into());
        }
        Ok(node)
    }

    fn signed(&mut self) -> Parsed {
        if self.take(&["-"])? {
            Ok(Node::Negated(self.signed()?.into()))
        } else if self.take(&["+"])? {
            self.signed()
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        if self.take(&["^", "**"])? {
            Ok(Node::Power(base.into(), self.signed()?.into()))
        } else {
            Ok(base)
        }
    }

    fn atom(&mut self) -> Parsed {
        for (open, close) in [("(", ")"), ("{", "}")] {
            if self.take(&[open])? {
                let inside = self.sum()?;
                return if self.take(&[close])? { Ok(inside) } else { Err(self.unexpected()) };
            }
        }
        self.number()
    }

    fn number(&mut self) -> Parsed {
        let text = self.rest.trim_start();
        let end =
            text.find(|c: char| !c.is_ascii_digit() && !is_separator(c)).unwrap_or(text.len());
        let written = text[..end].trim_end();
        if !written.contains(|c: char| c.is_ascii_digit()) {
            return Err(self.unexpected());
        }
        self.rest = &text[written.len()..];
        // 0x10 is hexadecimal to whoever typed it, not 0 × 10.
        if written == "0" && self.rest.starts_with(['x', 'X']) {
            return Err(self.unexpected());
        }
        let exponent = self.exponent();
        let following: String = self.rest.chars().filter(|c| *c != ' ').take(5).collect();
        let times_ten = following.strip_prefix(['*', 'x', 'X']).and_then(|f| f.strip_prefix("10"));
        let context = match (exponent, times_ten) {
            (Some(_), _) => Context::Exponent,
            (_, Some(power)) if power.starts_with('^') || power == "**" => Context::PowerOfTen,
            _ => Context::Alone,
        };
        let Literal { digits, decimals } = literal::read(written, context)?;
        let decimals = i64::try_from(decimals).unwrap_or(i64::MAX);
        Ok(Node::Number { digits, exponent: exponent.unwrap_or(0).saturating_sub(decimals) })
    }

    fn exponent(&mut self) -> Option<i64> {
        let signed = self.rest.trim_start().strip_prefix(['e', 'E'])?;
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        let length = unsigned.bytes().take_while(u8::is_ascii_digit).count();
        if length == 0 {
            return None;
        }
        self.rest = &unsigned[length..];
        let size = unsigned[..length].parse().unwrap_or(i64::MAX);
        Some(if signed.starts_with('-') { -size } else { size })
    }
}
