## Guess first

leave-predict = Show the answers
guess-first = Guess first
guess-label = Seat
hands-label = Hands
vote = +1
    .title = One more vote for this seat
take-vote-back = Take back
clear-votes = New vote
results =
    .aria-label = Winning seat for each n
reveal-next = Reveal the next
hide-results = Hide all
upto-label = Up to <i>n</i> =
explain-label = Explain the pattern
guess-none = Tap seats to vote, then play.
guess-missed = Voting closed when the game began.
guess-outside = Your seat must be from { $first } to { $last }.
hands-outside = The number of hands must be a whole number from 0 to { $most }.
guess-other-size = This is the circle of { $size }.
guess-marked = Your seat, { $seat }, is marked. Now play.
guess-in = Your seat, { $seat }, is still in.
guess-left = Your seat, { $seat }, left { ORDINAL($place) } of { $size }.
guess-stayed =
    { $count ->
        [one] Your seat, { $seat }, is the last one left. Well predicted!
       *[other] Your seat, { $seat }, stayed to the end. Well predicted!
    }
votes-marked = { $total } votes so far. Add more, or play.
votes-in =
    { $count ->
        [0] None of the { $total } votes is still in.
        [one] 1 of { $total } votes is still in.
       *[other] { $count } of { $total } votes are still in.
    }
votes-over =
    { $count ->
        [0] None of the { $total } votes was right.
        [one] 1 of { $total } votes was right.
       *[other] { $count } of { $total } votes were right.
    }
votes-for-seat =
    Seat { $seat } has { $count ->
        [one] 1 vote
       *[other] { $count } votes
    }.
votes-closed = The game has begun, so voting is closed. “{ clear-votes }” starts again.
votes-too-many = The circle takes up to { $most } votes.
results-last = last
results-seat-people =
    Seat { $n ->
        [one] 1 person
       *[other] { $n } people
    }
results-reveal = Reveal n = { $n }
results-revealed = With { $n }, the winning seat is { $seat }.
pattern =
    { $k ->
        [1] People leave in the order in which they sit, so the winning seat is seat n.
        [2] Each extra person moves the winning seat on by 2. When that would pass seat n, the count carries on round the circle from seat 1. It is back at seat 1 whenever n is a power of two.
       *[other] Each extra person moves the winning seat on by { $k }. When that would pass seat n, the count carries on round the circle from seat 1.
    }
pattern-reason =
    Once the first person has left a circle of n + 1, what remains is a circle of n whose count starts { $k ->
        [one] 1 seat
       *[other] { $k } seats
    } further on. So its winning seat is also { $k } further on.
pattern-shortcut = A shortcut: subtract the largest power of two from n, double what is left, and add 1. In binary, that moves the first digit of n to the end.
pattern-standard-rules = This is for the standard rules; your house rules turn or mirror the circle.
