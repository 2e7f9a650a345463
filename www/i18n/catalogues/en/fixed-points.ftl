## Fixed points

table-one-title = Table 1: circles where the last seat is seat <i>n</i>
table-one-lead = These are the fixed points, J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>, computed in your browser. Choose one to see it in the plot.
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
list-index = Index
list-no-extremal-points = With k = 1 there are no extremal points.
growth-value = The { ORDINAL($count) } point is { $n }.
growth-length = The { ORDINAL($count) } point has { $digits } digits.
growth-scale = The scale is logarithmic, so steady growth looks straight, as it does for 2ⁱ − 1, the fixed points of J₂.
growth-refused = The growth picture needs fewer terms.
b-file-too-long = The OEIS takes up to { $most } digits a line, so for a b-file that it accepts, ask for { $fitting } terms.
recurrence-title = Past the paper: from one fixed point to the next, for <i>k</i> = 3
recurrence-lead = The paper ends by asking for a way to go straight from one fixed point to the next. Its authors found one for <i>k</i> = 3 (<cite>Integers</cite> 24 (2024), A115).
recurrence-back = Back
recurrence-on = Next fixed point
recurrence =
    .aria-label = The climbs between two fixed points; the list below works them out
recurrence-start = Start at the fixed point <i>a</i> = { $point }.
recurrence-power = Count the twos in 3<i>a</i> + 2 = { $sum } = 2<sup>{ $m }</sup> · { $odd }. So <i>m</i> = { $m }.
recurrence-misses =
    { $m ->
        [0] So there is no near miss: the very next climb ends on the line.
        [one] Exactly <i>m</i> climbs are near misses, which end one short, at <i>J</i> = <i>n</i> − 1. Here it is the one that ends at <i>n</i> = { $misses }.
       *[other] Exactly <i>m</i> climbs are near misses, which end one short, at <i>J</i> = <i>n</i> − 1. Here they end at <i>n</i> = { $misses }.
    }
recurrence-next =
    The next fixed point is (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup>:
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = <b>{ $next }</b>.
recurrence-base-title = In base 3/2, the digits only grow
recurrence-base = Write <i>N</i> from the right: take the digit <i>d</i> = 2<i>N</i> mod 3, and go on with (2<i>N</i> − <i>d</i>)/3. Each fixed point then repeats the digits of the one before, and adds the marked ones (<cite>Integers</cite> 26 (2026), A54).
recurrence-digits = In base 3/2
recurrence-open-title = What remains open
recurrence-open = Such a recurrence for <i>k</i> ≥ 4. For <i>k</i> = 4 a preprint (arXiv:2607.01270) gives an iteration and no closed form, and for <i>k</i> ≥ 5 we found nothing. Even for <i>k</i> = 3 the recurrence goes one point at a time: it is no formula for the <i>i</i>-th point, as 2<sup><i>i</i></sup> − 1 is for <i>k</i> = 2.
