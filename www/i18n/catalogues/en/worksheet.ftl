## The worksheet

print = Print
with-key-label = Add the answer key
sheet =
    .aria-label = Worksheet
sheet-key =
    .aria-label = Answer key
sheet-title = Who is the last one left?
sheet-key-title = Answer key
sheet-name = Name: ____________________
sheet-rule = Seat 1 says “one”, the count runs clockwise, and { rule-count }. Then the next seat says “one”.
sheet-play = Play each circle. Cross out the seats as they leave. The last one left wins.
sheet-ring = A circle of { $size } seats
sheet-ring-blank = Winning seat: ____
sheet-ring-answer = Order: { $order }. Winning seat: { $seat }
sheet-tabulate = Share the work with your group, and fill in the winning seat for n people.
sheet-pattern = What happens to the winning seat when one more person joins?
sheet-predict = Without playing, predict the winning seat for n = { $sizes }.
sheet-prediction = n = { $n }: seat { $seat }
sheet-why = Why does your rule work? Hint: look at the circle just after the first person leaves.
