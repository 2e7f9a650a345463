//! The known reasons for an output that is not this game's, and the search among them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::variant::{Setup, Slip, Variant};
use crate::math::cast::{to_u32, to_u64};
use crate::math::error::Result;
use crate::math::limits;
use crate::math::work::Meter;
use crate::study::programs::Program;
use crate::study::programs::listing::Statement;

/// The page lets this many remain.
const MOST_REMAINING: u64 = 100;
/// A slip's survivor takes a whole game to find, so it is tried only this far.
const MOST_FOR_SLIPS: u64 = 1000;
const MOST_POSSIBILITIES: usize = 3;

/// The commonest come first, since the first that fits is the one offered.
const SLIPS: [Slip; 8] = [
    Slip::MovesOn,
    Slip::LeaverCounts,
    Slip::LastAsZero,
    Slip::RemovesInForEach,
    Slip::CountsEmptySeats,
    Slip::RestartsAtHead,
    Slip::ResetsIndex,
    Slip::PrintsIndex,
];

/// The catalogue has a message `code-cause-KEY` for each, or `code-cause-SLIP` for a slip.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize, Tsify)]
#[serde(tag = "key", rename_all = "kebab-case")]
#[tsify(large_number_types_as_bigints)]
#[non_exhaustive]
pub enum Cause {
    FromZero,
    FromOne,
    Passes,
    StartLeaves,
    /// The seat is as the program labels it.
    #[serde(rename_all = "camelCase")]
    OtherStart {
        seat: u64,
        is_one_late: bool,
    },
    OtherWay,
    Turns,
    StopsEarly {
        remain: u64,
    },
    OtherCount {
        count: u64,
    },
    OtherSize {
        size: u64,
    },
    Slip {
        slip: Slip,
    },
}

impl Cause {
    /// The line to look at: in this program if it has one, and otherwise in the list.
    pub(crate) fn line(self, program: Program) -> (Program, Statement) {
        let plays = matches!(program, Program::List | Program::Queue | Program::Ring);
        let player = if plays { program } else { Program::List };
        let walks = player != Program::List;
        match self {
            Self::FromZero | Self::FromOne if !plays => (program, Statement::PrintSurvivor),
            Self::FromZero | Self::FromOne => (program, Statement::Fill),
            Self::OtherCount { .. } | Self::OtherSize { .. } => (program, Statement::Read),
            Self::Passes if walks => (program, Statement::Count),
            Self::Passes => (program, Statement::Move),
            Self::OtherWay => (player, Statement::Move),
            Self::Turns => (player, Statement::PrintLeaver),
            Self::StopsEarly { .. } => (player, Statement::Test),
            Self::OtherStart { .. } => (Program::List, Statement::Start),
            Self::Slip { slip: Slip::LastAsZero } => (player, Statement::Fill),
            Self::Slip { slip: Slip::PrintsIndex } => (Program::List, Statement::PrintLeaver),
            Self::StartLeaves | Self::Slip { .. } => (Program::List, Statement::Move),
        }
    }
}

/// The visitor's game, changed by some causes.
#[derive(Clone)]
pub(super) struct Suspect<'a> {
    pub variant: Variant<'a>,
    pub causes: Vec<Cause>,
}

impl<'a> Suspect<'a> {
    fn with(&self, cause: Cause) -> Self {
        let Self { mut variant, mut causes } = self.clone();
        let setup = &mut variant.setup;
        match cause {
            Cause::FromZero | Cause::FromOne => setup.from_zero = !setup.from_zero,
            Cause::Passes => (setup.k, setup.skips) = (setup.k + 1, true),
            Cause::StartLeaves => setup.start_leaves = true,
            Cause::OtherStart { seat, .. } => {
                (setup.start, setup.start_leaves) = (seat + u64::from(setup.from_zero), false);
            }
            Cause::OtherWay => setup.reverse = !setup.reverse,
            Cause::Turns => setup.as_turns = true,
            Cause::StopsEarly { remain } => setup.remain = to_u32(remain),
            Cause::OtherCount { count } => (setup.k, setup.skips) = (count, false),
            Cause::OtherSize { size } => setup.n = size,
            Cause::Slip { slip } => variant.slip = Some(slip),
        }
        causes.push(cause);
        Self { variant, causes }
    }

    fn relabelled(&self) -> Self {
        self.with(if self.variant.setup.from_zero { Cause::FromOne } else { Cause::FromZero })
    }

    fn is_playable(&self) -> bool {
        let Setup { n, k, start, remain, .. } = self.variant.setup;
        (1..=n).contains(&start) && (1..=limits::K.most).contains(&k) && remain > 0
    }

