## Code: a program beside the circle

code-run-title = Watch a program run
code-to-check = Check my output
code-programs =
    .aria-label = Program
code-program-list = List
code-program-queue = Queue
code-program-ring = Linked ring
code-program-recursion = Recursion
code-program-loop = Loop with %
code-language = Programming language
code-language-python = Python
code-language-java = Java
code-language-cpp = C++
code-language-js = JavaScript
code-copy = Copy program
code-copied = Program copied.
code-listing = The program
code-how-to-run = Save it as { $file }, and run it with { $command }
code-smaller-circle = To fit the picture, this run has { $size } people. The program takes any <i>n</i>.
code-smaller-count = To be short enough to watch, this run counts to { $k }.
code-standard-game = These programs play the standard game, in which seat 1 says “one”.
code-picture = The circle, and what the program keeps in memory
code-variables = Variables
code-printed = Printed
code-steps =
    .aria-label = Lines run
code-turn-back =
    .aria-label = Back one turn
    .title = Back one turn
code-line-back =
    .aria-label = Back one line
    .title = Back one line
code-line-forward = Next line
code-turn-forward = Next turn
picture-queue-front = front
picture-queue-back = back
picture-call-stack = call stack

## What the marked line has just done. <count> and <smaller> are the circle's two numberings.

code-note-read = It reads <i>n</i> = { $n } and <i>k</i> = { $k }.
code-note-fill = It lines up the seats from 1 to { $n }.
code-note-remain = People left: { $count }. It goes on.
code-note-nobody-remains = Nobody is left, so it ends. The last number printed is the survivor.
code-note-count = <code>count</code> is { $count }, which is less than { $k }: the next person will stay.
code-note-counted = That makes <i>k</i> − 1 = { $passes } who stay. The next one leaves.
code-note-print-last = It prints seat <last>{ $seat }</last>, the survivor.
code-note-first-index = Indices start at 0, so <code>i = 0</code> is seat 1, who will say “one”.
code-note-move-index = <sum>({ $from } + { $k } − 1) % { $size } = { $to }.</sum> At that index is seat <count>{ $seat }</count>. The % wraps round the end of the list.
code-note-pop =
    { $moved ->
        [0] Seat { $seat } is removed and printed. <code>i</code> is now past the end, and the next % will wrap it round.
        [one] Seat { $seat } is removed and printed. One cell closes up, so <code>i</code> is already at the next person.
       *[other] Seat { $seat } is removed and printed. { $moved } cells close up, so <code>i</code> is already at the next person.
    }
code-note-pass = Seat <count>{ $seat }</count> says { $count }, and goes from the front to the back.
code-note-dequeue = Seat { $seat } says { $k }. It is printed, and does not go back in.
code-note-first-node = It makes a node for seat 1. <code>head</code> remembers it.
code-note-prev-at-head = <code>prev</code> is the last node so far.
code-note-next-seat = Seat { $seat } needs a node.
code-note-link = Node { $from } now points to a new node, { $seat }.
code-note-follow = <code>prev</code> follows the arrow to node { $seat }.
code-note-all-seated = Every seat has its node.
code-note-close = Node { $seat } points back to <code>head</code>, which closes the ring. <code>prev</code> is just before seat 1.
code-note-walk = <code>prev</code> follows the arrow to seat <count>{ $seat }</count>, who says { $count }.
code-note-mark = The node after <code>prev</code> is seat <count>{ $seat }</count>, who says { $k }.
code-note-unlink = The arrow from { $from } swings past { $seat } to { $to }. That is why <code>prev</code> stopped one short.
code-note-print-leaver = Seat { $seat } is printed. Nothing in the ring points to it, and no other node had to move.
code-note-points-to-itself = Node { $seat } points to itself, so it is the only one left.
code-note-call = It asks who is last of { $size }. The function <count>numbers them from 0</count>, as % does.
code-note-not-alone = <code>n</code> is { $size }, so it needs the answer for one fewer.
code-note-recurse = Seat { $seat } leaves. The new call gives the rest <count>new numbers</count>, shown outside the circle. Seat { $next } goes from number { $zero } to <count>0</count>.
code-note-alone = <code>n</code> is 1: only one person is left.
code-note-lone-zero = In a circle of one, the survivor is number <count>0</count>.
code-note-receive = The circle of { $smaller } answers <smaller>{ $j }</smaller>, but that is in <smaller>its own numbering</smaller>, shown inside.
code-note-grow = The circle grows to { $size }: seat { $seat }, who leaves it first, comes back. <code>j</code> is still in the <smaller>old numbering</smaller>.
code-note-grown = The circle has reached its full size, { $size }.
code-note-shift = The <smaller>smaller game’s numbers</smaller> start <i>k</i> people after <count>this game’s</count>. So add <i>k</i>, counting only those in the circle: <sum>(<smaller>{ $j }</smaller> + { $k }) % { $size } = <count>{ $result }</count>.</sum>
code-note-add-one = The numbers start at 0 and the seats at 1, so number <count>{ $j }</count> is seat <last>{ $seat }</last>.

