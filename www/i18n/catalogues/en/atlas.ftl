## The atlas

atlas-title = The last seat for every <i>n</i> and <i>k</i>
atlas-lead = Each cell is one game: choose it to seat it. The later its last seat, the lighter the cell, and it is red where seat <i>n</i> itself is last. Small <i>k</i> make waves, and a ridge runs along <i>n</i> = <i>k</i>.
atlas =
    .aria-label = Atlas of the last seat, with n across and k up. The arrows walk the cells; with Shift they pan. Plus and minus zoom, and 0 resets.
    .aria-roledescription = plot
atlas-numbers = Show numbers
atlas-play = Play this game
left-label = <i>n</i> from
across-label = Columns
bottom-label = <i>k</i> from
up-label = Rows
atlas-cell = n = { $n }, k = { $k }
atlas-window = Showing n from { $left } to { $right }, and k from { $bottom } to { $top }.
atlas-limits = The atlas reaches n = { $n } and k = { $k }, and shows up to { $side } cells each way. Where both are large, it fills in slowly.
atlas-standard-rules = The atlas shows the standard game, not your house rules.
