//! Mail addresses, which are never shown beside a name.

use crate::text::class_list::lines::{append, single_spaced, words};

/// `ada@school.example`, with any brackets and punctuation around it.
pub(super) fn is_address(word: &str) -> bool {
    word.split_once('@').is_some_and(|(user, host)| {
        !user.is_empty() && host.trim_end_matches('.').contains('.') && !host.starts_with('.')
    })
}

/// "Ada Quill" from "Ada Quill (ada@school.example)". An address alone stays.
pub(super) fn without_address(entry: &str) -> String {
    let words = words(entry);
    let mut name = String::new();
    for word in words.iter().filter(|word| !is_address(word)) {
        append(&mut name, " ", word);
    }
    let name = unwrapped(&name);
    if name.is_empty() || !words.iter().any(|word| is_address(word)) { entry } else { name }.into()
}

fn unwrapped(name: &str) -> &str {
    let name = name.trim_matches([' ', ',', ';', ':', '-', '–']);
    let inside = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(name).trim()
}

/// The text before the first `<address>`, the address, and the text after it.
fn split_at_address(text: &str) -> Option<(&str, &str, &str)> {
    let mut start = 0;
    loop {
        let end = start + text[start..].find('>')?;
        if let Some((before, address)) = text[start..end].rsplit_once('<')
            && is_address(address)
            && !address.contains(' ')
        {
            return Some((&text[..start + before.len()], address, &text[end + 1..]));
        }
        start = end + 1;
    }
}

/// The people in a mail's list of recipients, if that is what the lines are.
pub(super) fn recipients(lines: &[String]) -> Option<Vec<String>> {
    let mut text = String::new();
    let (mut lists, mut rows) = (0, 0);
    for line in lines {
        if let Some((_, _, after)) = split_at_address(line) {
            // In a table, other cells stand beside the address.
            let is_list =
                !line.contains('\t') && (after.contains('@') || unwrapped(after).is_empty());
            *(if is_list { &mut lists } else { &mut rows }) += 1;
        }
        let is_field = |field: &str| ["To", "Cc", "CC", "Bcc", "BCC"].contains(&field);
        let field = line.split_once(':').filter(|(field, _)| is_field(field));
        append(&mut text, ";", field.map_or(line, |(_, people)| people));
    }
    if lists <= rows {
        return None;
    }
    let mut names = Vec::new();
    let mut rest = &text[..];
    while let Some((before, address, after)) = split_at_address(rest) {
        let name = add_unbracketed(&mut names, before);
        add(&mut names, if unwrapped(&name).is_empty() { address } else { &name });
        rest = after;
    }
    let last = add_unbracketed(&mut names, rest);
    add(&mut names, &last);
    Some(names)
}

/// Adds those who have only a name or only an address, and returns the text after the last of them.
fn add_unbracketed(names: &mut Vec<String>, text: &str) -> String {
    let mut name = String::new();
    let mut parts = text.split_inclusive([';', ',']).peekable();
    while let Some(part) = parts.next() {
        name.push_str(part);
        if part.ends_with(';') || (is_address(part) && parts.peek().is_some()) {
            add(names, &name);
            name.clear();
        }
    }
    name
}

/// Somebody with only an address is still one of the class, under the part before its @.
fn add(names: &mut Vec<String>, name: &str) {
    let name = without_address(&single_spaced(unwrapped(unwrapped(name))));
    let user = name.split_once('@').filter(|_| is_address(&name)).map(|(user, _)| user);
    names.push(user.unwrap_or(&name).into());
}
