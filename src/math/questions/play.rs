//! Any game: its leaving order, its last seat, and the deck that it deals in order.

use super::order::order;
use crate::math::cast::{seat_index, to_usize};
use crate::math::engine::counting_tree::seats_at;
use crate::math::error::Result;
use crate::math::game::description::{Counts, Game};
use crate::math::game::pointer::leaving_places;
use crate::math::game::rules::Rules;
use crate::math::game::turns::{Turns, checked_size};
use crate::math::subject::Subject;
use crate::math::work::Meter;

/// Units of work for a turn whose place is known beforehand, and for each prime.
const PLACE_WORK: f64 = 12.0;
const PRIME_WORK: f64 = 60.0;
/// Units of work for one level of the tree: with all turns known, and one turn at a time.
const BATCH_LEVEL_WORK: f64 = 8.0;
const LEVEL_WORK: f64 = 20.0;

/// All the seats of any [`Game`] in leaving order, the survivor last. A turn takes O(log n) time
/// whatever its count.
///
/// ```
/// use josephus::{Game, Rules, play};
///
/// let there_and_back = Game::new([3, -3]);
/// assert_eq!(play(8, &there_and_back, &Rules::default())?, [3, 8, 4, 7, 5, 6, 1, 2]);
/// # Ok::<(), josephus::Error>(())
/// ```
///
/// # Errors
/// n must be in 1..=10^7, and n × lives within the work cap. No count may be 0, and none given may
/// be over 10^18 in size. `held` needs n numbers. `grow` and `held` each need a single count, and
/// exclude each other. [`Counts::Opposite`] needs one life, as does `held` with a first seat out.
pub fn play(n: u64, game: &Game, rules: &Rules) -> Result<Vec<u32>> {
    play_metered(n, game, rules, &mut Meter::capped())
}

/// For each seat, when it leaves. Cards stacked in this order, from the top, are dealt as 1, 2, 3, …
///
/// ```
/// use josephus::{Game, Rules, deck};
///
/// // Deal one, put one under, and so on.
/// let rules = Rules { first_out: Some(1u8.into()), ..Rules::default() };
/// assert_eq!(deck(7, &Game::new(2), &rules)?, [1, 6, 2, 5, 3, 7, 4]);
/// # Ok::<(), josephus::Error>(())
/// ```
///
/// # Errors
/// As for [`play`].
pub fn deck(n: u64, game: &Game, rules: &Rules) -> Result<Vec<u32>> {
    Ok(ranks_in(&play(n, game, rules)?))
}

/// For each seat, its place in the order.
pub(crate) fn ranks_in(order: &[u32]) -> Vec<u32> {
    let mut ranks = vec![0; order.len()];
    for (rank, seat) in (1..).zip(order) {
        ranks[seat_index(*seat)] = rank;
    }
    ranks
}

pub(crate) fn play_metered(
    n: u64,
    game: &Game,
    rules: &Rules,
    meter: &mut Meter,
) -> Result<Vec<u32>> {
    let size = checked_size(n, game)?;
    meter.plan(if game.lives > 1 { Subject::NAndLives } else { Subject::N }, work(size, game))?;
    if let Some(count) = game.steady_count() {
        let reverse = rules.reverse != (count < 0);
        return order(n, count.unsigned_abs(), &Rules { reverse, ..rules.clone() });
    }
    if !game.ignores_seats() {
        return leavers(size, game, rules, meter);
    }
    let mut seats = seats_at(leaving_places(size, game, rules)?);
    seats.iter_mut().for_each(|seat| *seat += 1);
    Ok(seats)
}

fn leavers(n: u32, game: &Game, rules: &Rules, meter: &mut Meter) -> Result<Vec<u32>> {
    let mut turns = Turns::new(n.into(), game, rules)?;
    let mut seats = Vec::with_capacity(to_usize(n.into()));
    while let taken @ 1.. = turns.take_leavers(&mut seats) {
        meter.spend(taken as f64 * turn_work(n, game));
    }
    turns.finish()?;
    Ok(seats)
}

fn counting_work(game: &Game) -> f64 {
    PLACE_WORK + if game.counts == Counts::Primes { PRIME_WORK } else { 0.0 }
}

fn turn_work(n: u32, game: &Game) -> f64 {
    let level_work = if game.ignores_seats() { BATCH_LEVEL_WORK } else { LEVEL_WORK };
    counting_work(game) + level_work * f64::from(n.ilog(16) + 1)
}

/// Units of work for `play`. Someone alone leaves at once, however many lives they have.
fn work(n: u32, game: &Game) -> f64 {
    if n == 1 { 0.0 } else { f64::from(n) * game.lives as f64 * turn_work(n, game) }
}

/// Units of work for `last_seat`.
pub(crate) fn last_seat_work(n: u32, game: &Game) -> f64 {
    if game.ignores_seats() { f64::from(n) * counting_work(game) } else { work(n, game) }
}

/// The survivor alone. The caller plans its work.
pub(crate) fn last_seat(n: u64, game: &Game, rules: &Rules, meter: &mut Meter) -> Result<u32> {
    let n = checked_size(n, game)?;
    if !game.ignores_seats() {
        return Ok(leavers(n, game, rules, meter)?.pop().unwrap_or(n));
    }
    meter.spend(last_seat_work(n, game));
    // Euler's recurrence: seat the leavers again, last first, and follow the survivor's place.
    let places = leaving_places(n, game, rules)?;
    Ok(places.iter().rev().skip(1).fold(0, |place, left| place + u32::from(*left <= place)) + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_survivor_alone_is_the_end_of_the_order() {
        let games = [
            Game::new(3),
            Game::new([2, -5, 1]),
            Game::new(-7).growing(3),
            Game::new(Counts::Primes),
            Game::new(Counts::Opposite),
            Game::new(4).with_lives(3),
        ];
        let turned = Rules { first_out: Some(1u8.into()), reverse: true, ..Rules::default() };
        for (n, game) in (1..70).flat_map(|n| games.iter().map(move |game| (n, game))) {
            for rules in [&Rules::default(), &turned] {
                let alone = last_seat(n, game, rules, &mut Meter::capped());
                assert_eq!(alone.ok(), play(n, game, rules).unwrap().pop());
            }
        }
    }
}
