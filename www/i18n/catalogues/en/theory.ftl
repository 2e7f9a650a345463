## Theory: the proofs. The first two are for a reader of twelve.

proofs =
    .aria-label = Proofs
proof =
    .aria-label = The proof’s picture. Space plays and pauses; the arrow keys step.
    .aria-roledescription = picture
proof-title-step = One more person
proof-title-climb = Why the dots climb
proof-title-hop = Hop over the climbs
proof-title-laps = Count lap by lap
proof-title-binary = Halve the circle
proof-title-halve = Even and odd circles
proof-back = Back
proof-next = Next
proof-onward = Next proof
proof-standard-rules = The picture follows the standard rules, not your house rules.
caveat-too-many = Your circle is too large to draw, so this shows { $n } people. Your own sum is below.
caveat-too-few = One person alone has no game to watch, so this shows { $n }.
caveat-count-too-large = Your count is too long to draw, so this counts to { $k }.
caveat-count-of-one = A count of 1 makes just one endless climb, so this counts to { $k }.
caveat-count-of-two = This proof holds only for counting in twos, so its answer is for k = 2, and not the one above.
caveat-no-climbs-yet = With so few people for your k, the winning seat goes round at nearly every step. Climbs come later, so this shows the climb through { $n } people.
caveat-starts-smaller = Your circle is too large to draw seat by seat, so this starts with { $n } people, and ends with yours.
caveat-smaller = Your circle is too large to draw seat by seat, so this shows { $n } people.
caveat-count-goes-round = There are fewer people than k, so each count goes all the way round.

beat-circle = The last one left wins. Who wins with { $n } people? Watch just the first turn.
beat-first-leaves = They count to { $k }, and seat <count>{ $leaver }</count> leaves.
beat-ring-closes = Close the gap, and turn seat { $next } to the top.
beat-second-numbers = Give everyone a <count>new number</count>. It is just a game of { $smaller }, starting { $k } further on.
beat-known-seat =
    { $laps ->
        [0] Play that smaller game out: number <count>{ $before }</count> wins. That person sits in seat <last>{ $seat }</last>, { $k } further on.
       *[other] Play that smaller game out: number <count>{ $before }</count> wins. That person sits in seat <last>{ $seat }</last>, { $k } further on, going round.
    }
beat-moves-on = With { $smaller } it is seat { $before }, and with { $n } it is seat <last>{ $seat }</last>. <b>One more person moves the winner on by <count>{ $k }</count>.</b>
beat-one-person = So we need not play at all. Start with one person: seat <last>1</last> wins.
beat-joins = Add a second. From seat { $before }, <count>count on { $k }</count> round the circle: seat <last>{ $seat }</last> wins.
beat-plotted = With a third, seat <last>{ $seat }</last> wins. Give each circle a dot: people across, winning seat up.
beat-grows = Keep going. With { $n } people, seat <last>{ $seat }</last> wins.
beat-grows-to-foot = Keep going. The dots climb, and drop when the count goes round. With { $n } people it is back at seat <last>{ $seat }</last>.
beat-skips-ahead = It goes on in the same way, however large the circle. With { $n } people, seat <last>{ $seat }</last> wins.
beat-ends-on-climb =
    { $steps ->
        [one] <count>One</count> more person moves it on by { $k }.
       *[other] <count>{ $steps }</count> more people move it on by { $k } each.
    } So seat <last>{ $seat }</last> wins: <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>
beat-ends-on-wrap =
    One more makes { $n }. Count on { $k } from seat { $before }, and take off { $n } for each time round: <sum><last>{ $seat }</last> = { $before } + { $k } − { $laps ->
        [1] { $n }
       *[other] { $laps } × { $n }
    }.</sum>
# After a sum in which one number stands for two things.
proof-coincidence = (The two { $seat }s match just by chance.)

