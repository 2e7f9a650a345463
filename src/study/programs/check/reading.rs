//! Which numbers are the seats. It goes by the layout alone and never sees the right answer, and it
//! accounts for every number: each is a seat, the program's input, or a counter.

use super::numbers::Number;

/// Numbers of the input and of a heading that may come before the seats.
const MOST_BEFORE: usize = 8;
const MOST_COLUMNS: usize = 4;
/// A list in shorter lines than this may be something else.
const LEAST_WRAPPED: usize = 3;

/// What the student typed, which a program often prints back.
#[derive(Clone, Copy)]
pub(super) struct Input {
    pub n: i64,
    pub k: i64,
}

pub(super) struct Reading {
    pub seats: Vec<i64>,
    /// How many numbers came before them.
    pub skipped: usize,
    /// Whether the output calls the last one the survivor.
    pub ends_with_survivor: bool,
    /// Whether the layout leaves no doubt. Only then can the seats be called wrong.
    pub is_plain: bool,
}

impl Reading {
    /// Whether it has `count` different seats of a circle of n, numbered from 0 or from 1.
    pub fn has_different(&self, count: i64, n: i64) -> bool {
        i64::try_from(self.seats.len()) == Ok(count)
            && self.seats.iter().all(|seat| (0..=n).contains(seat))
            && are_different(&self.seats)
    }
}

/// The most likely readings, of which there may be none. The first is the likeliest.
pub(super) fn readings(numbers: &[Number], input: Input) -> Vec<Reading> {
    let n = input.n;
    let all = beginnings(numbers, input).into_iter().map(|skipped| read(numbers, skipped, input));
    let (whole, others): (Vec<_>, Vec<_>) =
        all.partition(|reading| reading.has_different(n, n) || reading.seats.len() == 1);
    if !whole.is_empty() {
        return whole;
    }
    let likelihood = |it: &Reading| (it.has_different(n - 1, n), it.is_plain, it.skipped);
    others.into_iter().max_by_key(likelihood).into_iter().collect()
}

/// Where the seats may begin: anywhere that the layout changes, if all before it is the input, a
/// heading's "1", or the circle before the game.
fn beginnings(numbers: &[Number], Input { n, k }: Input) -> Vec<usize> {
    let (mut found, mut at) = (vec![0], 0);
    for _ in 0..MOST_BEFORE {
        let Some(number) = numbers.get(at) else { break };
        at += match roll_call(&numbers[at..], n) {
            Some(length) => length,
            None if [n, k].contains(&number.value) => 1,
            None if number.value == 1 && !number.is_called_survivor => 1,
            None => break,
        };
        if at < numbers.len() && layout_changes(numbers, at) {
            found.push(at);
        }
    }
    if let [first, second, third, rest @ ..] = numbers
        && (first.value, second.value) == (n, k)
    {
        let has_own_line = first.line.shape.numbers == 2 && third.line.shape != first.line.shape;
        let may_be_an_order =
            rest.len() >= 2 && i64::try_from(rest.len() + 2).is_ok_and(|it| it >= n);
        if has_own_line {
            found.retain(|at| *at >= 2);
        } else if !found.contains(&2) && (third.line != second.line || may_be_an_order) {
            found.push(2);
        }
    }
    found.retain(|at| *at < numbers.len());
    found
}

/// The length of a line that lists every seat in order.
fn roll_call(numbers: &[Number], n: i64) -> Option<usize> {
    let line = numbers.chunk_by(on_one_line).next()?;
    let is_roll =
        i64::try_from(line.len()) == Ok(n) && line[0].value <= 1 && stride(line.iter()) == Some(1);
    is_roll.then_some(line.len())
}

/// Whether the number at this place is set apart from the one before it.
fn layout_changes(numbers: &[Number], at: usize) -> bool {
    let (before, number) = (&numbers[at - 1], &numbers[at]);
    if !on_one_line(before, number) {
        return before.line.shape != number.line.shape;
    }
    let neighbour = numbers.get(at + 1).filter(|next| on_one_line(number, next)).unwrap_or(before);
    number.gap != neighbour.gap && (number.follows_words() || number.gap.contains([':', '=']))
}

fn read(all: &[Number], skipped: usize, input: Input) -> Reading {
    let numbers = &all[skipped..];
    if let Some(seats) = column_of_seats(numbers, input) {
        return Reading { seats, skipped, ends_with_survivor: false, is_plain: true };
    }
    let (body, apart) = split_off_survivor(numbers, input);
    let (mut seats, mut is_plain) = match column_of_seats(body, input) {
        Some(seats) => (seats, true),
        None => (values(body), is_one_list(body)),
    };
    if let Some(apart) = apart {
        let is_one_short = i64::try_from(seats.len()) == Ok(input.n - 1);
        if seats.last() != Some(&apart.value) || is_one_short {
            seats.push(apart.value);
            let is_bare = apart.line.shape.wording == 0 && apart.gap.is_empty();
            let fills_the_gap = is_one_short && are_different(&seats) && apart.value <= input.n;
            is_plain &= body.is_empty() || apart.is_called_survivor || is_bare || fills_the_gap;
        }
    }
    let ends_with_survivor = apart.is_some_and(|it| it.is_called_survivor);
    Reading { seats, skipped, ends_with_survivor, is_plain }
}

