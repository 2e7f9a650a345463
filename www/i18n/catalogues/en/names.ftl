## Class names

name-tools = Class names
names-box =
    .aria-label = The class list
    .placeholder = Paste names or a spreadsheet, or drop a file here
names-file = Choose a file
clear-names = Clear
names-private =
    { $outlastsReload ->
        [yes] Names never leave this device. They stay with this tab, even if the browser restores it later, until you press “{ clear-names }”.
       *[no] Names never leave this device. This browser will not hold them, so they go if you reload.
    }
saved-private = Anyone who uses this browser can open the saved classes. The browser may erase them, as Safari does after seven days without a visit, so keep a file too.
saved-private-in-folder = This page was opened from a file, so other pages opened from files may be able to read the classes that you save.
names-count =
    { $count ->
        [one] Read 1 name.
       *[other] Read { $count } names.
    }
names-left-out =
    { $rows ->
        [one] Left out 1 row.
       *[other] Left out { $rows } rows.
    }
names-absent-count =
    { $count ->
        [one] 1 is absent.
       *[other] { $count } are absent.
    }
names-other-size =
    { $size ->
        [one] The circle has 1 seat.
       *[other] The circle has { $size } seats.
    }
names-some =
    { $more ->
        [0] { $names }
       *[other] { $names }; and { $more } more
    }
names-doubt-layout = Not sure how this is laid out. Check the lit cells.
names-doubt-sheet = This workbook has several sheets. Is this the right one?
names-doubt-left-out = Left out, but could be in the class: { $names }.
names-doubt-unlike = Unlike the other names: { $names }.
names-doubt-several = Could be more than one name: { $names }.
names-doubt-role = Another column sets apart: { $names }.
names-doubt-repeated = Listed more than once: { $names }.
confirm-names = The names are right
drop-repeats =
    { $count ->
        [one] Drop 1 repeat
       *[other] Drop { $count } repeats
    }
names-unread-choices = The names were opened without this part of the link, which could not be read: { $keys }.
refusal-too-much-text = The class list is too long: it may have 2 MB of text. Copy only the columns of names.
refusal-too-many-names = The class list is too long: it may have 10,000 names.
refusal-name-too-long = The class list has over 100 characters in name number { $place }: put each name on its own line.

register-hint = Press a name to mark it absent.
register-edit-hint = Change, add or remove names.
edit-names = Edit
edit-names-done = Done
pupil-name = Name { $place }
pupil-remove = ×
    .aria-label = Remove { $name }
add-name =
    .aria-label = Add a name
    .placeholder = Add a name
names-read =
    .aria-label = The names that were read
absent-title = Absent
shuffle-names = Shuffle
unshuffle-names = Back to list order
first-names = First names only

names-check = Choose which cells are names
names-pick-hint =
    { $isTable ->
        [yes] Press a cell, a row or a column to take it or leave it.
       *[no] Press a cell to take it or leave it.
    }
names-frame =
    .aria-label = The rows and columns that were read
class-row = Row { $row }
class-column = Column { $column }
more-rows = Show more rows
names-split = Split at
split-list = punctuation and “and”
split-lines = line ends only
split-spaces = every space
split-gaps = wide spaces
split-tabs = tabs
split-commas = commas
split-semicolons = semicolons
split-bars = upright bars
split-dashes = dashes and colons
split-numbers = numbers and marks
names-order = Columns
order-joined = joined into one name
order-down = one after the other
order-across = read row by row
order-pairs = joined in twos
names-sheet = Sheet

class-file-workbook = “{ $file }” is a workbook or document that cannot be opened here. Open it, copy the names and paste them here, or save it as CSV or .xlsx.
class-file-workbook-too-large = “{ $file }” is too large: a workbook may unpack to 10 MB, and span 2 million cells. Copy only the names and paste them here.
class-file-no-workbook-reader = The part of this page that opens workbooks could not be loaded. Reload the page, or copy the names from “{ $file }” and paste them here.
class-file-pdf = “{ $file }” is a PDF. Open it, copy the names and paste them here, or export the list as CSV.
class-file-markup = “{ $file }” is a web page, XML or rich text. Open it, copy the names and paste them here, or save it as CSV.
class-file-not-text = “{ $file }” is not a text file. Choose a CSV, TSV or text file, or paste the names here.
class-file-too-large = “{ $file }” is too large: a file may have 2 MB. Copy only the names and paste them here.
class-file-unreadable = “{ $file }” could not be read. Check that it is a file on this device, and choose it again.
class-file-empty = “{ $file }” is empty.
class-file-damaged = A class in “{ $file }” is damaged, and was not opened.
class-file-newer = A class in “{ $file }” was saved by a newer version, and was not opened.
class-file-lost-letters = Some letters seem to have been lost when this file was saved. Save it again as “CSV UTF-8”, or paste the names.
class-file-letters =
    { $isSure ->
        [yes] If the letters look wrong, choose another encoding.
       *[no] Not sure which encoding this file has. Choose the one that looks right.
    }
class-file-encoding = { $sample } · { $name }
encoding-windows-1252 = Western (Windows-1252)
encoding-macintosh = Western (Mac)
encoding-ibm850 = Western (MS-DOS)
encoding-windows-1250 = Central European (Windows-1250)
encoding-windows-1254 = Turkish (Windows-1254)
encoding-windows-1257 = Baltic (Windows-1257)
encoding-windows-1251 = Cyrillic (Windows-1251)
encoding-koi8-r = Cyrillic (KOI8-R)
encoding-ibm866 = Cyrillic (MS-DOS)
encoding-windows-1253 = Greek (Windows-1253)
encoding-gbk = Simplified Chinese (GBK)
encoding-big5 = Traditional Chinese (Big5)
encoding-shift-jis = Japanese (Shift-JIS)
encoding-euc-jp = Japanese (EUC-JP)
encoding-euc-kr = Korean (EUC-KR)
encoding-windows-1255 = Hebrew (Windows-1255)
encoding-windows-1256 = Arabic (Windows-1256)
encoding-windows-874 = Thai (Windows-874)
encoding-utf-8 = Unicode (UTF-8)

save-class = Save the class
export-classes = Save to a file
saved-classes =
    .aria-label = Saved classes
saved-label = Class { $number }
saved-label-box = The class’s label
saved-size =
    { $count ->
        [one] 1 name
       *[other] { $count } names
    }
saved-done = Saved as “{ $label }”.
saved-without-absences = Absences are not saved.
saved-imported =
    { $count ->
        [one] The class in this file is now saved in this browser.
       *[other] The { $count } classes in this file are now saved in this browser.
    }
saved-rename = Rename
    .aria-label = Rename { $label }
saved-delete = Delete
    .aria-label = Delete { $label }
saved-deleted =
    { GIVEN($label) ->
        [yes] “{ $label }” was deleted.
       *[no] The class was deleted.
    }
undo-delete = Undo
saved-fault-damaged = This saved class is damaged.
saved-fault-newer = A newer version saved this class.
saved-show = Show its text
saved-trouble-full = Not saved: this browser’s storage is full. Delete a saved class and try again. Nothing was lost.
saved-trouble-blocked = Not saved: this browser blocks storage for this page. Keep the list in a file instead. Nothing was lost.
saved-trouble-gone = That class was deleted in another tab.
