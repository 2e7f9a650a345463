## More tools

tools-title = More tools
tools-close = Close
language =
    .aria-label = Language
language-note = Spanish, French and Chinese are translations by a language model, and no native speaker has reviewed them. To correct one, edit its file in www/i18n/catalogues/ in the site’s source, and send the change to its maintainers.
projector = Projector mode
rule-tools = House rules
start-label = Seat that says “one”
first-out-label = Or: first seat out
remain-label = How many remain
skip-count-label = Skip <i>s</i>, where <i>k</i> = <i>s</i> + 1
skip-label = Say “skip s”, not “every k-th”
reverse-label = Count anticlockwise
zero-label = Number the seats from 0
standard-rules = Standard rules
question-tools = Ask another question
ask-m-label = Who leaves <i>m</i>-th?
ask-seat-label = When does seat <i>s</i> leave?
ask-last-label = Who are the last few?
ask-last = how many
ask-save-label = Which <i>k</i> saves seat <i>s</i>?
ask-nth-label = What is the <i>i</i>-th fixed point?
share-tools = Share and export
copy-link = Copy link
copy-embed = Copy embed code
share-names-label = Put the class names in the link
exports =
    .aria-label = Downloads
export-plot-png = Plot PNG
export-plot-svg = Plot SVG
export-circle-png = Circle PNG
export-circle-gif = Circle GIF
save-gif = Save as GIF
gif-failed = The GIF could not be made. Reload the page and try again.
export-values = Values CSV
export-order = Order CSV
download-offline = Download this site as one file.
offline-note = It works with no network.
skip-count-name = The number to skip
projector-keys = Space plays. Arrows, PageUp and PageDown step.
projector-lesson-keys = Space plays. A clicker or the arrows step, and then turn the card.
projector-teach-keys = A click forward on your clicker starts the lesson.
projector-refused = This browser refused full screen. Projector mode is on without it.
projector-escape = Press Escape to leave full screen.
# $remain is 0 unless the game ends before this seat leaves.
reply-m =
    { $remain ->
        [0] Seat { $seats }
        [1] Seat { $seats }. It is the last one left.
       *[other] Seat { $seats }, if the count goes on. It is one of the { $remain } who remain.
    }
reply-seat =
    { $remain ->
        [0] Its place in the leaving order is { $number }
        [1] Its place in the leaving order is { $number }. It is the last one left.
       *[other] Its place in the leaving order is { $number }, if the count goes on. It is one of the { $remain } who remain.
    }
reply-last =
    { $count ->
        [one] Seat { $seats }
       *[other] Seats { $seats }, in leaving order
    }
reply-save = The least is k = { $number }
reply-nth = The { ORDINAL($index) } fixed point of { $function } is { $number }
copied-link = Link copied.
copied-embed = Embed code copied.
link-is-local = It points to this copy of the page, so it works only on this computer.
embed-title = The Josephus problem
export-no-png = This browser could not make the PNG.
export-order-too-long = n must be at most { $most } for the order to fit a spreadsheet.
