## Algorithms

race-title = Four ways to the same seat
race-lead = A paper by Bello-Cruz and Quintero-Contreras (2024) races three known algorithms against a new one, Extremal. Each works up from a small circle to yours, and the <count>arcs</count> show the circles that it visits.
hop-back =
    .aria-label = One step back
    .title = One step back
hop-next =
    .aria-label = Next step
    .title = Next step
hop-slider =
    .aria-label = Step, slider
hop-label = Step
hop =
    .placeholder = end
experiment-title = The paper’s experiment, in your browser
experiment-lead = The paper times its four algorithms on many large circles. Time them on this device: a sample takes seconds, and the paper’s full grid of problems takes several minutes.
experiment-method-title = How it is timed
experiment-method = Every method solves <i>n</i> = 50,000, 50,100, …, 100,000 for <i>k</i> = 50, 60, …, 1,000. The sample has 420 of these problems. Each time is the mean of a batch of calls, the best of two or more, so a coarse clock does no harm.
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
race-idea-knuth = Grows one number, step by step.
race-idea-uchiyama = Hops along the tops of the climbs.
race-idea-extremal = Finds each top from the one before.
race-working = Show the working
race-letters-euler = <i>N</i> is your circle, <i>n</i> the one reached so far, and <i>J</i> its last seat.
race-letters-knuth = <i>N</i> is your circle, and <i>q</i> = <i>k</i> − 1.
race-letters-uchiyama = <i>N</i> is your circle, and <i>q</i> = <i>k</i> − 1. Each <i>n</i> is a high point, the top of a climb, and <i>c</i> is the last seat of the circle after it, <i>J</i>(<i>n</i> + 1).
race-letters-extremal = <i>N</i> is your circle, and <i>q</i> = <i>k</i> − 1. It hops between high points, the tops of the climbs. A row has the circle <i>n</i>, its last seat <i>J</i>, and the <i>r</i> and <i>c</i> used to get there.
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
race-sum = So the seat is { $sum }.
race-picture = { $name }’s hops on the plot; its working lists them
race-step = Step
race-progress = Step { $step } of { $steps }.
race-end =
    Seat <last>{ $seat }</last>, in <b>{ $steps ->
        [one] 1 step
       *[other] { $steps } steps
    }</b>.
hull-title = Past the paper: many steps in one move
hull =
    .aria-label = A curve with a grid of points above it, and a path along the outside of those points
hull-idea = Knuth’s algorithm visits the lowest grid point above a curve, in every column. Pull a string tight under those points, and it marks their <count>hull</count>. One formula adds up all the steps along a straight stretch of it, so a walk need only visit the points that the string touches.
hull-progress =
    { $moves ->
        [one] 1 move along the hull covers
       *[other] { $moves } moves along the hull cover
    } { $steps } of Knuth’s steps.
hull-counts = Steps to find the last seat
hull-name = Hull
hull-yours = Your <i>n</i> and <i>k</i>
hull-large = <i>n</i> = <i>k</i> = 10⁶
hull-credit = It takes about 6∛(<i>n</i><i>k</i>) moves while <i>n</i> is below <i>k</i>², and gains nothing for small <i>k</i>. The method is our own; we found no earlier publication of it.
picture-knuth-steps = step, for k = { $k }
picture-height = D / (k − 1)
picture-knuth-visits = Knuth’s steps
picture-hull-visits = moves along the hull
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
