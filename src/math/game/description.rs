//! What a game is: where each turn's count comes from, and how many lives a seat has.

use crate::math::cast::to_u64;
use crate::math::error::{Error, Result};
use crate::math::limits;
use crate::math::subject::Subject;

/// The counts of a [`Game`]. A positive one runs clockwise and a negative one anticlockwise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Counts {
    /// One for each turn, from a list that repeats.
    List(Vec<i64>),
    /// 2, 3, 5, 7, …
    Primes,
    /// In turn from the starting seat, each removes the one ⌊size/2⌋ places on.
    Opposite,
}

impl From<i64> for Counts {
    fn from(count: i64) -> Self {
        Self::List(vec![count])
    }
}

impl From<Vec<i64>> for Counts {
    fn from(counts: Vec<i64>) -> Self {
        Self::List(counts)
    }
}

impl<const LENGTH: usize> From<[i64; LENGTH]> for Counts {
    fn from(counts: [i64; LENGTH]) -> Self {
        Self::List(counts.into())
    }
}

/// A game for [`play`](crate::play) and [`deck`](crate::deck).
///
/// A turn counts some seats, and the seat reached loses a life. The next turn begins at that seat's
/// neighbour, on the side to which it counts. A seat leaves when it has no life left.
///
/// ```
/// use josephus::{Counts, Game, Rules, play};
///
/// let rules = Rules::default();
/// assert_eq!(play(5, &Game::new(2).growing(1), &rules)?, [2, 5, 1, 3, 4]);
/// assert_eq!(play(6, &Game::new(Counts::Primes), &rules)?, [2, 5, 6, 1, 3, 4]);
/// assert_eq!(play(6, &Game::new(2).with_lives(2), &rules)?, [2, 4, 6, 3, 1, 5]);
/// let passwords = Game::new(20).holding([3, 1, 7, 2, 4, 8, 4]);
/// assert_eq!(play(7, &passwords, &rules)?, [6, 1, 4, 7, 2, 3, 5]);
/// # Ok::<(), josephus::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Game {
    /// The count of each turn, or with `grow` or `held` that of the first.
    pub counts: Counts,
    /// Added to the count after each turn.
    pub grow: i64,
    /// A number for each seat. That of the seat just reached is the next count.
    pub held: Option<Vec<i64>>,
    /// How many times a seat must be reached before it leaves.
    pub lives: u64,
}

impl Game {
    /// The game with these counts and one life.
    pub fn new(counts: impl Into<Counts>) -> Self {
        Self { counts: counts.into(), grow: 0, held: None, lives: 1 }
    }

    /// Sets [`grow`](Self::grow).
    #[must_use]
    pub fn growing(self, grow: i64) -> Self {
        Self { grow, ..self }
    }

    /// Sets [`held`](Self::held).
    #[must_use]
    pub fn holding(self, held: impl Into<Vec<i64>>) -> Self {
        Self { held: Some(held.into()), ..self }
    }

    /// Sets [`lives`](Self::lives).
    #[must_use]
    pub fn with_lives(self, lives: u64) -> Self {
        Self { lives, ..self }
    }

    /// The paper's game.
    pub(crate) fn every(k: u64) -> Result<Self> {
        Ok(Self::new(limits::K.check(Subject::K, k)?.cast_signed()))
    }

    /// The one count in `counts`, if there is just one.
    pub(crate) fn single_count(&self) -> Option<i64> {
        match &self.counts {
            Counts::List(list) if list.len() == 1 => Some(list[0]),
            _ => None,
        }
    }

    /// The count, if this is the paper's game or its mirror image.
    pub(crate) fn steady_count(&self) -> Option<i64> {
        self.single_count().filter(|_| self.grow == 0 && self.ignores_seats())
    }

    /// Whether each leaver's place among those who remain is known without asking who sits there.
    pub(crate) fn ignores_seats(&self) -> bool {
        self.held.is_none() && self.lives == 1
    }

    /// Passes a game that n people can play.
    pub(crate) fn check(&self, n: u32) -> Result<()> {
        limits::LIVES.check(Subject::Lives, self.lives)?;
        if self.grow.unsigned_abs() > limits::COUNT.most {
            return Err(limits::COUNT.exceeded_by(Subject::Grow));
        }
        if let Counts::List(list) = &self.counts {
            limits::ORDER.check(Subject::LengthOfCounts, to_u64(list.len()))?;
            check_counts(Subject::Counts, list)?;
        }
        if let Some((first, second)) = self.contradiction() {
            return Err(Error::Contradiction { first: first.name(), second: second.name() });
        }
        let Some(held) = &self.held else { return Ok(()) };
        let length = to_u64(held.len());
        if length != u64::from(n) {
            return Err(Error::WrongLength { argument: Subject::Held.name(), length, n: n.into() });
        }
        check_counts(Subject::Held, held)
    }

    /// Two options that both set the count, or that have no meaning together.
    pub(crate) fn contradiction(&self) -> Option<(GameOption, GameOption)> {
        if self.counts == Counts::Opposite && self.lives > 1 {
            return Some((GameOption::Opposite, GameOption::Lives));
        }
        let mut changers = self.count_changers();
        changers.next().zip(changers.next())
    }

    /// The options that change the count from turn to turn.
    pub(crate) fn count_changers(&self) -> impl Iterator<Item = GameOption> {
        let counts = match self.counts {
            Counts::List(_) => self.single_count().is_none().then_some(GameOption::ListOfCounts),
            Counts::Primes => Some(GameOption::Primes),
            Counts::Opposite => Some(GameOption::Opposite),
        };
        let grow = (self.grow != 0).then_some(GameOption::Grow);
        let held = self.held.is_some().then_some(GameOption::Held);
        [counts, grow, held].into_iter().flatten()
    }

    /// With held numbers and several lives, no start or several may make a given seat leave first.
    pub(crate) fn allows_first_out(&self) -> bool {
        self.held.is_none() || self.lives == 1
    }

    /// The turn in which `grow` brings the count to 0, in a game that lasts so long.
    pub(crate) fn turn_of_zero(&self) -> Option<u64> {
        let count = self.single_count()?;
        let is_shrinking = count.signum() * self.grow.signum() < 0;
        let (size, step) = (count.unsigned_abs(), self.grow.unsigned_abs());
        (is_shrinking && size % step == 0).then(|| 1 + size / step)
    }
}

/// A part of a game that can contradict another.
#[derive(Clone, Copy)]
pub(crate) enum GameOption {
    ListOfCounts,
    Primes,
    Opposite,
    Grow,
    Held,
    Lives,
}

impl GameOption {
    /// As an [`Error`] names it.
    pub fn name(self) -> &'static str {
        match self {
            Self::ListOfCounts => "a list of counts",
            Self::Primes => r#"counts: "primes""#,
            Self::Opposite => r#"counts: "opposite""#,
            Self::Grow => "grow",
            Self::Held => "held",
            Self::Lives => "lives",
        }
    }
}

fn check_counts(argument: Subject, counts: &[i64]) -> Result<()> {
    match counts.iter().find(|count| !(1..=limits::COUNT.most).contains(&count.unsigned_abs())) {
        Some(0) => Err(Error::ZeroCount { argument: argument.name() }),
        Some(_) => Err(limits::COUNT.exceeded_by(argument)),
        None => Ok(()),
    }
}
