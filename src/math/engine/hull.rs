//! Many steps in one stride, along the hull of a lattice path. `docs/mathematics.md` proves it exact.
//!
//! A term D has the height ⌈D/q⌉ and the slack q·height − D. Heights against steps make a path along
//! a convex curve. A stride fits if it leaves a slack of at least 0, and the walk takes the flatter
//! of two strides that fits. Joining the two into a longer one changes its speed, and never its path.
//!
//! # Overflow
//! With q < 2^60 and heights up to 2^62, every value fits an `i64`:
//!
//! - **Slacks** are those of terms, so they lie in 0..q, and gains are below q.
//! - **Sizes.** A stride's steps × rise is at most 2^60; see `Wedge::is_worth_narrowing`.
//! - **Gains** start a wedge with the steep one above the flat one; see `narrowed` and `next`. So
//!   nothing fits, and nothing changes, unless the steep one starts above −q. Within a wedge each
//!   falls by under 2^61; see `Wedge::cross`. The steep one is the next wedge's flat one, and so no
//!   gain is ever below −q − 2^62.

/// A term of the sequence.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Term {
    pub height: i64,
    pub slack: i64,
}

/// So many steps, over which the height rises as evenly as it can. The two numbers are coprime.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    pub steps: i64,
    pub rise: i64,
    /// What it adds to the slack, from the present height. One more of height takes `steps` off it.
    gain: i64,
}

/// How far wedges are narrowed.
#[derive(Clone, Copy)]
pub(super) enum Detail {
    /// Until every stride lies on an edge of the hull. This is for q < 2^30, where nothing is large.
    Edges,
    /// Until a wedge holds about 2^this strides, which must be at least 2. A stride costs a tenth of
    /// a change of wedge, so the fastest walk keeps a little inside the hull.
    Strides(u32),
}

/// Two strides with no lattice point between them: flat.steps·steep.rise − steep.steps·flat.rise = 1.
/// The flat one's gain is negative.
#[derive(Clone, Copy)]
struct Wedge {
    flat: Stride,
    steep: Stride,
}

/// Why the walk left a wedge.
enum Exit {
    NeitherFits,
    NoRoom,
}

impl Term {
    /// Moves on to within a stride of the height `ceiling`, and not past it. The walk costs at least
    /// one wedge for each q of height, so it is for heights below q².
    #[inline(always)]
    pub fn walk_hull(
        &mut self,
        q: i64,
        ceiling: i64,
        detail: Detail,
        mut visit: impl FnMut(Stride),
    ) {
        debug_assert!((1..1 << 60).contains(&q) && (0..q).contains(&self.slack));
        debug_assert!((1..=ceiling).contains(&self.height) && ceiling <= 1 << 62);
        debug_assert!(ceiling / q < 1 << 60);
        let mut term = *self;
        let mut wedge = Wedge::first(q, term.height);
        loop {
            while wedge.is_worth_narrowing(detail) {
                wedge = wedge.narrowed();
            }
            match wedge.cross(&mut term, ceiling, &mut visit) {
                Exit::NeitherFits => wedge = wedge.next(q, term.height),
                Exit::NoRoom => break,
            }
        }
        *self = term;
    }
}

impl Wedge {
    /// The two single steps that can come next.
    fn first(q: i64, height: i64) -> Self {
        let step = |rise| Stride { steps: 1, rise, gain: q * rise - height };
        let rise = (height - 1) / q;
        Self { flat: step(rise), steep: step(rise + 1) }
    }

    /// Unless this is positive, a flat stride cannot follow a steep one, and both lie on the hull.
    #[inline(always)]
    fn spare_gain(self) -> i64 {
        self.steep.gain - self.flat.steps * self.steep.rise
    }

    /// Write the steep stride as (b, c), the flat one as (b', c'), and B for b + b'. A steep stride
    /// lowers the steep gain by b·c and a flat one by about b'·c, which gives the count of strides.
    ///
    /// As the flat gain is negative, the steep one is below q/b' + b'·c/2. So a narrowed wedge had
    /// 4·b'·c·B < q, and the new stride has B·(c + c') ≤ 2·b'·c·B < q/2. Any other stride is a part of
    /// such a one, or a single step. So the product here is at most 2^61.
    #[inline(always)]
    fn is_worth_narrowing(self, detail: Detail) -> bool {
        match detail {
            Detail::Edges => self.spare_gain() > 0,
            Detail::Strides(bits) => {
                debug_assert!(bits >= 2);
                self.spare_gain() >> bits > self.steep.rise * (self.steep.steps + self.flat.steps)
            }
        }
    }

    /// The flatter part of the wedge. Its new steep stride is the old one followed by the flat one.
    #[inline(always)]
    fn narrowed(self) -> Self {
        debug_assert!(self.spare_gain() > 0);
        let Self { flat, steep } = self;
        let (steps, rise) = (steep.steps + flat.steps, steep.rise + flat.rise);
        Self { flat, steep: Stride { steps, rise, gain: self.spare_gain() + flat.gain } }
    }

    /// The widest wedge that begins where this one ends. Its steep stride is the one that `narrowed`
    /// made its flat stride from, by adding a negative gain, or else the next single step.
    #[inline(always)]
    fn next(self, q: i64, height: i64) -> Self {
        let Self { flat: last, steep: flat } = self;
        let times = last.steps / flat.steps + 1;
        let (steps, rise) = (times * flat.steps - last.steps, times * flat.rise - last.rise);
        // Either product may wrap. The gain fits, so their difference is right.
        let linear = q.wrapping_mul(rise).wrapping_sub(steps.wrapping_mul(height));
        let gain = linear.wrapping_sub(((steps - 1) * (rise + 1)) >> 1);
        debug_assert!(flat.gain < gain && gain < q);
        Self { flat, steep: Stride { steps, rise, gain } }
    }

    /// Takes the flat stride where it fits, and otherwise the steep one.
    #[inline(always)]
    fn cross(&mut self, term: &mut Term, ceiling: i64, visit: &mut impl FnMut(Stride)) -> Exit {
        // Over this much height each gain falls by under 2^61, where a whole wedge takes about q off
        // it. A walk that ever ran out of it would only stop early, on a true term.
        let safe_room = 1 << ((self.flat.steps | self.steep.steps).leading_zeros() - 3);
        let room = (ceiling - term.height).min(safe_room);
        let last_start = term.height + room - self.flat.rise.max(self.steep.rise);
        while term.height <= last_start {
            if term.slack + self.flat.gain >= 0 {
                visit(self.flat);
                self.take(self.flat, term);
            } else if term.slack + self.steep.gain >= 0 {
                visit(self.steep);
                self.take(self.steep, term);
            } else {
                return Exit::NeitherFits;
            }
        }
        Exit::NoRoom
    }

    #[inline(always)]
    fn take(&mut self, stride: Stride, term: &mut Term) {
        term.slack += stride.gain;
        term.height += stride.rise;
        self.flat.gain -= self.flat.steps * stride.rise;
        self.steep.gain -= self.steep.steps * stride.rise;
    }
}