## Why the formula has its shape

code-why-shift-title = Why + <i>k</i>?
code-why-shift = <count>Number the people from 0.</count> The first to leave is number <i>k</i> − 1, so number <i>k</i> starts the next count. The rest are the same game with one fewer, in which that person is <smaller>number 0</smaller>. To turn that game’s answer into ours, add <i>k</i>. The % wraps it round the circle.
code-why-ones-title = Where do the − 1 and + 1 come from?
code-why-ones = Many books write <code>(J(n − 1) + k − 1) % n + 1</code>, with seats from 1. But % gives 0 to <i>n</i> − 1. So the − 1 turns a seat into a number from 0, and the + 1 turns it back. This program stays with numbers from 0, and adds 1 once, at the end.
code-why-show = Show me on the circle

## What each program costs

code-cost-title = What it costs
code-cost-program = Program
code-cost-for = <i>n</i> = { $n }
code-cost-work-list = cells moved: up to <i>n</i>²/2
code-cost-work-queue = taken from the front: <i>nk</i>
code-cost-work-ring = arrows followed: (<i>n</i> − 1)<i>k</i>
code-cost-work-recursion = calls on the stack: <i>n</i>
code-cost-work-loop = rounds: <i>n</i> − 1
code-cost-about = ≈ { $mantissa } × 10{ $exponent }
code-cost-time = too slow
code-cost-stack = may overflow the stack
code-cost-integers = too large for its integers
code-cost-caption = Counted for <i>k</i> = { $k }. The warnings are a rough guide for { $language } at an online judge, which allows a second or two.
code-cost-shift = JavaScript’s <code>shift()</code> is itself slow on a very long array.
code-cost-onward = For a larger <i>n</i>, skip whole laps at a time: { $link }.
code-cost-algorithms = see the paper’s algorithms

## Checking a visitor's own output

code-check-title = Check my output
code-check-input = I ran my program with
code-output = What it printed
    .placeholder = Paste it here: the order, or just the survivor
