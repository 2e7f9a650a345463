## Fixed points

table-one-title = Fixed points: circles where seat <i>n</i> is last
table-one-lead = J<sub><i>k</i></sub>(<i>n</i>) is the last seat in a circle of <i>n</i>, and <i>n</i> is a fixed point if J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>. A paper by Bello-Cruz and Quintero-Contreras (2024) lists the first few in its Table 1, which your browser has just worked out again. Choose a number to see it in the plot.
rows-label = Rows
columns-label = More values of <i>k</i>
series =
    .aria-label = Kind of point
series-fixed = Fixed points
series-high = High extremal points
series-low = Low extremal points
index-label = From index
list-earlier = Earlier
list-later = Later
growth-title = How fast they grow
growth =
    .aria-label = The size of each point against its index
terms-label = Terms
export-points = Download CSV
export-b-file = Download OEIS b-file
oeis-links = In the OEIS, the fixed points of J<sub>2</sub> are { $two } and those of J<sub>3</sub> are { $three }.
table-one-point = Point
table-one-row = { ORDINAL($row) }
table-one-refused = Table 1 cannot have so many rows for so large a k.
list-title = Points of J<sub>{ $k }</sub>
list-lead = As <i>n</i> grows, the last seat climbs and falls back. Each climb starts at a low extremal point and ends at a high one, which may be a fixed point.
list-index = Index
list-no-extremal-points = With k = 1 there are no extremal points.
growth-value = The { ORDINAL($count) } point is { $n }.
growth-length = The { ORDINAL($count) } point has { $digits } digits.
growth-scale = The scale is logarithmic, so steady growth looks straight.
growth-predicted-fixed = Predicted, (<i>k</i>/<i>q</i>)<sup><i>q</i></sup>
growth-predicted-extremal = Predicted, <i>k</i>/<i>q</i>
growth-measured = Measured
growth-why-fixed = These are the factors from one point to the next, with <i>q</i> = <i>k</i> − 1. The prediction supposes that one climb in <i>q</i> ends on a fixed point: a heuristic, not a theorem. It tends to <i>e</i> as <i>k</i> grows. The measured factor is the average from the first point to the last.
growth-why-extremal = These are the factors from one point to the next, with <i>q</i> = <i>k</i> − 1. Growth is steady from the <i>k</i>-th point on, so the measured factor is the average from there to the last.
picture-for-k = k = { $k }
picture-predicted-slope = predicted slope
growth-refused = The growth picture needs fewer terms.
b-file-too-long = The OEIS takes up to { $most } digits a line, so for a b-file that it accepts, ask for { $fitting } terms.
recurrence-title = Past the paper: from one fixed point to the next, for <i>k</i> = { $k }
recurrence-lead = The paper ends by asking for a way to go straight from one fixed point to the next. Its authors found one for <i>k</i> = 3 (<cite>Integers</cite> 24 (2024), A115), and an iteration for <i>k</i> = 4 (preprint, arXiv:2607.01270). These steps carry their idea to any <i>k</i>.
recurrence-range = The steps are worked for k from 2 to { $most }. With k = 1, every n is a fixed point.
recurrence-back = Back
recurrence-on = Next fixed point
recurrence =
    .aria-label = The climbs between two fixed points; the numbered steps work them out
recurrence-start = Start at the fixed point <i>a</i> = { $point }. Let <i>q</i> = <i>k</i> − 1 = { $q } and <i>D</i> = <i>k</i><i>a</i> + 2 = { $first }.
recurrence-divide = Divide <i>D</i> − 1 by <i>q</i>. The next climb ends at the quotient, <i>n</i>, and its last seat falls short of <i>n</i> by the remainder, <i>g</i>.
recurrence-run = While <i>g</i> is not 0, round <i>D</i> up to a multiple of <i>q</i>, and take out every factor <i>q</i>: <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>. Then <i>m</i> climbs in a row end <i>g</i> short. Go on with <i>D</i> = <i>k</i><sup><i>m</i></sup> · <i>u</i> − <i>r</i>.
recurrence-run-sum = <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>
recurrence-run-short = <i>g</i>
recurrence-run-ends = Climbs end at <i>n</i>
recurrence-left-out =
    … { $count ->
        [one] 1 more row
       *[other] { $count } more rows
    } …
recurrence-no-end = A dash marks a <i>D</i> with the same quotient as the one before. It ends no climb, and happens only while <i>n</i> is below <i>k</i>.
recurrence-next = With <i>D</i> = { $last }, <i>g</i> is 0. The next fixed point is ({ $last } − 1) / { $q } = <fixed>{ $next }</fixed>.
recurrence-three-title = For <i>k</i> = 3, the authors’ formula
recurrence-three =
    Here a climb can only end one short, so the steps join into one formula. If 2 divides 3<i>a</i> + 2 exactly <i>m</i> times, the next fixed point is (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup>:
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = { $next }.
recurrence-base-title = In base 3/2, the digits only grow
recurrence-base = Write <i>N</i> from the right: take the digit <i>d</i> = 2<i>N</i> mod 3, and go on with (2<i>N</i> − <i>d</i>)/3. Each fixed point then repeats the digits of the one before, and adds the marked ones (<cite>Integers</cite> 26 (2026), A54).
recurrence-digits = In base 3/2
recurrence-open-title = What remains open
recurrence-open = A recurrence in closed form for <i>k</i> ≥ 4. The steps above, like the authors’ for <i>k</i> = 4, are only an iteration, and for <i>k</i> ≥ 5 we found nothing published. Even for <i>k</i> = 3 the recurrence goes one point at a time: it is no formula for the <i>i</i>-th point, as 2<sup><i>i</i></sup> − 1 is for <i>k</i> = 2.
