## The question and its answer

question =
    .aria-label = Question and answer
n-label = People <i>n</i>
n-slider =
    .aria-label = People n, slider
k-label = Count to <i>k</i>
k-slider =
    .aria-label = Count to k, slider
n-less =
    .aria-label = One person fewer
n-more =
    .aria-label = One person more
k-less =
    .aria-label = Count one less
k-more =
    .aria-label = Count one more
presets = Examples
preset-josephus = Josephus’s case
preset-two = Counting in twos
preset-hundred = 100 people, every second
presets-paper = From the paper by Bello-Cruz and Quintero-Contreras
preset-games = Other games…
preset-figure-1a = Figure 1a
preset-figure-1b = Figure 1b
preset-figure-2 = Figure 2
figure-credit = This is Figure { $figure } of Bello-Cruz and Quintero-Contreras’s paper on the Josephus function (2024).
why = Why?
# $seats is a list. A long number ends in buttons, and takes no full stop.
answer =
    With { $n ->
        [one] 1 person
       *[other] { $n } people
    }, { $count ->
        [one] the last one left is seat
       *[other] the last { $count } are seats
    }{ "\u00A0" }{ $seats }{ $long ->
        [yes] { "" }
       *[no] { "." }
    }
answer-hidden =
    With { $n ->
        [one] 1 person
       *[other] { $n } people
    }, where would you sit to be last?
answer-unknown =
    With { $n ->
        [one] 1 person
       *[other] { $n } people
    }, who is the last one left?
rule =
    { $opening ->
        [first-out] Seat { $seat } leaves first
        [first-out-from-zero] Seats are numbered from 0, seat { $seat } leaves first
        [start-from-zero] Seats are numbered from 0, seat { $seat } says “one”
       *[start] Seat { $seat } says “one”
    }, the count runs { $reverse ->
        [yes] anticlockwise
       *[no] clockwise
    }, and { rule-count }{ $remain ->
        [1] { "" }
       *[other] { " " }until { $remain } remain
    }.
# The clause that `rule` and `sheet-rule` share.
rule-count =
    { $skip ->
        [yes]
            { $skipped ->
                [one] 1 person is skipped and the next leaves
               *[other] { $skipped } people are skipped and the next leaves
            }
       *[no]
            { $k ->
                [1] each person leaves in turn
               *[other] every { ORDINAL($k) } person leaves
            }
    }
rule-nobody-leaves = Nobody leaves: the game would stop at { $remain } people, and it starts with only { $n }.