/// The order, and the number that is set apart before or after it.
fn split_off_survivor(numbers: &[Number], input: Input) -> (&[Number], Option<&Number>) {
    let [first, second, ..] = numbers else { return (&[], numbers.first()) };
    if first.is_called_survivor && !second.is_called_survivor {
        let is_input = |it: &Number| {
            on_one_line(first, it) && it.follows_words() && [input.n, input.k].contains(&it.value)
        };
        if numbers.len() <= 3 && numbers[1..].iter().all(is_input) {
            return (&[], Some(first));
        }
        // "Order, survivor last: 3" may head a list that has one number to a line.
        let heads_a_list = second.line.shape.wording == 0 && second.line.shape.numbers == 1;
        if first.line.shape.numbers == 1 && !heads_a_list {
            return (&numbers[1..], Some(first));
        }
    }
    match numbers.split_last() {
        Some((last, body)) if layout_changes(numbers, body.len()) => (body, Some(last)),
        _ => (numbers, None),
    }
}

/// In lines such as "Round 2: 6", the one column that does not just count.
fn column_of_seats(numbers: &[Number], input: Input) -> Option<Vec<i64>> {
    let lines: Vec<_> = numbers.chunk_by(on_one_line).collect();
    let width = lines.first()?.len();
    let is_table = lines.len() >= 2 && lines.iter().all(|line| line.len() == width);
    // A counter soon repeats a seat, so numbers that all differ are a list in short lines.
    if !is_table || !(2..=MOST_COLUMNS).contains(&width) || are_different(&values(numbers)) {
        return None;
    }
    let column = |place: usize| lines.iter().map(move |line| &line[place]);
    let is_counter = |place: usize| match stride(column(place)) {
        Some(0) => true,
        // With k = 1 the seats themselves go up one at a time.
        _ if input.k == 1 => false,
        Some(1) => lines[0][place].value <= 1,
        stride => stride == Some(-1),
    };
    let seats = |place| column(place).map(|number| number.value).collect::<Vec<_>>();
    match (0..width).filter(|place| !is_counter(*place)).collect::<Vec<_>>()[..] {
        [place] => Some(seats(place)),
        [first, second] if seats(first) == seats(second) => Some(seats(first)),
        _ => None,
    }
}

/// One list, perhaps wrapped, or one number to a line.
fn is_one_list(numbers: &[Number]) -> bool {
    let lines: Vec<_> = numbers.chunk_by(on_one_line).collect();
    let Some((last, full)) = lines.split_last() else { return true };
    let width = lines[0].len();
    let is_block = full.iter().all(|line| line.len() == width) && last.len() <= width;
    let mut gaps = lines.iter().flat_map(|line| &line[1..]);
    let first_gap = gaps.clone().next().map(|number| &number.gap);
    if width == 1 {
        let are_alike = lines.iter().all(|line| line[0].line.shape == last[0].line.shape);
        is_block && (are_alike || numbers.len() > 2 && are_different(&values(numbers)))
    } else if full.is_empty() && are_different(&values(numbers)) {
        gaps.clone().all(|it| !it.follows_words()) || gaps.all(|it| Some(&it.gap) == first_gap)
    } else {
        let runs_on = lines[1..].iter().all(|line| line[0].gap.is_empty());
        let is_wrapped = full.is_empty() || width >= LEAST_WRAPPED && is_block && runs_on;
        is_wrapped && gaps.all(|number| Some(&number.gap) == first_gap)
    }
}

fn on_one_line(first: &Number, second: &Number) -> bool {
    first.line == second.line
}

fn values(numbers: &[Number]) -> Vec<i64> {
    numbers.iter().map(|number| number.value).collect()
}

fn are_different(values: &[i64]) -> bool {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    sorted.windows(2).all(|pair| pair[0] != pair[1])
}

/// The difference between neighbours, if it is always the same.
fn stride<'a>(numbers: impl Iterator<Item = &'a Number> + Clone) -> Option<i64> {
    let pairs = numbers.clone().zip(numbers.skip(1));
    let mut strides = pairs.map(|(first, second)| second.value.saturating_sub(first.value));
    let first = strides.next()?;
    strides.all(|stride| stride == first).then_some(first)
}
