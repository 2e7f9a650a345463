## Algorithms

race-title = Four ways to the same seat
race-lead = Each algorithm works up from a small circle. The arcs show which circles it visits on the way to yours. In the numbered lines, <i>N</i> is your circle, <i>n</i> is the one reached so far, and <i>q</i> = <i>k</i> − 1.
hop-first = Rewind
hop-back = Back
hop-next = Next step
hop-last = End
hop-slider =
    .aria-label = Step, slider
hop-label = Step
hop =
    .placeholder = end
hop-page-back = Page back
hop-page-next = Page on
experiment-title = The paper’s experiment, in your browser
experiment-lead = Every method solves <i>n</i> = 50,000, 50,100, …, 100,000 for <i>k</i> = 50, 60, …, 1,000. The full grid takes several minutes; the sample has 420 of its problems. Each time is the mean of a batch of calls, the best of two or more, so a coarse clock does no harm.
experiment-count = The grid has 501 values of <i>n</i> and 96 of <i>k</i>, which makes 48,096 problems. The paper states this grid but counts 452,500; we follow the grid.
experiment-as-published = The paper’s four rank as they do in its Table 2.
experiment-not-as-published = Your ranking differs from the paper’s, which is { $methods }. The paper timed its authors’ Julia programs on an iMac; this page times its own versions, in WebAssembly on your device. A ranking depends on the program and the machine as well as the method.
ours-label = Add this site’s own method
export-times-csv = Download every time as CSV
times-exported = Microseconds for one call, over { $problems } problems
run-sample = Run a quick sample
run-full = Run the full grid
profile-all =
    .aria-label = Performance profiles of all methods
profile-all-caption = All methods, as in the paper’s Figure 2a. Higher and further left is faster.
profile-pair =
    .aria-label = Performance profiles of Extremal and Uchiyama
profile-pair-caption = Extremal against Uchiyama, as in its Figure 2b.
race-n-too-large = Stepping works up to n = 10^18.
race-k-too-large = The pictures go up to k = { $most }.
race-k-is-one = With k = 1 the last seat is n, so no algorithm takes a step.
race-standard-rules = The algorithms follow the standard rules, not your house rules.
race-idea-euler = Adds one person at a time.
race-idea-knuth = Grows D until it passes q · N.
race-idea-uchiyama = Hops by high points; c = J(n + 1).
race-idea-extremal = Hops likewise; r and c led to each row.
race-first-high-back = Euler’s steps stop at 2k − 2 = { $n }. Its seat, { $seat }, is below k, so it is a low point, and the first high point is one back, at { $high }.
race-first-high-here = Euler’s steps stop at 2k − 2 = { $n }. Its seat, { $seat }, is not below k, so it is the first high point.
# In these lines N is the circle that was asked for, and n the one that has been reached.
listing-euler-start = Start with <i>n</i> = 1 and <i>J</i> = 1.
listing-euler-loop =
    Until <i>n</i> = <i>N</i>:
    <i>n</i> ← <i>n</i> + 1
    <i>J</i> ← <i>J</i> + <i>k</i>, reduced into 1…<i>n</i>
listing-euler-end = The seat is <i>J</i>.
listing-knuth-start = Start with <i>D</i> = 1.
listing-knuth-loop =
    While <i>D</i> ≤ <i>q</i> · <i>N</i>:
    <i>D</i> ← ⌈<i>k</i> · <i>D</i> / <i>q</i>⌉
listing-knuth-end = The seat is <i>k</i> · <i>N</i> + 1 − <i>D</i>.
listing-uchiyama-start = Start with <i>n</i> = 1 and <i>c</i> = <i>J</i>(2).
listing-uchiyama-loop =
    Until <i>n</i> ≥ <i>N</i>:
    <i>t</i> ← <i>k</i>(<i>n</i> + 1) − <i>c</i>
    <i>n</i> ← ⌊<i>t</i> / <i>q</i>⌋
    <i>c</i> ← <i>q</i>(<i>n</i> + 1) − <i>t</i>, reduced into 1…<i>n</i> + 1
listing-uchiyama-end =
    From the row before the last:
    the seat is <i>c</i> + <i>k</i>(<i>N</i> − <i>n</i> − 1).
listing-extremal-warm-up = Take Euler’s steps to <i>n</i> = 2<i>k</i> − 2, or only to <i>N</i> if <i>N</i> < 2<i>k</i> − 3.
listing-extremal-first-high =
    If <i>J</i> < <i>k</i>, step back to a high point:
    <i>n</i> ← <i>n</i> − 1, <i>J</i> ← <i>J</i> + <i>k</i> − 2.
listing-extremal-loop =
    Until <i>n</i> ≥ <i>N</i>, with <i>g</i> = <i>n</i> − <i>J</i>:
    <i>r</i> ← <i>n</i> mod <i>q</i>
    <i>c</i> ← 1 if <i>r</i> < <i>k</i> − 2 − <i>g</i>, or else 0
    <i>J</i> ← <i>q</i> − <i>g</i> + <i>k</i>⌊(<i>n</i> + <i>g</i> − <i>k</i> + 2) / <i>q</i>⌋
    <i>n</i> ← (<i>k</i>(<i>n</i> + 1) − <i>r</i> − 1) / <i>q</i> − <i>c</i>
listing-extremal-end = Come down: the seat is <i>J</i> − <i>k</i>(<i>n</i> − <i>N</i>).
race-sum-euler = { $last }
race-sum-knuth = { $k } · { $n } + 1 − { $d } = { $last }
race-sum-uchiyama = { $c } + { $k } · ({ $n } − { $high } − 1) = { $last }
race-sum-extremal = { $seat } − { $k } · ({ $high } − { $n }) = { $last }
race-picture = { $name }’s hops on the plot; the table below lists them
race-step = Step
race-progress = Step { $step } of { $steps }.
race-end =
    After { $steps ->
        [one] 1 step
       *[other] { $steps } steps
    }, the seat is
    { $sum }.
experiment-ranking = Fastest first, by mean time: { $methods }.
experiment-check =
    { $differing ->
        [0] All { $ours ->
            [yes] five
           *[no] four
        } gave the same answer to each of the { $problems } problems.
       *[other] The answers differed on { $differing } of the problems, first at n = { $n }, k = { $k }.
    }
times-method = Method
times-min = min
times-mean = mean
times-max = max
times-deviation = std
times-measured = Your browser, in microseconds
times-published = The paper’s Table 2 (Julia on an iMac), in microseconds
