## Teach, the teacher’s notes, and homework

teach-lead = A 45-minute lesson for ages 11 and up. It needs only counting and doubling.
class-title = Seat your class
class-lead = With names, your pupils sit in the circle. The lesson also works without.
papers-title = Print
papers-lead = The notes tell you what to do and ask, and give the answers. The worksheet is one page for each pupil.
worksheet-link = Worksheet
own-worksheet-link = Worksheet for the game that you chose
give-title = Give the lesson
give-lead = The screen shows only the pupils’ side: a question and a picture. A clicker takes you all the way through. “{ projector }” adds full screen.
start-lesson = Start the lesson
lesson-contents =
    .aria-label = The lesson’s cards
teach-homework-title = Set homework
homework-set-label = Set number
homework-for-teachers = Everyone gets the same ten circles, and a card of results to show you. Another number gives other circles. Nothing is sent to a server, so it is practice and not an exam.
homework-title = Homework
homework-for-pupils = Scan the code, and choose your seat in ten circles.
homework-qr =
    .aria-label = QR code of the homework’s link
homework-local = Pupils cannot open this address: it is on this computer only. For one that they can, open this site on the web.
offline-title = No network in the room?
offline-lead = The whole site is also one file. Take it on a memory stick, and open it in any browser.
offline-already = This copy is the whole site in one file, and needs none.
offline-file = Download the file
slides-title = For your own slides
slides-lead = Save the game in { view-explore } as a picture that plays by itself. The proofs behind its button “{ why }” save too.
back-to-teach = Back to { view-teach }
notes =
    .aria-label = Teacher’s notes
notes-title = Teacher’s notes
notes-lead =
    Pupils find out where to sit to be the last one left, and why. Below, each card’s question is followed by its answer. { $class ->
        [yes] The answers are for your class of { $pupils }, all present.
       *[no] Seat your class before you print, and the answers will be for it.
    }
notes-controls = <b>A clicker</b> or the arrow keys step through a picture, and at its end turn the card. Space plays. <b>To take a vote,</b> tap a seat and type the number of hands. Voting closes when play starts.
notes-minutes = { $minutes } min
notes-homework = Homework: set { $set }
