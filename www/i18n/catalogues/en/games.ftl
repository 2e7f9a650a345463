## Other games

game-tools = Game
change-game = Change
    .aria-label = Change the game
game-name-standard = Every k-th leaves
game-name-rhyme = Counting-out rhyme
game-name-cards = Card trick
game-name-lives = Several lives
game-name-list = A list of counts
game-name-grow = A growing count
game-name-primes = Prime counts
game-name-held = Everyone holds a number
game-name-opposite = The one opposite
game-about-standard = The standard game: count to <i>k</i>, and whoever says it leaves.
game-about-rhyme = Each person says one word, and whoever says the last one is out.
game-about-cards = Deal one card and put the next under the stack, so that they come out as 1, 2, 3, …
game-about-lives = Whoever says <i>k</i> loses a life, and leaves only when none is left.
game-about-list = Each turn takes the next count of a list, and a negative one turns the direction.
game-about-grow = The first count is <i>k</i>, and each turn adds the same amount to it.
game-about-primes = The counts are the prime numbers: 2, 3, 5, 7, 11, …
game-about-held = The first count is <i>k</i>, and after that it is the number held by whoever was just reached.
game-about-opposite = Each in turn sends out whoever sits across the circle.
rhyme-label = Your rhyme; _ joins words on one beat
rhyme-example = Eeny, meeny, miny, moe
rhyme-beats = The rhyme’s beats
counts-label = Counts, such as 3, −3 or 2, 1
held-label = Numbers held, from the first seat on
grow-label = Add each turn
lives-label = Lives
deal-first-label = Begin by dealing the top card
tagline-any-game = <i>n</i> people sit in a circle. Who is last?
k-label-first = First count
game-contradiction = “{ $first }” and “{ $second }” cannot be combined in one game: clear one of them.
game-reaches-zero = That count would be 0 in turn { $turn }, and 0 reaches nobody. Choose one that grows, or that steps over 0.
game-no-first-out = With both numbers held and several lives, the first seat out cannot be chosen. Give the seat that says “one”.
papers-game-only = This view is about the standard game, with a count that is always { $k } and one life each, and not about yours.
lesson-papers-game = This card is about the standard game, and its answers do not hold for yours. The next card goes back to it.
use-papers-game = Play the standard game
question-papers-game = This question is only for the standard game, where the count is always k and there is one life.
game-rule-from-zero = Seats are numbered from 0.
game-rule-opening =
    Seat { $seat } { $leavesFirst ->
        [yes] leaves first
       *[no] begins
    }, going { $reverse ->
        [yes] anticlockwise
       *[no] clockwise
    }.
game-rule-list =
    { $length ->
        [1] The count is always { $counts }.
       *[other] The counts are { $counts }, over and over.
    }
game-rule-grow = The counts are { $counts }, and so on.
game-rule-primes = The counts are the primes: 2, 3, 5, 7, and so on.
game-rule-held =
    The seats hold { $held }{ $isRepeated ->
        [yes] , repeated round the circle
       *[no] { "" }
    }. The first count is { $first }, and each later one is the number held by the seat just reached.
game-rule-rhyme =
    Each says one word of “{ $opening }{ $isCut ->
        [yes] …
       *[no] { "" }
    }”, which counts to { $count }.
game-rule-negative = A negative count runs the other way.
game-rule-fate =
    { $isRhyme ->
        [yes] Whoever says the last word
       *[no] The seat reached
    } { $lives ->
        [1] leaves.
       *[other] loses one of { $lives } lives, and leaves with the last.
    }
game-rule-opposite =
    { $leavesFirst ->
        [yes] Seat { $seat } leaves first. Going
       *[no] From seat { $seat }, going
    } { $reverse ->
        [yes] anticlockwise
       *[no] clockwise
    }, each in turn sends out the person opposite, or the first of two who are.
game-rule-dealing =
    { $under ->
        [0] Deal the cards from the top.
       *[other]
            { $dealsFirst ->
                [yes] Deal the top card, move { $under } to the bottom, one at a time, and repeat.
               *[no] Move { $under } from the top to the bottom, one at a time, deal the next card, and repeat.
            }
    }
game-rule-cards = Each seat is a place in the stack, from the top, and its card is dealt when it leaves.
game-rule-remain = The game stops when { $remain } remain.
moment-lost-life = Seat { $seat } lost a life, and has { $lives } left.
moment-next-count =
    Seat { $seat } starts a count to { $count }, { $clockwise ->
        [yes] clockwise
       *[no] anticlockwise
    }.
pattern-of-turns = The rule “one more person moves the last seat on by k” belongs to the standard game. Here you can still work backwards: begin with the last person alone, and put the others back, last out first, each where that turn’s count ended.
pattern-of-seats = The rule “one more person moves the last seat on by k” belongs to the standard game. Here a turn depends on who sits where, so this site finds each last seat by playing the game.
pattern-of-opposite = The rule “one more person moves the last seat on by k” belongs to the standard game. Here, with no house rules, seat n is last when n is a power of 3. After that the last seat goes 1, 2, 3, … until n has doubled, and then climbs in twos.
plot-key-of-game = <i>L</i>(<i>n</i>) is the last seat in your game. At a red point, seat <i>n</i> itself is last.
plot-game-stops = Each point of this game has to be played out, so the plot stops at n = { $most }.
plot-game-house-rules = The plot leaves out your house rules.
plot-game-no-compare = Comparing values of k is only for the standard game.
export-game-values-too-far = The values of this game go up to n = { $most }. Lower “To”.
picture-game-diagonal = L = n
picture-count-to = count to { $count }
picture-places-on =
    { $count ->
        [one] 1 place on
       *[other] { $count } places on
    }
picture-word = “{ $word }”
picture-seat =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] Seat { $seat }
    }
picture-points-across = points across
picture-is-opposite = sits opposite
picture-loses-life =
    { GIVEN($name) ->
        [yes] { $name } loses a life
       *[no] seat { $seat } loses a life
    }
picture-lost-life =
    { GIVEN($name) ->
        [yes] { $name } lost a life
       *[no] seat { $seat } lost a life
    }
picture-cards = { $count } cards
picture-in-a-stack = in a stack
picture-dealt = card { $card } is dealt
stack-title = Stack, from the top
stack-too-tall = The stack is shown for up to { $most } cards. The order’s CSV has any other.
sheet-next-turn = Each later count begins with the next person in its direction.
sheet-rhyme = The rhyme is “{ $rhyme }”.
sheet-fixed = For which n in your table is seat n itself the last one left?
sheet-open-pattern = Can you find the last seat without playing the whole game? Say what you tried.
sheet-stack = Stack the cards 1 to n, from the top, so that they are dealt in order. Do it for n = { $sizes }.
sheet-stack-answer = n = { $n }: { $cards }
