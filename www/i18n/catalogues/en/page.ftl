### Every word of the page, in Fluent: https://projectfluent.org/fluent/guide/
###
### Each message is a whole sentence or label. Besides Fluent's own syntax:
###   ORDINAL($n) writes a number through the message `ordinal`.
###   GIVEN($text) is `yes` unless the text is empty. A flag is `yes` or `no` too.
###   <i>, <b>, <sub>, <sup> and <cite> are as in HTML. <last>, <count>, <extremal> and <fixed> give
###   words the colour of their part in a picture, and <sum> keeps a sum on one line.

## Joints

ordinal =
    { $place ->
        [one] { $place }st
        [two] { $place }nd
        [few] { $place }rd
       *[other] { $place }th
    }
between-sentences = { " " }
between-items = ,{ " " }
# For items that hold commas themselves.
between-long-items = ;{ " " }
list-ending = { $earlier } and { $last }
named-seat = { $seat } ({ $name })

## The page

page-title = Josephus: who is the last one left?
page-description = See and compute the Josephus function: n people in a circle, every k-th leaves. Exact for n with a million digits.
needs-script = This page needs JavaScript and WebAssembly.
loading = Loading…
failure-files = The page could not load its files. Check the connection, and reload it.
tagline = <i>n</i> people sit in a circle. Every <i>k</i>-th leaves. Who is last?
skip-link = Skip the menus
views =
    .aria-label = Views
view-explore = Explore
view-challenge = Challenge
view-code = Code
view-teach = Teach
view-research = Research
view-atlas = Atlas
view-fixed-points = Fixed points
view-algorithms = Algorithms
view-theory = Why
leave-projector = Leave projector
tools-toggle = More tools
failure-not-loaded = The page could not load its WebAssembly engine ({ $cause }). Reload the page.
failure-language = The page could not load { $language }. Check the connection; the page keeps trying.
failure-no-wasm = WebAssembly is switched off in this browser, and the page needs it. A stricter security setting or Lockdown Mode does that: allow this site there, or ask whoever manages this device.
failure-no-simd = This browser’s WebAssembly lacks SIMD, which the page needs. Update the browser. If it is up to date, its security settings or a very old processor are the cause.
address-too-long = { $what } is too long for a link, so the address leaves it out. It lasts as long as this tab.

## Shared controls

press-enter = Press Enter to use what you typed.
work-progress = Progress
work-running = Working…
    .button = Cancel
work-cancelled = Cancelled.
    .button = Try again
number-length = ({ $digits } digits)
copy = Copy
copied-number = Number copied.
download = Download
download-in-frame = Saving { $fileName }. If no file arrives, the site around this frame blocks downloads: use Copy, or open this page in a tab of its own.
copy-by-hand-label = This browser would not use the clipboard. Copy the text from here.
copy-by-hand-close = Close