beat-foot = Think of a chase round the ring. With { $n } people, the <last>winner</last> is in seat <last>{ $seat }</last>. That is <count>{ $gap }</count> behind the <b>newest seat</b>, { $n }.
beat-gains = One more joins. The newest seat moves on by 1, but the <last>chaser</last> moves on by { $k }. So the <count>gap</count> shrinks by { $gain }, to { $gap }.
beat-peak =
    { $gap ->
        [0] The <count>gap</count> shrinks by { $gain } each time, so the dots climb in a straight line. At { $n } people the <last>chaser</last> has caught up exactly.
       *[other] The <count>gap</count> shrinks by { $gain } each time, so the dots climb in a straight line. At { $n } people the gap is only { $gap }.
    }
beat-wraps = With one more, the <last>chaser</last> overtakes the newest seat and comes round to <last>seat { $seat }</last>. The dots drop, and a new chase begins.
beat-extremal = Every climb starts at a <extremal>▼</extremal>, just after overtaking, and ends at a <extremal>▲</extremal>, just before. These are the low and high <extremal>extremal points</extremal>.
beat-fixed =
    { $gap ->
        [0] Sometimes a climb ends right on the newest seat: with { $n } people, seat { $n } wins. That is a <fixed>fixed point ◆</fixed>.
       *[other] Now and then a climb ends right on the newest seat. That is a <fixed>fixed point ◆</fixed>, but none of these climbs has one.
    }
beat-up-from-foot =
    { $steps ->
        [0] The circle of { $n } is right at the foot of a climb:
        [one] The circle of { $n } is <count>1</count> step up the climb that starts at <count>{ $end }</count> people:
       *[other] The circle of { $n } is <count>{ $steps }</count> steps up the climb that starts at <count>{ $end }</count> people:
    } <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>

beat-first-peak =
    { $earlier ->
        [0] A climb is a straight line, so only its ends matter. Start at a <extremal>▲</extremal>: with { $n } people, <last>seat { $seat }</last> wins.
       *[other] A climb is a straight line, so only its ends matter. Take it up at this <extremal>▲</extremal>, some way along: with { $n } people, <last>seat { $seat }</last> wins.
    }
beat-hop =
    At { $foot } people it drops to seat { $base }, a gap of { $gap }. Closing by { $gain } a step, that climb lasts { $steps ->
        [one] 1 step
       *[other] { $steps } steps
    }. So <count>hop</count> straight to { $n }.
beat-down-from-peak =
    { $steps ->
        [0] That hop landed right on { $n }, so there is nothing to take off:
       *[other] That is past { $n }, so come back down the climb, by { $k } a step:
    } <sum><last>{ $seat }</last> = { $base } − { $k } × ({ $end } − { $n }).</sum>
beat-also-from-foot = Going up from the <extremal>▼</extremal> gives the same seat: <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>

beat-ring = Here is another way to play with { $n }: never go back to “one”, and just count on and on.
beat-unrolled = Unroll the circle into a line, so that each lap can have a line of its own.
beat-first-lap = In the first lap the seats say 1 to { $last }. Whoever says a <count>multiple of { $k }</count> leaves.
beat-second-lap = Those who stayed count on in the second lap, from { $first } to { $last }.
beat-all-laps = Each <count>multiple of { $k }</count> sends one person out. So the last of all { $n } says <sum>{ $k } × { $n } = <last>{ $last }</last>.</sum>
beat-follows-back = Follow whoever says <last>{ $last }</last> back. Between two of their numbers, everyone still in speaks once, so each can be worked out from the next.
beat-first-row = In the first lap, everyone says their own seat, so <last>seat { $seat }</last> wins. Working back like this is Donald Knuth’s algorithm.