    /// Started from whichever seat makes `first` the first to leave.
    fn started_for(&self, first: i64) -> Option<Self> {
        let Setup { n, k, reverse, from_zero, .. } = self.variant.setup;
        let place = u64::try_from(first.checked_sub(i64::from(!from_zero))?).ok()?;
        let distance = k.checked_sub(1)? % n;
        let start = (if reverse { place + distance } else { place + n - distance }) % n;
        Some(self.with(self.start_at(start + 1)))
    }

    /// The seat is counted from 1 whatever the labels.
    fn start_at(&self, seat: u64) -> Cause {
        let Setup { start, start_leaves, reverse, from_zero, .. } = self.variant.setup;
        let is_one_late = (start, seat) == (1, 2) && !start_leaves && !reverse;
        Cause::OtherStart { seat: seat - u64::from(from_zero), is_one_late }
    }

    /// Itself, and with each other reading of the rules that could begin with `first`.
    fn readings(&self, first: i64) -> Vec<Self> {
        let remain = self.variant.setup.k - 1;
        let turned = self.with(Cause::OtherWay);
        let stops = (2..=MOST_REMAINING).contains(&remain).then_some(Cause::StopsEarly { remain });
        [
            Some(self.clone()),
            Some(self.with(Cause::StartLeaves)),
            self.started_for(first),
            Some(turned.clone()),
            Some(self.with(Cause::Turns)),
            stops.map(|cause| self.with(cause)),
            Some(turned.with(Cause::StartLeaves)),
            turned.started_for(first),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// Causes are combined only where that is common, or almost any short list would be explained.
    fn changes(&self, first: i64) -> Vec<Self> {
        if self.variant.game.is_some() {
            return vec![self.clone(), self.with(Cause::OtherWay)];
        }
        let k = self.variant.setup.k;
        let shown = u64::try_from(first).unwrap_or(0) + u64::from(self.variant.setup.from_zero);
        let counts = [k - 1, k + 2, shown].into_iter().chain(1..=10).filter(|count| *count != k);
        let mut changes = self.with(Cause::Passes).readings(first);
        changes.splice(1..1, self.readings(first));
        changes.extend(SLIPS.map(|slip| self.with(Cause::Slip { slip })));
        changes.extend(counts.map(|count| self.with(Cause::OtherCount { count })));
        changes
    }

    /// Whether it prints exactly these seats, with or without those who remain.
    fn prints(&self, seats: &[i64]) -> bool {
        let (Setup { n, remain, as_turns, .. }, count) = (self.variant.setup, to_u64(seats.len()));
        (count == n || count + u64::from(remain) == n && !as_turns)
            && self.is_playable()
            && self.variant.printed().is_ok_and(|it| it.take(seats.len()).eq(seats.iter().copied()))
    }
}

/// The fewest causes that give exactly these seats, of which there are at least two.
pub(super) fn explain<'a>(variant: Variant<'a>, seats: &[i64]) -> Option<Suspect<'a>> {
    let (own, count) = (Suspect { variant, causes: Vec::new() }, to_u64(seats.len()));
    let other_sizes = [count, count + 1]
        .into_iter()
        .filter(|size| *size != variant.setup.n && *size <= limits::CIRCLE.most);
    let resized = other_sizes.map(|size| own.with(Cause::OtherSize { size }));
    let mut suspects: Vec<Suspect> = std::iter::once(own.clone())
        .chain(resized.filter(|_| variant.game.is_none()))
        .flat_map(|sized| [sized.relabelled(), sized])
        .flat_map(|labelled| labelled.changes(seats[0]))
        .filter(|suspect| !suspect.causes.is_empty())
        .collect();
    suspects.sort_by_key(|suspect| suspect.causes.len());
    suspects.into_iter().find(|suspect| suspect.prints(seats))
}

/// Some causes that give this survivor. Any start or any k could be made to, so those are left out.
pub(super) fn possibilities<'a>(
    variant: Variant<'a>,
    survivor: i64,
    meter: &mut Meter,
) -> Result<Vec<Suspect<'a>>> {
    let own = Suspect { variant, causes: Vec::new() };
    let Setup { n, k, start, .. } = variant.setup;
    let mut suspects = vec![own.relabelled()];
    if variant.game.is_none() {
        let readings = [
            Cause::Passes,
            Cause::StartLeaves,
            own.start_at(start % n + 1),
            Cause::OtherWay,
            Cause::OtherCount { count: k - 1 },
            Cause::OtherSize { size: n - 1 },
        ];
        let slips = SLIPS.map(|slip| Cause::Slip { slip }).into_iter();
        let slips = slips.filter(|_| n <= MOST_FOR_SLIPS);
        suspects.extend(readings.into_iter().chain(slips).map(|cause| own.with(cause)));
        suspects.push(own.relabelled().with(Cause::Passes));
    }
    let mut found = Vec::new();
    for suspect in suspects.into_iter().filter(Suspect::is_playable) {
        if found.len() < MOST_POSSIBILITIES && suspect.variant.survivor(meter)? == survivor {
            found.push(suspect);
        }
    }
    Ok(found)
}
