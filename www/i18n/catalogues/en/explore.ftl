## The circle and the plot

circle-title = The circle
speed-label = Speed
circle =
    .aria-label = The circle. Space plays and pauses; the arrow keys step.
    .aria-roledescription = picture
step-back =
    .aria-label = Step back
    .title = Step back
step-forward =
    .aria-label = Step forward
    .title = Step forward
step-slider =
    .aria-label = Turns taken
order-title = Leaving order
plot-title = The last seat for every <i>n</i>
scale =
    .aria-label = Scale
scale-linear = Linear
scale-log = Log-log
scale-ratio = J/n over log n
zoom-out =
    .aria-label = Zoom out
    .title = Zoom out
zoom-in =
    .aria-label = Zoom in
    .title = Zoom in
zoom-reset =
    .aria-label = Reset the zoom
    .title = Reset the zoom
plot-key = Each climb runs from a blue point to a blue or red one. At red, seat <i>n</i> itself is last.
plot =
    .aria-label = Plot of the last seat against n. Left and right arrows walk the points; with Shift they pan. Plus and minus zoom, and 0 resets.
    .aria-roledescription = plot
from-label = From
from-slider =
    .aria-label = From, slider
to-label = To
to-slider =
    .aria-label = To, slider
jumps-lead = Jump to a point
jump-extremal = extremal
previous-extremal =
    .aria-label = Previous extremal point
next-extremal =
    .aria-label = Next extremal point
jump-fixed = fixed
previous-fixed =
    .aria-label = Previous fixed point
next-fixed =
    .aria-label = Next fixed point
show-n = Show my <i>n</i>
show-values-label = As a table
show-plot =
    { $pane ->
        [circle] Circle
        [results] Table
       *[plot] Plot
    }
values-title = The plot as a table
play = Play
pause = Pause
restart = Again
circle-other-size = The circle holds up to { $most } seats. This model of { $size } shows the rule, not your answer.
order-empty = Nobody has left yet.
order-list =
    { $earlier ->
        [0] { $seats }
       *[other] ({ $earlier } before these) { $seats }
    }
moment-left = Seat { $seat } left { ORDINAL($place) }.
moment-seated = { $count } people are in the circle.
moment-over =
    { $count ->
        [one] Seat { $seats } is the last one left.
       *[other] Seats { $seats } remain.
    }
plot-k-too-large = The plot goes up to k = { $most }, so it cannot show your k.
plot-standard-rules = The plot shows the standard { $function }(n), not your house rules.
plot-description =
    { $function }(n) for n from { $from } to { $to }. Fixed points in view: { $k ->
        [1] all of them
       *[other]
            { GIVEN($fixed) ->
                [no] none
               *[yes] { $fixed }
            }
    }.
plot-window = Showing n from { $from } to { $to }.
no-previous-extremal = There is no previous extremal point between 1 and { $most }.
no-next-extremal = There is no next extremal point between 1 and { $most }.
no-previous-fixed = There is no previous fixed point between 1 and { $most }.
no-next-fixed = There is no next fixed point between 1 and { $most }.
point-kind =
    { $fixed ->
        [yes]
            { $kind ->
                [both] fixed, low and high extremal
                [high] fixed, high extremal
               *[other] fixed
            }
       *[no]
            { $kind ->
                [both] low and high extremal
                [low] low extremal
                [high] high extremal
               *[ordinary] ordinary
            }
    }
point-tooltip =
    n = { $n }
    { $function }(n) = { $seat }
    { $kind } point
point-spoken = n = { $n }, { $function }(n) = { $seat }, { $kind } point.
values-kind = Kind
plot-more = Plot tools
compare-label = Compare with <i>k</i> =
compared-n = n = { $n }
compared-point = { $function }(n) = { $seat }, { $kind }
compared-unknown = { $function }(n) = …
plot-crowd =
    One pixel column holds up to { $isLong ->
        [yes] { $mantissa }×10{ $power }
       *[no] { $count }
    } values of <i>n</i>. Zoom in to tell them apart.