beat-power = The last one left wins. Start with a circle that halves again and again: { $power } people. Every second one leaves.
beat-halves = One lap sends out exactly half. That leaves { $half }, and seat 1 says “one” again.
beat-halves-to-one = Each lap halves the circle, and seat 1 starts again. So with 2, 4, 8, 16… people, <b>whoever starts <last>wins</last></b>.
beat-sheds = Now take { $n } people. That is { $power } + <count>{ $extra }</count>, so play until <count>{ $extra }</count> of them have left.
beat-power-remains = Now { $power } remain, so whoever starts now wins: seat <sum>2 × { $extra } + 1 = <last>{ $seat }</last>.</sum>
beat-digits = Write { $n } in binary. The <count>leading 1</count> is worth { $power }, and the other digits make { $extra }.
beat-rolls = Roll the <count>leading 1</count> to the end. That doubles the { $extra } and adds 1, which gives the winning seat: <last>{ $seat }</last>.

beat-even-circle = Take an even circle: { $n } people. Every second one leaves.
beat-evens-leave = One lap sends out all the even seats. That leaves { $half }, and seat 1 says “one” again.
beat-even-numbers = Give everyone a <count>new number</count>. It is just a game of { $half }, and each seat is <b>twice its number, less 1</b>.
beat-even-winner = Play that smaller game out: number <count>{ $number }</count> wins. So with { $n } people it is seat <sum>2 × <count>{ $number }</count> − 1 = <last>{ $seat }</last>.</sum>
beat-odd-lap = Now an odd circle: { $n } people. The even seats leave, and then seat 1 does too. Again that leaves { $half }.
beat-odd-numbers = It is the same game of { $half }, but it starts at seat 3. Now each seat is <b>twice its <count>number</count>, plus 1</b>.
beat-odd-winner = Number <count>{ $number }</count> wins again. So with { $n } people it is seat <sum>2 × <count>{ $number }</count> + 1 = <last>{ $seat }</last>.</sum>
beat-ladder =
    So halve { $n } down to 1. On the way back up, double: less 1 if even, plus 1 if odd. <sum>2 × <count>{ $number }</count> { $odd ->
        [yes] +
       *[no] −
    } 1 = <last>{ $seat }</last>.</sum>

exercise-one-more = Your turn: which seat wins with { $n } people?
exercise-next-climb = Your turn: the next climb starts at seat { $base }, with { $foot } people. Which seat wins with { $n }?
exercise-next-hop = Your turn: the next climb starts at { $foot } people, with a gap of { $gap }. Where does its hop land?
exercise-how-many-left = Your turn: someone has just said { $number }. How many have left by now?
exercise-past-power = Your turn: which seat wins with { $n } people?
exercise-doubled = Your turn: which seat wins with twice as many, { $n }?
exercise-hint-one-more = Not yet. Start at seat { $before }, and count on { $k } round a circle of { $n }.
exercise-hint-next-climb = Not yet. Start at seat { $base }, and add { $k } for each person after { $foot }, up to { $n }.
exercise-hint-next-hop = Not yet. How many whole times does { $gain } go into { $gap }? Add that to { $foot }.
exercise-hint-how-many-left = Not yet. One leaves at each multiple of { $k }. How many are there up to { $number }?
exercise-hint-past-power = Not yet. Let people leave the circle of { $n } until { $power } remain. Who starts then?
exercise-hint-doubled = Not yet. One lap takes { $n } down to { $half }, where number { $seat } wins. Which seat is that?
exercise-right = Yes, { $answer }. You worked it out without playing.
exercise-check = Check
exercise-answer = Your answer

reason-title = In short
reason =
    { $kind ->
        [climb] Each extra person moves the winning seat on by { $k }. With { $foot } people it has just gone round to seat { $base }, and from there to { $n } people it only climbs.
        [wrap] With one person fewer, seat { $before } wins. The extra person moves that on by { $k }, which goes round past the end of the circle.
        [alone] One person alone wins at once.
       *[plain] People leave in the order in which they sit, so the highest seat wins.
    }
reason-sum =
    { $kind ->
        [climb] <last>{ $seat }</last> = { $base } + { $k } × ({ $n } − { $foot })
        [wrap]
            { $laps ->
                [1] <last>{ $seat }</last> = { $before } + { $k } − { $n }
               *[other] <last>{ $seat }</last> = { $before } + { $k } − { $laps } × { $n }
            }
       *[plain] { "" }
    }
