//! Which columns of a table hold the names. Each guess says whether it is sure.

use super::cell::{Kind, is_east_asian, is_full_name, is_in_capitals};
use super::grid::{Column, Row};
use super::picks::{Order, Picks};
use super::vocabulary::{Part, heading};

fn picks(columns: Vec<usize>, order: Order) -> Picks {
    Picks { columns, order, ..Picks::default() }
}

pub(super) fn by_headings(head: &Row, columns: &[Column]) -> Option<(Picks, bool)> {
    // A column headed "Student" may hold numbers, and one headed "name" logins.
    let has_names =
        columns.iter().any(|column| column.is_filled && column.holds(|kind| kind == Kind::Name));
    let is_usable = |column: &Column| {
        column.is_filled
            && column.holds(|kind| kind.is_wordy() && (kind != Kind::Text || !has_names))
    };
    let all = |part| -> Vec<usize> {
        let is_headed = |at: &usize| heading(&head.cell(*at).name) == Some(part);
        (0..columns.len()).filter(is_headed).filter(|at| is_usable(&columns[*at])).collect()
    };
    let (mut given, mut family, mut whole) = (all(Part::Given), all(Part::Family), all(Part::Name));
    // Initials or a title may spoil one part of the name, which is still wanted beside the other.
    let spoiled = |part| {
        (0..columns.len())
            .filter(move |at| heading(&head.cell(*at).name) == Some(part) && columns[*at].is_filled)
    };
    if given.is_empty() && !family.is_empty() {
        given.extend(spoiled(Part::Given));
    } else if family.is_empty() && !given.is_empty() {
        family.extend(spoiled(Part::Family));
    }
    // "Name" is the family name beside "Vorname", and "Nombre" the given one beside "Apellidos".
    if let (Some(name), Some(part)) = (whole.first(), given.first().xor(family.first()))
        && !includes(&columns[*name], &columns[*part])
    {
        std::mem::swap(&mut whole, if given.is_empty() { &mut given } else { &mut family });
    }
    if given.is_empty() || family.is_empty() {
        let is_sure = whole.len() == 1 || (whole.is_empty() && given.len() == 1);
        let known = given.first().copied();
        let found = [whole, given, family].into_iter().find(|found| !found.is_empty())?;
        let is_panel = |at: &usize| head.cell(*at).name == head.cell(found[0]).name;
        let panels: Vec<usize> = found.iter().copied().filter(is_panel).collect();
        let order = if panels.len() > 1 { Order::Down } else { Order::Joined };
        return Some((Picks { given: known, ..picks(panels, order) }, is_sure));
    }
    let (first, last) = (&columns[given[0]], &columns[family[0]]);
    let is_family_first = last.mostly(is_east_asian)
        || (family[0] < given[0] && last.mostly(is_in_capitals) && !first.mostly(is_in_capitals));
    let (before, after) = if is_family_first { (&family, &given) } else { (&given, &family) };
    if given.len() > 1 && given.len() == family.len() {
        let pairs = before.iter().zip(after).flat_map(|(before, after)| [*before, *after]);
        return Some((picks(pairs.collect(), Order::Pairs), false));
    }
    let joined = picks([&before[..], after].concat(), Order::Joined);
    Some((Picks { given: Some(given[0]), ..joined }, given.len() == 1))
}

/// Whether most cells of one column have the other's in them.
fn includes(whole: &Column, part: &Column) -> bool {
    let pairs = whole.cells.iter().zip(&part.cells);
    2 * pairs.filter(|(whole, part)| whole.name.contains(&part.name)).count() > part.cells.len()
}

pub(super) fn by_content(columns: &[Column]) -> (Picks, bool) {
    let find = |test: &dyn Fn(&Column) -> bool| -> Vec<usize> {
        (0..columns.len()).filter(|at| test(&columns[*at])).collect()
    };
    let proper = find(&|column| column.holds(|kind| kind == Kind::Name));
    let mut names = proper.clone();
    names.retain(|at| columns[*at].is_filled && !columns[*at].repeats());
    if names.is_empty() {
        let mut words = find(&|column| column.holds(Kind::is_wordy) && !column.repeats());
        words.truncate(1);
        let is_sure = words.first().is_some_and(|at| columns[*at].mostly(is_full_name));
        return (picks(words, Order::Joined), is_sure && proper.is_empty());
    }
    let full: Vec<usize> =
        names.iter().copied().filter(|at| columns[*at].mostly(is_full_name)).collect();
    let data = find(&|column| column.is_filled && !column.holds(|kind| kind == Kind::Name));
    // The rows of a seating plan may have labels.
    let is_plan =
        (data.is_empty() && full.len() > 1) || (data.iter().all(|at| *at == 0) && names.len() > 2);
    let is_in_panels = full.len() > 1 && full.iter().all(|at| *at > 0 && data.contains(&(at - 1)));
    match (full.first(), &names[..]) {
        _ if is_plan => (picks(proper, Order::Across), false),
        _ if is_in_panels => (picks(full, Order::Down), false),
        (Some(first), _) => (picks(vec![*first], Order::Joined), names.len() == 1),
        (None, [first, second, ..]) => (picks(vec![*first, *second], Order::Joined), false),
        _ => (picks(names, Order::Joined), proper.len() == 1),
    }
}
