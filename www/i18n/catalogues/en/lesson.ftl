## The lesson. Pupils see a card’s name, .tell and .ask; the teacher’s notes have .do and .answer.
## $class is `yes` if the teacher has given a class list. $seat is the last of $n.

lesson-place = { $place } of { $total }
lesson-back = Back
lesson-next = Next card
lesson-finish = Finish
leave-lesson =
    .aria-label = Leave the lesson
    .title = Leave the lesson
lesson-fewer-seats = This circle seats the first { $size } of your { $pupils } pupils.
lesson-more-seats =
    Your class of { $pupils } has the first seats, and { $spare ->
        [one] 1 seat has
       *[other] { $spare } seats have
    } no name.
lesson-diamonds = Red diamonds: { $fixed }
lesson-act = Act it out
    .do =
        Stand { $class ->
            [yes] the class
           *[no] { $n } pupils
        } in a circle. They count “one, two”, and whoever says “two” sits down. Tap their guesses on the seats first, then step the circle along as they count.
    .tell = Count “one, two” round the circle. Whoever says “two” sits down.
    .ask = Who will be the last one standing?
    .answer = With { $n }, seat { $seat } is last. Counting in twos, the first lap takes every even seat.
lesson-vote = Guess where to sit
    .do =
        { $class ->
            [yes] The last pupil on your list steps out to take the vote.
           *[no] Now there are { $n }.
        } For each seat that is called out, tap it and type the number of hands. Then press Play.
    .tell =
        { $oneIsOut ->
            [yes] One of you steps out, which leaves a circle of { $n }.
           *[no] The same game, in a circle of { $n }.
        }
    .ask = Where would you sit? Which seats can we rule out at once?
    .answer = With { $n }, seat { $seat } is last. No even seat can be: they all leave in the first lap.
lesson-table = Tabulate the winners
    .do = Groups play a few circles each for questions 1 and 2 of the worksheet. Reveal each result as it is reported. To settle a dispute, press that number of people in the table, and play.
    .tell = Play small circles in your group.
    .ask = Which seat wins in your circles?
    .answer = The rows read 1, 1, 3, 1, 3, 5, 7, 1 and 3, 5, 7, 9, 11, 13, 15, 1.
lesson-pattern = Find the pattern
    .do = Let pairs study the table, and try questions 3 and 4. Then take a vote for { $n } people, and play.
    .tell = Read the table, then vote: who is last of { $n }?
    .ask = How does the winning seat move? When is it back at 1?
    .answer = With one more person it moves on by 2. It is back at 1 at each power of two. With { $n }, seat { $seat } is last.
lesson-step = Why it moves on by 2
    .do = Step through the picture with the Next button under it. Pause to ask once the first person has left, then go on to the end. Pupils write the reason under question 5.
    .tell = Look at the circle just after the first person has left.
    .ask = Where have we seen this smaller circle? Who starts its count?
    .answer = It is the game with one person fewer, and its count starts at seat 3 instead of seat 1. So its winning seat is 2 further on too, going round past the end if it must.
lesson-plot = See it in the plot
    .do = The table is now a picture, with one dot for each size of circle. At a red diamond, the highest seat is last.
    .tell = Each dot is one size of circle. At a red diamond, the highest seat is the last one left.
    .ask = How long is each climb? Where will the next red diamond be?
    .answer = Each climb is twice as long as the one before. The diamonds are at 1, 3, 7, 15, 31 and 63, each one short of a power of two, so the next is at 127.
lesson-binary = A shortcut
    .do = Step through the picture, which finds the seat for { $n }. Its last two steps show the same in binary, and can be skipped. Then pairs try 100.
    .tell = The picture finds the seat for { $n } people. Watch for the moment when 2, 4, 8, 16 … people remain.
    .ask = Can you do the same for 100 people?
    .answer = Among a power of two, whoever says “one” is last. Of 100, 36 leave before 64 are left, and then seat 2 × 36 + 1 = 73 says “one”.
lesson-threes = Count in threes
    .do =
        { $class ->
            [yes] The whole class is back in the circle, and now whoever says “three” leaves.
           *[no] Now whoever says “three” leaves. Legend has it that the historian Josephus was one of 41, and chose the right seat.
        } Take a vote, and play.
    .tell = Now whoever says “three” leaves.
    .ask = Where would you sit now? And with one more person?
    .answer = With { $n }, seat { $seat } is last. One more person moves it on by 3, for the same reason as before.
lesson-open = An open question
    .do = Look at the red diamonds for counting in threes. Then move <i>k</i> on to 5, and look again.
    .tell = Find the red diamonds for counting in threes. Then try <i>k</i> = 5.
    .ask = For either count, can you tell where the next diamond will be?
    .answer = For threes they are at 1, 2, 13, 20, 46, 157, 236 and then 532. A rule that leads from each to the next was published only in 2024, by Bello-Cruz and Quintero-Contreras. For fives they are at 1, 2, 46 and then 542, and we know of no rule.
lesson-recap = Recap and homework
    .do = Read the three findings together, and let pairs try the question. Leave the code on the screen for pupils to scan. It is on their worksheet too.
    .tell = Counting in twos, we found:
    .ask = Can you now say where to sit among 50?
    .answer = The power of two below 50 is 32, and 50 is 18 more. Each moves the winning seat on by 2 from seat 1, so sit in seat 2 × 18 + 1 = 37.
finding-lap = The first lap takes every even seat.
finding-power = With 2, 4, 8, 16, 32 … people, whoever starts is the last one left.
finding-step = From there, each extra person moves the winning seat on by 2.