reason-of-game = The proofs and their sums hold only for the paper’s game. In yours, the winning seat is found by playing: the table under “{ proof-title-laps }” has every count.
reason-rules = That counts seats from whoever says “one”, in the direction of the count. Under your house rules, that seat has the number { $relabelled }.

laps-title = Every lap
laps-caption =
    The circle has { $n ->
        [one] 1 seat
       *[other] { $n } seats
    }.
laps-to-the-end = Here the count goes on until everyone has left.
laps-of-game =
    A new lap begins whenever someone would speak twice.{ $isAcross ->
        [yes] { " " }Each turn is counted out, from the one who chooses to the one opposite.
       *[no] { "" }
    }
laps-heading-lap = Lap
laps-heading-said = Numbers
laps-heading-speak = Who speaks and stays
laps-heading-spared = Who loses a life
laps-heading-leave = Who leaves
laps-heading-stay = Who stays
laps-numbers =
    { $count ->
        [one] { $first }
       *[other] { $first } to { $last }
    }
laps-too-many = The table goes up to n = { $most }.
laps-shortened = These are the first { $shown } of { $count } laps. The CSV has them all.

## Theory: the paper's results

notes-formulas = The formulas behind this proof
notes-other-n = The examples go up to n = { $most }, so they use n = 41.
notes-other-k = The examples need k from 2 to { $most }, so they use k = 3.
notes-standard-rules = They follow the standard rules, not your house rules.
notes-step-title = Euler’s step
notes-step = Write <i>J<sub>k</sub></i>(<i>n</i>) for the last seat. Start a circle of <i>n</i> + 1 and let one person leave. What remains is a circle of <i>n</i> whose count starts <i>k</i> seats further on. So its last seat moves on by <i>k</i>, going round the end if it must (Theorem 2).
notes-step-worked = With your numbers, <i>J</i><sub>{ $k }</sub>({ $n }) is { $j }. Moving on by { $k } gives { $jPlusK }, and in a circle of { $nNext } that is seat { $jNext }.
notes-climb-title = Climb, then wrap
notes-climb = Each new person adds one seat, but moves the last seat on by <i>k</i>. So the graph climbs with slope <i>k</i> and gains <i>k</i> − 1 a step on the line <i>J</i> = <i>n</i>. It cannot pass that line. Just before it would, it is at a <b>high extremal point</b> ▲. One step later it has wrapped round to a seat below <i>k</i>, a <b>low extremal point</b> ▼.
notes-climb-worked = From seat { $lowJ } at <i>n</i> = { $low }, the graph climbs to seat { $nextHighJ } at <i>n</i> = { $nextHigh }. The arc is one hop, from high point to high point.
notes-high-title = From one high point to the next
notes-high = A straight climb needs no visiting. Take a high point <i>n</i> ≥ 2<i>k</i> − 3 with last seat <i>J</i>. One remainder <i>r</i> and one correction <i>c</i> say where the climb ends (Corollary 10). Here <i>c</i> is 1 if <i>r</i> < <i>k</i> − 2 − (<i>n</i> − <i>J</i>), and 0 if not.
notes-high-worked = At <i>n</i> = { $high } the last seat is { $highJ }. So <i>r</i> = { $highR }, the bound is { $highBound }, and <i>c</i> = { $highC }.
notes-high-algorithm = Hopping like this until it passes your <i>n</i> is the paper’s Extremal algorithm.
notes-low-title = From one low point to the next
notes-low = Low points hop in the same way (Corollary 11), with the same <i>r</i>. Now <i>c</i> is 1 if <i>r</i> < <i>J</i>, and 0 if not.
notes-low-worked = At <i>n</i> = { $low } the last seat is { $lowJ }, so <i>r</i> = { $lowR } and <i>c</i> = { $lowC }.
notes-fixed-title = What follows a fixed point
notes-fixed = Now and then a climb ends exactly on the line: <i>J<sub>k</sub></i>(<i>n</i>) = <i>n</i>, a <b>fixed point</b> ◆. Moving on by <i>k</i> from seat <i>n</i> then passes the one new seat and lands on seat <i>k</i> − 1, provided that <i>n</i> ≥ <i>k</i> − 1 (Proposition 4). A smaller circle goes round more than once.
notes-fixed-worked = The last fixed point up to your <i>n</i> is { $fixed }. At <i>n</i> = { $afterFixed } the last seat is { $afterFixedJ }.
notes-binary-title = For <i>k</i> = 2, turn the binary digits
notes-binary = If <i>n</i> is a power of two, each lap removes the even places and starts again at seat 1, so seat 1 is last. Otherwise let <i>L</i> people leave first, until a power of two remains. The next to speak, seat 2<i>L</i> + 1, is last.
notes-binary-digits = In binary, that takes the leading 1 and puts it at the end.
notes-halve-title = For <i>k</i> = 2, a recurrence that halves <i>n</i>
notes-halve = One lap removes the even seats, and in an odd circle seat 1 follows them. Those who remain are a circle of half the size, with new numbers. So, from <i>J</i><sub>2</sub>(1) = 1:
notes-halve-book = Each halving uses up one binary digit of <i>n</i>. Chapter 1 of Graham, Knuth and Patashnik’s <cite>Concrete Mathematics</cite> solves the problem this way.
notes-knuth-title = Knuth’s algorithm
notes-knuth = Knuth’s method follows the last number, <i>kn</i>, back through the laps. Write each number as <i>kn</i> + 1 − <i>D</i>, so that the last one has <i>D</i> = 1. Going back a lap is then one step, <i>f</i>(<i>D</i>) = <i>D</i> + ⌈<i>D</i>/<i>q</i>⌉, with <i>q</i> = <i>k</i> − 1. Once <i>D</i> passes <i>qn</i>, the number is in the first lap, where numbers are seats. So the last seat is <i>kn</i> + 1 − <i>D</i>.
notes-knuth-worked = With your numbers, <i>D</i> ends at { $finalD }, and the seat is { $jumpD } + 1 − { $finalD } = { $j }.
notes-jump-title = Jumping: how this site reaches a million digits
notes-jump = A step multiplies any multiple of <i>q</i> by exactly <i>k</i>/<i>q</i>, and rounds only the remainder. So for <i>t</i> steps, most of <i>D</i> needs just one multiplication:
notes-jump-worked = As an example of a jump, take <i>D</i> = { $jumpD } and <i>t</i> = { $jumpT }. Then <i>a</i> = { $jumpA } and <i>b</i> = { $jumpB }, and only <i>b</i> has to walk. It reaches { $jumpMoved }.
notes-jump-halves = The walk of <i>b</i> is the same problem again, so it is cut in halves, and those in halves. Millions of steps become a few long multiplications at each level.
notes-open-title = What is known, and what is still open
notes-open = For <i>k</i> = 2 the fixed points are 2<sup><i>i</i></sup> − 1. For larger <i>k</i> the paper asks for a recurrence that goes straight from one fixed point to the next. Its authors found one for <i>k</i> = 3 in 2024 (<cite>Integers</cite> 24, A115). For <i>k</i> = 4 a preprint gives an iteration and no closed form, and we know of nothing for <i>k</i> ≥ 5. This site lists fixed points by search, for any <i>k</i>.
notes-open-theorem = The paper’s Theorem 13 says that fixed points never run out. Every computation here agrees, but we could not complete one step of its proof, so no search on this site relies on it.
notes-source-title = The name, and the source
notes-name = The historian Flavius Josephus wrote that at the siege of Yodfat, in the year 67, he and forty others were trapped and drew lots for the order in which to die, and that he was one of the last two. Counting in threes round a circle is a later retelling.
notes-source = The results are from Yunier Bello-Cruz and Roy Quintero-Contreras, <cite>Analytical Study and Efficient Evaluation of the Josephus Function</cite>. The wording and the jumping method are not theirs.
