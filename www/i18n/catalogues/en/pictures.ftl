## Words inside the pictures

picture-ordinary = ordinary
picture-low-extremal = low extremal
picture-high-extremal = high extremal
picture-fixed = fixed
picture-diagonal = J = n
picture-denser = denser
picture-fixed-points = fixed points
picture-high-points = high points
picture-low-points = low points
picture-index = index i
picture-method =
    { $entry ->
        [euler] Euler
        [knuth] Knuth
        [uchiyama] Uchiyama
        [extremal] Extremal
       *[ours] This site
    }
picture-time-ratio = τ, as a multiple of the best time
picture-share-solved = share of problems solved within τ
picture-circle-size =
    { $count ->
        [one] 1 person
       *[other] { $count } people
    }
picture-last-seat = seat { $seat } wins
picture-people-axis = people
picture-last-seat-axis = winning seat
picture-newest-seat = newest seat
picture-even = even
picture-odd = odd
picture-lap = lap { $lap }
picture-people = { $count } people
picture-remain = { $count } remain
picture-said = “{ $number }”
picture-starts =
    { GIVEN($name) ->
        [yes] { $name } starts
       *[no] seat { $seat } starts
    }
picture-says =
    { GIVEN($name) ->
        [yes] says { $name }
       *[no] says seat { $seat }
    }
picture-leaves =
    { GIVEN($name) ->
        [yes] { $name } leaves
       *[no] seat { $seat } leaves
    }
picture-is-out =
    { GIVEN($name) ->
        [yes] { $name } is out
       *[no] seat { $seat } is out
    }
picture-survivor =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] Seat { $seat }
    }
picture-is-last = is the last one left
picture-at-the-end = at the end
picture-model = A small model
picture-model-seats = { $count } seats, not your n
picture-you = You
