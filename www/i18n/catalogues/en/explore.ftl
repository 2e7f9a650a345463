## The circle and the plot

circle-title = The circle
speed-label = Speed
circle =
    .aria-label = The circle. Space plays and pauses; the arrow keys step. Shift with an arrow follows a seat.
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
plot-title = Who is last, for every <i>n</i>
scale =
    .aria-label = Scale
scale-linear = Plain scale
scale-log = Logarithmic scale
scale-ratio = Seat as a share of n
zoom-out =
    .aria-label = Zoom out
    .title = Zoom out
zoom-in =
    .aria-label = Zoom in
    .title = Zoom in
zoom-reset =
    .aria-label = Reset the zoom
    .title = Reset the zoom
plot-key = Each dot shows which seat wins with <i>n</i> people. A slope starts and ends in blue, or ends in red if seat <i>n</i> itself wins.
plot =
    .aria-label = Plot of the last seat against n. Left and right arrows walk the points; with Shift they pan. Plus and minus zoom, and 0 resets. L listens.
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
ask-stack-label = Card trick: show the stack for this game
follow-hint = Tap a seat to follow it.
follow-will-leave = Seat { $seat } will leave { ORDINAL($place) } of { $size }.
follow-still-in =
    { $before ->
        [0] Seat { $seat } is the next to leave.
        [one] Seat { $seat } is still in. 1 more leaves before it.
       *[other] Seat { $seat } is still in. { $before } more leave before it.
    }
follow-left = Seat { $seat } left { ORDINAL($place) } of { $size }.
follow-stays = Seat { $seat } stays to the end.
copy-order = Copy all
    .aria-label = Copy all of the leaving order
copied-order = The whole leaving order is copied.
order-forms = Copy as
copy-order-too-long = n must be at most { $most } for the order to be copied.
listen = Listen
stop-listening = Stop
sounds-walk = Sound as <i>n</i> moves
listening = Playing n from { $from } to { $to }. A later seat sounds higher. A buzz is a low point, a tick a high point, and a bell a fixed point.