code-output-hint = Up to { $most } characters. It stays in your browser, and nothing is run.
code-other-rules = This check is against the page’s game, which is not the standard one. Make sure that it is the game you were asked for.
code-reset-rules = Back to the standard game
code-taken = The seats in your output
code-expected = What it should print
code-right-order = Right: the whole order is correct.
code-right-leavers = Right: everyone leaves in the correct order. It does not print who remains.
code-right-survivor = Right: that is who remains.
code-right-turns = Right: those are the turns in which the seats leave.
code-crashed = An error message follows the seats, so your program may still have a fault.
code-other-game = Not this game’s order. Your program is right for a slightly different game.
code-slip = Not right yet, but a common slip gives exactly these numbers.
code-no-cause = Not right yet, and no slip that we know gives these numbers.
code-not-survivor = Not right yet: seat <last>{ $expected }</last> is last, not <smaller>{ $printed }</smaller>.
code-possibilities = A survivor alone proves little, but here is what could give it:
code-ask-for-order = Print the whole order, and paste that to find out more.
code-first-wrong = The { ORDINAL($place) } to go is seat <count>{ $expected }</count>, but your program printed <smaller>{ $printed }</smaller>.
code-first-missing = Your output stops too soon. The { ORDINAL($place) } to go is seat <count>{ $expected }</count>.
code-first-extra = The order is right, but after it comes <smaller>{ $printed }</smaller>.
code-turn-picture = The circle in that turn
code-look-at = Compare with line { $line } of ours ({ $program }):
code-show-line = Watch this line
code-adopt = I meant that game: set the page to it
code-adopt-size = Set <i>n</i> to { $n }
code-adopt-input = Set <i>n</i> to { $n } and <i>k</i> to { $k }

code-cause-from-zero = Your program numbers the seats from 0. Here they start at 1, so add 1 to each.
code-cause-from-one = Your program numbers the seats from 1, and the page is set to number them from 0.
code-cause-passes = In your program the potato is passed <i>k</i> times. For this game, pass <i>k</i> − 1 times: whoever holds it first already says “one”.
code-cause-start-leaves = In your program the first person leaves at once, and only then does the counting begin. Here the first turn counts to <i>k</i> too.
code-cause-other-start =
    { $isOneLate ->
        [yes] Your program starts one seat late: seat { $seat } says “one”, and after that it counts correctly. Start the index at 0, not 1. In a ring, start at the node before the first seat.
       *[no] In your program the counting starts at seat { $seat }. After that it counts correctly, so look at where it begins.
    }
code-cause-other-way = Your program counts the other way round the circle.
code-cause-turns = Your program prints, for each seat, the turn in which it leaves. Here we want, for each turn, the seat that leaves.
code-cause-stops-early = Your program stops when <i>k</i> − 1 = { $remain } people are left. Here the count goes on, round and round, until one is left.
code-cause-other-count = Your program plays <i>k</i> = { $count }. Is the count off, or is the <i>k</i> of an example still in the code?
code-cause-other-size = Your program plays <i>n</i> = { $size }. If you ran it with that <i>n</i>, set the page to it. If not, look at how it reads <i>n</i> and fills the circle.
code-cause-moves-on = After a removal your program moves on one more place, so someone is never counted. The next person has already slid into the gap: let them say “one”.
code-cause-leaver-counts = In your program the person who has just left says “one”, so each later count is one short. Start it with the next person.
code-cause-last-as-zero = Your program prints the last seat as 0, since <code>n % n</code> is 0. Store the seats from 1, and use % only on an index.
code-cause-removes-in-for-each = Your program removes from a list while a for-each loop walks through it, so the loop skips the next person. Use an index instead.
code-cause-counts-empty-seats = Your program counts the seats of people who have left. Count only those who are still in the circle.
code-cause-restarts-at-head = Your program begins every count at the lowest seat. Keep the position from one turn to the next.
code-cause-resets-index = Past the end of the list, your program sets its index to 0 and loses the rest of the count. Wrap it with % instead.
code-cause-prints-index = Your program prints the index into the list. Print the seat that is stored there.

code-unread-too-long = That is more than { $most } characters. Run your program with a smaller <i>n</i>, or paste only the survivor.
code-unread-no-numbers = There are no seats in this text. Paste just the seats, such as 3 6 2.
code-unread-layout = We cannot tell which numbers are the seats. Paste just the seats, in the order in which they leave.
code-unread-other-input = This seems to begin with another <i>n</i> and <i>k</i>. If it does not, paste just the seats.
code-unread-only-survivor = With more than { $most } people, only the survivor is checked. Paste just that, or try a smaller <i>n</i>.
code-unread-too-large = This circle is too large to check. Try a smaller <i>n</i>.
