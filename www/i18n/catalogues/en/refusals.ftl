## Refusals. $what is one of the names in the two sections after this one.

refusal-under-limit = { $what } must be at least { $least }.
refusal-over-limit = { $what } must be at most { $most }.
refusal-outside-circle = { $what } is too large for a circle of n people.
refusal-backward-range = “From” must not be greater than “To”.
refusal-start-and-first-out = Give a starting seat or a first seat out, not both: clear one of the two boxes.
refusal-seat-leaves-first = No k saves that seat, because the rules make it leave first.
refusal-no-saving-step = No k saves just those seats. The game repeats as k grows, and every case has been ruled out.
refusal-over-work-cap =
    { $what } this large would take { $unit ->
        [ages] millions of years
        [years] about { $time } years
        [days] about { $time } days
        [hours] about { $time } hours
        [minutes] about { $time } minutes
       *[seconds] about { $time } seconds
    }, over the work cap of about a minute.
refusal-search-stopped = The search for { $what } reached the work cap of about a minute without an answer.
refusal-empty = { $what } is empty: type a whole number.
refusal-unexpected = { $what } is not a number: “{ $character }” does not belong there.
refusal-unfinished = { $what } is unfinished: a number or a “)” is missing.
refusal-bad-groups = { $what } has uneven digit groups: check its separators.
refusal-ambiguous = { $what } is ambiguous: “{ $mark }” could mark decimals or group digits. If it groups digits, type { $digits }.
refusal-not-whole = { $what } is not a whole number.
refusal-negative = { $what } is negative: it must be a positive whole number.
refusal-too-big = { $what } is too big: no number may be over 10^1000000.
refusal-too-complex = { $what } has too many operations: simplify it.
refusal-too-long = { $what } is too long: it may have about 10,000 digits.
refusal-not-a-choice = { $what } must be one of { $choices }.
refusal-not-a-flag = { $what } must be 1 or 0.
refusal-too-many-items = { $what } may list { $count } values at most.
refusal-over-size = { $what } must be from −{ $most } to { $most }.
refusal-zero-count = { $what } has a 0, and a count of 0 reaches nobody.
refusal-no-words = { $what } has no word to say.
refusal-too-many-words = { $what } may have { $count } words at most.
refusal-no-worker = This needs a background worker, and the browser would not run one. Reload the page, or try smaller numbers.
refusal-worker-lost = This work stopped twice before it was done, perhaps for lack of memory. Try smaller numbers.
refusal-fault = The page failed while working this out, so it has no answer. Reload the page.
seat-below-first = { $what } must be at least 1, unless seats are numbered from 0.
seat-not-in-circle = { $what }, { $seat }, is not in a circle of { $n }: change it in the house rules, or raise n.

## What the engine's refusals are about

subject-n = n
subject-k = k
subject-m = m
subject-seat = The seat
subject-start = The starting seat
subject-first-out = The first seat out
subject-from = “From”
subject-to = “To”
subject-index = The index
subject-count = The count
subject-counts = Each count
subject-grow = The growth
subject-held = Each number held
subject-lives = The number of lives
subject-length-of-counts = The number of counts
subject-each-of-seats = A seat to save
subject-length-of-seats = The number of seats to save
subject-n-in-game = This game has to be played out, so n
subject-n-and-lives = n and a number of lives
subject-least-saving-step = The least k that saves those seats
subject-step-saving-seats = a k that saves those seats
subject-remaining = The number who remain
subject-each-of-ns = Each n
subject-length-of-ns = The number of circles
subject-numbers-said = For a table of laps, the count of all the numbers said
subject-values = The number of values
subject-extremal-points = The number of extremal points
subject-list-digits = The number of digits in the list
subject-fixed-point-at-index = The fixed point at that index
subject-point-at-index = The point at that index
subject-n-and-k = n and k
subject-ns-and-k = n and k
subject-to-and-k = A range and k
subject-from-and-to = A range
subject-index-and-k = An index and k
subject-count-and-k = A count and k
subject-experiment = An experiment
subject-next-fixed-point = the next fixed point
subject-rank = that seat’s rank
subject-saving-step = a k that saves the seat
