//! The names at the seats. A name that lacks room is shortened, and never made smaller.

use std::f64::consts::FRAC_PI_2;

use super::layout::{Layout, NamePlace};
use crate::draw::brush::{Align, Brush, TextStyle};
use crate::draw::localizer::Localizer;
use crate::draw::theme::Colour;

/// Type that is narrowed this little looks the same.
const SQUEEZE: f64 = 1.1;

/// The given name's word, which follows a family name in capitals, as in "LE GOFF Maël".
pub(super) fn first_name(name: &str) -> &str {
    let mut words = name.split([' ', ',']).filter(|word| !word.is_empty());
    let first = words.next().unwrap_or(name);
    let has_small_letters = |word: &&str| word.contains(char::is_lowercase);
    let is_family =
        !has_small_letters(&first) && !first.contains('.') && !first.contains(char::is_numeric);
    words.find(has_small_letters).filter(|_| is_family).unwrap_or(first)
}

/// The first that fits of "Christopher Nguyen", "Christopher N.", "Christopher" and "Christo…".
pub(super) fn fitted(name: &str, most_ems: f64, localizer: &dyn Localizer) -> String {
    let first = first_name(name);
    let family =
        if name.starts_with(first) { name.rsplit_once(' ').map(|it| it.1) } else { Some(name) };
    let initial = family.and_then(|family| family.chars().next());
    let whole = [Some(name.into()), initial.map(|it| format!("{first} {it}.")), Some(first.into())];
    let cuts = first.char_indices().rev().map(|(end, _)| format!("{}…", &first[..end]));
    let mut forms = whole.into_iter().flatten().chain(cuts);
    forms.find(|form| localizer.ems(form) <= most_ems).unwrap_or_default()
}

/// Whether a shortened name could stand for several people, as "Oliver B." for Bennett and Brown.
pub(super) fn is_shared(short: &str, names: &[String]) -> bool {
    let start = short.trim_end_matches(['.', '…']);
    names.iter().filter(|name| name.starts_with(start)).nth(1).is_some()
}

pub(super) fn paint(brush: &mut dyn Brush, layout: &Layout, seat: u32, name: &str, colour: Colour) {
    let Layout { name_size, name_room, seat_radius, .. } = *layout;
    let mut style = TextStyle { most_width: name_room, ..TextStyle::new(name_size, colour) };
    let spot = match layout.name_place {
        NamePlace::Nowhere => return,
        NamePlace::OnSeats => {
            let (x, y) = layout.spot(seat, 0.0);
            (x, y + 0.16 * seat_radius)
        }
        NamePlace::OnSpokes => {
            let angle = layout.angle(seat.into());
            (style.align, style.turn) = if angle.sin() >= 0.0 {
                (Align::Right, angle - FRAC_PI_2)
            } else {
                (Align::Left, angle + FRAC_PI_2)
            };
            layout.spot(seat, -seat_radius - 4.0 * layout.unit)
        }
    };
    let name = fitted(name, SQUEEZE * name_room / name_size, brush.localizer());
    brush.text(&name, spot, style);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::localizer::PlainLocalizer;

    #[test]
    fn a_name_gives_up_its_surname_before_any_of_its_first_name() {
        let within =
            |letters: f64| fitted("Zoë-Marie van Dijk", 0.6 * letters + 0.1, &PlainLocalizer);
        assert_eq!(
            [18.0, 17.0, 11.0, 4.0].map(within),
            ["Zoë-Marie van Dijk", "Zoë-Marie D.", "Zoë-Marie", "Zoë…"]
        );
        assert_eq!(fitted("DE LA ROQUE Jean-Noé", 7.0, &PlainLocalizer), "Jean-Noé D.");
    }

    #[test]
    fn an_initial_may_not_tell_two_people_apart() {
        let names = ["Oliver Bennett", "Oliver Brown", "Oliver Kahn"].map(String::from);
        let shared = ["Oliver B.", "Oliver K.", "Oli…"].map(|short| is_shared(short, &names));
        assert_eq!(shared, [true, false, true]);
    }
}
