## Saving seats

pick-seats = Pick seats to save…
saving-title = Save some seats
leave-saving = Back to the plot
saving-lead = Choose seats in the circle, or type them, as in 1-5, 9.
keep-label = Seats
clear-keep = Clear
saving-toggled =
    Seat { $seat } is { $isAdded ->
        [yes] picked
       *[no] no longer picked
    }.
saving-outside = Seat { $seat } is not in the circle: take it out of the seats to save, or raise n.
saving-step-title = Which <i>k</i> leaves just them to the end?
saving-step-hint = Pick one seat or several.
saving-step =
    The least <i>k</i>{ $least ->
        [1] { "" }
       *[other] { " " }from { $least } on
    } that saves { $count ->
        [one] seat { $seats }
       *[other]
            { $isListed ->
                [yes] seats { $seats }
               *[no] these { $count } seats
            }
    } is { $k }.
least-label = Try <i>k</i> from
use-saving-step = Play with this <i>k</i>
saving-start-title = Or, in the game as it is, who must begin?
saving-start-hint = Pick just one seat.
saving-start = For seat { $seat } to be last, start at seat { $start }.
saving-no-start = Wherever this game starts, seat { $seat } is not last.
use-saving-start = Play from there
