## The way up

challenge-levels =
    .aria-label = Levels
challenge-level = Level { $level }
challenge-level-small = Small circles
challenge-level-doubling = Twice as many
challenge-level-one-more = One more person
challenge-level-any-circle = Any circle
challenge-level-crowd = A crowd
challenge-level-threes = Counting to three
challenge-ending = The ending
challenge-wins = Wins in a row: { $wins } of { $needed }
challenge-reset =
    .aria-label = Start again
    .title = Start again
challenge-reset-question = Start again from the first circle? Your results here will be wiped.
challenge-reset-yes = Start again
challenge-reset-no = Keep playing
challenge-unsaved = Your progress cannot be saved in this browser, so it lasts until you close the page.

## A round

challenge-ask = { $n } people. Where will <you>you</you> sit?
challenge-how =
    They count { $k ->
        [2] <count>1, 2, 1, 2…</count>
       *[other] <count>1, 2, 3, 1, 2, 3…</count>
    } round the circle. Whoever says <count>{ $k }</count> leaves. Tap a seat, and try to be the <last>last one left</last>.
challenge-rule = Whoever says <count>{ $k }</count> leaves.
challenge-in-threes = <b>A new game!</b> They count <count>1, 2, 3</count>, and whoever says <count>3</count> leaves.
challenge-one-more = One more person has joined.
challenge-josephus = This is the circle in the old story of Josephus.
challenge-clue = With { $n } people, <last>seat { $last }</last> won.
challenge-advice-doubling = Each lap cuts this circle exactly in half. Who will be left?
challenge-advice-any-circle = You know who wins with 8, 16 or 32 people. Can you count on from one of those?
challenge-advice-crowd = Too many to count out! Keep doubling: 16, 32, 64… Then type your seat, or drag round the ring.
challenge-lacks-seat = <b>Choose a seat first.</b> Tap one, or type a number from 1 to { $n }.
challenge-past-last-seat = <b>The seats go from 1 to { $n }.</b> After seat { $n } comes seat 1 again.
challenge-circle = A circle of { $n } seats. The count starts at seat 1.
challenge-seat = Seat
    .placeholder = ?
challenge-seat-before = −
    .aria-label = One seat back
challenge-seat-after = +
    .aria-label = One seat on
challenge-go = Go!
challenge-playing = Will <you>seat { $seat }</you> win?
challenge-skip = Skip
challenge-next = Next circle
challenge-next-level = Next level
challenge-finish = Finish

## How it came out

challenge-won = You are the <last>last one left</last>!
challenge-new-dot = Your plot has a new dot.
challenge-more =
    { $wins ->
        [one] Win one more to pass this level.
       *[other] Win { $wins } more in a row to pass this level.
    }
challenge-missed = This time <last>seat { $last }</last> wins.
challenge-so-close = So close!
challenge-left = Your <you>seat { $seat }</you> was the { ORDINAL($place) } to leave.
challenge-order = They left in this order: { $order }.
challenge-even-seat = Even seats all leave in the first lap.
challenge-new-streak = Start a new row of stars!
challenge-passed = You passed level { $level }!
challenge-found-small = Did you notice? The even seats all leave in the first lap.
challenge-found-doubling = With 2, 4, 8, 16, 32… people, <last>seat 1</last> wins. These numbers are called <b>powers of two</b>.
challenge-found-one-more = One more person moves the <last>winning seat</last> on by <count>2</count>.
challenge-found-any-circle = At each power of two, the winning seat is back at <last>1</last>. Every extra person moves it on by <count>2</count>.
challenge-found-crowd = Your rule works for any crowd. 1000 is 512 and <count>488</count> more, so the winning seat is <sum>1 + 2 × <count>488</count> = <last>977</last></sum>.
challenge-found-threes = One more person moves the winning seat on by <count>3</count>. The story goes that Josephus chose <last>seat 31</last> too.
challenge-plot =
    .aria-label = Your plot of the winning seat for each number of people. The table after it has the same numbers.
challenge-table =
    .aria-label = Your circles so far
challenge-people = People
challenge-last-seat = Winning seat

## Hints. Each has the numbers of the proof's beat of the same name.

challenge-hint = Show a hint
challenge-hint-title = Look again at { $n } people
challenge-hint-again = Again
challenge-hint-next = And then?
challenge-hint-done = Let me try
challenge-hint-evens-leave = One lap sends out every even seat. Then seat 1 says “one” again. Next time, count with your finger before you sit.
challenge-hint-odd-lap = One lap sends out every even seat, and then seat 1. Next time, count with your finger before you sit.
challenge-hint-halves = One lap sends out half of them. Who says <count>“one”</count> now?
challenge-hint-halves-to-one = Half, and half again. Who starts every lap? Would a circle twice as big be any different?
challenge-hint-first-leaves = Watch just the first turn. Seat <count>{ $leaver }</count> leaves, so { $smaller } people remain.
challenge-hint-ring-closes = Now seat { $next } starts the count. Turn it to the top.
challenge-hint-second-numbers = Give everyone a <count>new number</count>. This is just the circle of { $smaller }!
challenge-hint-known-seat = In that circle, <count>number { $before }</count> wins. Here that is <last>seat { $seat }</last>. How far on is it from seat { $before }?
challenge-hint-sheds = { $n } is { $power } and <count>{ $extra }</count> more. Play until <count>{ $extra }</count> have left. Each time, the pointer moves on 2 seats.
challenge-hint-power-remains = Now { $power } remain, and <last>seat { $seat }</last> starts the count. With { $power } people whoever starts wins. Which power of two will help you next time?
challenge-hint-skips-ahead = Start from a smaller circle that is easy. With { $n } people, <last>seat { $seat }</last> wins.
challenge-hint-ends-on-climb = Then <count>{ $steps }</count> more join, and each moves the winning seat on by { $k }. Where will you start from next time?
challenge-hint-ends-on-wrap = With { $smaller } people, seat { $before } wins. One more joins, and the winning seat moves on round the top, to <last>seat { $seat }</last>.

## The ending

challenge-ending-title = You found the rule!
challenge-ending-dots = <last>Your dots</last> belong to a plot that mathematicians study.
challenge-ending-rule-2 = <b>Counting to 2.</b> At 2, 4, 8, 16… people the winning seat is 1. Each extra person adds 2.
challenge-ending-rule-3 = <b>Counting to 3.</b> Each extra person moves it on by 3, round the circle.
challenge-ending-plot = The winning seat when counting to { $k }. The dots climb in straight lines, and drop when the count goes round.
challenge-ending-names = The two ends of a climb are <extremal>extremal points ▼▲</extremal>. At a <fixed>fixed point ◆</fixed> the numbers match: with 7 people counting to 2, seat 7 wins.
challenge-explore = Explore any circle

## Homework

challenge-homework = Homework { $set }
challenge-homework-round = Homework { $set } · circle { $place } of { $rounds }
challenge-score = Last one left in { $wins } of { $rounds } circles
challenge-count = Count
challenge-my-seat = My seat
challenge-card-line =
    { $n } people, counting to { $k }: { $won ->
        [yes] seat { $seat } ✓
       *[no] seat { $seat } (seat { $last } won)
    }
challenge-practice = This is practice, not an exam. Nothing is sent anywhere: show this card to your teacher, or copy it.
challenge-copy = Copy my results
challenge-copied = Your results are copied.
challenge-to-levels = Play the levels
