## Class names

name-tools = Class names
names-guess-first = Guess first: hide who is last
names-box =
    .aria-label = The class list
    .placeholder = Paste names or a spreadsheet, or drop a file here
names-file = Choose a file
clear-names = Clear
names-private =
    { $isSaved ->
        [yes] Saved in this browser, for anyone who uses it. The names never leave this device.
       *[no]
            { $outlastsReload ->
                [yes] Names never leave this device. Unless you save them, they go when this tab closes.
               *[no] Names never leave this device. This browser will not hold them, so they go if you reload.
            }
    }
names-count =
    { $count ->
        [one] Read 1 name.
       *[other] Read { $count } names.
    }
names-heading = “{ $heading }” was taken for a heading.
names-left-out =
    { $rows ->
        [0] Left out { names-columns }.
       *[other]
            { $columns ->
                [0] Left out { names-rows }.
               *[other] Left out { names-rows } and { names-columns }.
            }
    }
names-rows =
    { $rows ->
        [one] 1 row
       *[other] { $rows } rows
    }
names-columns =
    { $columns ->
        [one] 1 column
       *[other] { $columns } columns
    }
names-repeated =
    { $more ->
        [0] Listed more than once, and kept: { $names }.
       *[other] Listed more than once, and kept: { $names }; and { $more } more.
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
names-doubt-layout = Not sure how this is laid out. Check the names, and untick any heading.
names-doubt-columns =
    { $layout ->
        [table] Not sure which columns hold the names. Check the ticks.
       *[other] Not sure that these are names: they look like addresses.
    }
names-doubt-rows =
    { $more ->
        [0] Not sure who is a pupil. Check: { $names }.
       *[other] Not sure who is a pupil. Check: { $names }; and { $more } more.
    }
names-unread-choices = The names were opened without this part of the link, which could not be read: { $keys }.
refusal-too-much-text = The class list is too long: it may have 2 MB of text. Copy only the columns of names.
refusal-too-many-names = The class list is too long: it may have 10,000 names.
refusal-name-too-long = The class list has over 100 characters in name number { $place }: put each name on its own line.

register-hint = Press a name to mark it absent.
names-read =
    .aria-label = The names that were read
absent-title = Absent
shuffle-names = Shuffle
unshuffle-names = Back to list order
first-names = First names only

names-check = Tick the rows and columns to use
names-frame =
    .aria-label = The rows and columns that were read
class-row = Row { $row } { $name }
class-column = Column { $column } { $heading }: { $holds }
class-column-holds =
    { $content ->
        [names]
            { $isOn ->
                [yes] names
               *[no] words
            }
        [empty] blanks
        [numbers] numbers
        [addresses] addresses
        [codes] codes
        [repeats] repeats
       *[text] text
    }
more-rows = Show more rows
names-layout = Read as
layout-list = a list
layout-table = one person a row
layout-cells = one person a cell

class-file-workbook = “{ $file }” is a workbook or document, not text. Open it, copy the names and paste them here, or save it as CSV.
class-file-pdf = “{ $file }” is a PDF. Open it, copy the names and paste them here, or export the list as CSV.
class-file-markup = “{ $file }” is a web page, XML or rich text. Open it, copy the names and paste them here, or save it as CSV.
class-file-not-text = “{ $file }” is not a text file. Choose a CSV, TSV or text file, or paste the names here.
class-file-too-large = “{ $file }” is too large: a file may have 2 MB. Copy only the names and paste them here.
class-file-unreadable = “{ $file }” could not be read. Check that it is a file on this device, and choose it again.
class-file-empty = “{ $file }” is empty.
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
